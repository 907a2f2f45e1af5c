package org.lasort.internal.core.ranking;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The fallback that finishes a ranking in O(n log n) questions, without a model. It merges the
 * chains of a {@link ChainDecomposition}, shortest first. A merge does a binary search in the
 * longer chain for the middle of the shorter, which leaves two smaller merges that can run in
 * parallel. It asks only what the graph does not already imply.
 */
final class ChainMerge {
  /**
   * A round with room to spare also asks the next two steps of each search, whichever way it will
   * turn. That takes up to 7 questions in place of 3, in one round in place of three.
   */
  private static final int MAX_STEPS_AHEAD = 2;

  /** Looking ahead costs questions, so it fills at most a sixteenth of the width of a round. */
  private static final int LOOKAHEAD_DIVISOR = 16;

  /** The output of merging two chains, and how many of its entries are still missing. */
  private static final class Merge {
    final int[] merged;
    int unfinished;

    Merge(int length) {
      merged = new int[length];
      unfinished = length;
    }
  }

  /** Two slices to be merged into the output of a {@link Merge}, from index {@code start}. */
  private static final class Subproblem {
    final Merge merge;
    final int start;
    final int[] shorter;
    final int[] longer;

    // The bounds of the binary search for the middle of the shorter slice.
    int low;
    int high;

    Subproblem(Merge merge, int start, int[] one, int[] other) {
      this.merge = merge;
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
  private final Deque<Subproblem> parts = new ArrayDeque<>();

  /** Merges only as far as the first {@code places} nodes. */
  ChainMerge(AnswerGraph graph, List<int[]> chains, int places) {
    this.graph = graph;
    this.places = places;
    waiting.addAll(chains);
  }

  /** Plans a primary question for each unfinished subproblem. Some may be open already. */
  QuestionPlan plan(long width) {
    QuestionPlan plan = new QuestionPlan();
    List<Subproblem> blocked = new ArrayList<>();
    do {
      while (!parts.isEmpty()) {
        Subproblem part = parts.remove();
        if (!advance(part)) {
          blocked.add(part);
          addProbes(plan, part, part.low, part.high, 0);
        }
      }
    } while (blocked.isEmpty() && startMerges());
    parts.addAll(blocked);
    plan.endPrimary();
    for (int steps = 1; steps <= MAX_STEPS_AHEAD; steps++) {
      for (Subproblem part : blocked) {
        if (plan.size() < width / LOOKAHEAD_DIVISOR) {
          addProbes(plan, part, part.low, part.high, steps);
        }
      }
    }
    return plan;
  }

  /** Adds each probe that the search of a range could make after this many further steps. */
  private static void addProbes(QuestionPlan plan, Subproblem part, int low, int high, int steps) {
    if (low == high) {
      return;
    }
    int probe = (low + high) >>> 1;
    if (steps == 0) {
      plan.add(part.shorter[part.shorter.length / 2], part.longer[probe]);
    } else {
      addProbes(plan, part, low, probe, steps - 1);
      addProbes(plan, part, probe + 1, high, steps - 1);
    }
  }

  /** Pairs up the waiting chains, except those over twice as long as the second shortest. */
  private boolean startMerges() {
    long maxLength = Long.MAX_VALUE;
    while (waiting.size() > 1) {
      int[] one = waiting.remove();
      if (waiting.element().length > maxLength) {
        waiting.add(one);
        break;
      }
      int[] other = waiting.remove();
      maxLength = Math.min(maxLength, 2L * other.length);
      parts.add(new Subproblem(new Merge(one.length + other.length), 0, one, other));
    }
    return !parts.isEmpty();
  }

  /** Searches as far as the graph implies the answers. Returns false if it needs a question. */
  private boolean advance(Subproblem part) {
    if (part.shorter.length == 0 || part.start >= places) {
      System.arraycopy(part.longer, 0, part.merge.merged, part.start, part.longer.length);
      finish(part.merge, part.shorter.length + part.longer.length);
      return true;
    }
    int middle = part.shorter.length / 2;
    int node = graph.nodeOf[part.shorter[middle]];
    while (part.low < part.high) {
      int probe = (part.low + part.high) >>> 1;
      int other = graph.nodeOf[part.longer[probe]];
      if (graph.isUndecided(node, other)) {
        return false;
      } else if (graph.values[node] < graph.values[other]) {
        part.high = probe;
      } else {
        part.low = probe + 1;
      }
    }
    int place = part.start + middle + part.low;
    part.merge.merged[place] = node;
    parts.add(
        new Subproblem(
            part.merge,
            part.start,
            Arrays.copyOf(part.shorter, middle),
            Arrays.copyOf(part.longer, part.low)));
    parts.add(
        new Subproblem(
            part.merge,
            place + 1,
            Arrays.copyOfRange(part.shorter, middle + 1, part.shorter.length),
            Arrays.copyOfRange(part.longer, part.low, part.longer.length)));
    finish(part.merge, 1);
    return true;
  }

  private void finish(Merge merge, int nodes) {
    assert nodes <= merge.unfinished;
    merge.unfinished -= nodes;
    if (merge.unfinished == 0 && nodes > 0) {
      waiting.add(Arrays.copyOf(merge.merged, Math.min(places, merge.merged.length)));
    }
  }
}
