package org.lasort.internal.core.ranking;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Ends a ranking without a model, in O(n log n) questions: a merge sort of its {@link Chains}, the
 * shortest first. Two are merged by searching the longer for the middle of the shorter, which
 * leaves two smaller merges that can go on side by side. It asks only what the graph does not know.
 */
final class ChainMerge {
  /** Two chains, and the one that they become. */
  private static final class Pairing {
    final int[] merged;
    int unfinished;

    Pairing(int length) {
      merged = new int[length];
      unfinished = length;
    }
  }

  /** Part of a pairing, whose result begins at {@code start}. */
  private static final class Part {
    final Pairing pairing;
    final int start;
    final int[] shorter;
    final int[] longer;

    // The middle of the shorter has from low to high of the longer before it.
    int low;
    int high;

    Part(Pairing pairing, int start, int[] one, int[] other) {
      this.pairing = pairing;
      this.start = start;
      shorter = one.length < other.length ? one : other;
      longer = one.length < other.length ? other : one;
      high = longer.length;
    }
  }

  private final AnswerGraph graph;
  private final int places;
  private final PriorityQueue<int[]> waiting =
      new PriorityQueue<>(
          Comparator.<int[]>comparingInt(chain -> chain.length)
              .thenComparingInt(chain -> chain[0]));
  private final Deque<Part> parts = new ArrayDeque<>();

  /** For the first so many places of the chains. */
  ChainMerge(AnswerGraph graph, List<int[]> chains, int places) {
    this.graph = graph;
    this.places = places;
    waiting.addAll(chains);
  }

  /** One question for each part that is under way. Some may be open already. */
  QuestionPlan plan() {
    QuestionPlan plan = new QuestionPlan();
    List<Part> asking = new ArrayList<>();
    do {
      while (!parts.isEmpty()) {
        Part part = parts.remove();
        if (!advance(part)) {
          asking.add(part);
          plan.add(
              part.shorter[part.shorter.length / 2], part.longer[(part.low + part.high) >>> 1]);
        }
      }
    } while (asking.isEmpty() && pairUp());
    parts.addAll(asking);
    return plan;
  }

  /**
   * Starts the next level. Chains over twice as long as the second shortest wait for a later one.
   */
  private boolean pairUp() {
    long most = Long.MAX_VALUE;
    while (waiting.size() > 1) {
      int[] one = waiting.remove();
      if (waiting.element().length > most) {
        waiting.add(one);
        break;
      }
      int[] other = waiting.remove();
      most = Math.min(most, 2L * other.length);
      parts.add(new Part(new Pairing(one.length + other.length), 0, one, other));
    }
    return !parts.isEmpty();
  }

  /** Goes on for as long as the graph knows the answers, and returns whether the part is done. */
  private boolean advance(Part part) {
    if (part.shorter.length == 0 || part.start >= places) {
      System.arraycopy(part.longer, 0, part.pairing.merged, part.start, part.longer.length);
      finish(part.pairing, part.shorter.length + part.longer.length);
      return true;
    }
    int middle = part.shorter.length / 2;
    int node = graph.nodeOf[part.shorter[middle]];
    while (part.low < part.high) {
      int probe = (part.low + part.high) >>> 1;
      int other = graph.nodeOf[part.longer[probe]];
      if (graph.isOpen(node, other)) {
        return false;
      } else if (graph.values[node] < graph.values[other]) {
        part.high = probe;
      } else {
        part.low = probe + 1;
      }
    }
    int place = part.start + middle + part.low;
    part.pairing.merged[place] = node;
    parts.add(
        new Part(
            part.pairing,
            part.start,
            Arrays.copyOf(part.shorter, middle),
            Arrays.copyOf(part.longer, part.low)));
    parts.add(
        new Part(
            part.pairing,
            place + 1,
            Arrays.copyOfRange(part.shorter, middle + 1, part.shorter.length),
            Arrays.copyOfRange(part.longer, part.low, part.longer.length)));
    finish(part.pairing, 1);
    return true;
  }

  private void finish(Pairing pairing, int nodes) {
    pairing.unfinished -= nodes;
    if (pairing.unfinished == 0 && nodes > 0) {
      waiting.add(Arrays.copyOf(pairing.merged, Math.min(places, pairing.merged.length)));
    }
  }
}
