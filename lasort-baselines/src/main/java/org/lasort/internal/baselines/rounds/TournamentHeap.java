package org.lasort.internal.baselines.rounds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.lasort.ActiveRanking;

/**
 * Deals the items into {@link Knockout} groups by their prediction, and keeps the champions in a
 * heap. The root takes the next place, and its group finds a new champion. One group makes this a
 * plain tournament, and n groups make it heap selection.
 *
 * <p>With k groups it is the top-k method of Mohajer, Suh and Elmahdy (ICML 2017), with each match
 * played once, since a judge that repeats its errors gains nothing from more. The heap sifts
 * bottom-up, which takes about one question per level, and does so while the group replays.
 */
public final class TournamentHeap extends MatchRanking {
  private final int k;
  private final List<Knockout> heap = new ArrayList<>();
  private final List<Integer> top = new ArrayList<>();

  /** Where the root's group has sunk to, while it looks for its next champion. */
  private int leaf;

  private TournamentHeap(int k, double[] scores, int groups, boolean stable) {
    super(scores, stable);
    int n = scores.length;
    this.k = Math.min(k, n);
    for (int group = 0; group < Math.min(groups, n); group++) {
      int[] items =
          IntStream.iterate(group, place -> place < n, place -> place + groups)
              .map(place -> predicted[place])
              .toArray();
      heap.add(new Knockout(items, this));
    }
    if (this.k > 0) {
      build(0, this::takeRoot);
      advance();
    }
  }

  /** One knockout of all items. It is stable. */
  public static ActiveRanking tournament(int k, double[] scores) {
    return new TournamentHeap(k, scores, 1, true);
  }

  /** A heap of all items. It is stable. */
  public static ActiveRanking heapSelection(int k, double[] scores) {
    return new TournamentHeap(k, scores, scores.length, true);
  }

  /** Mohajer's k groups. A tie goes to the better prediction. */
  public static ActiveRanking mohajer(int k, double[] scores) {
    return new TournamentHeap(k, scores, Math.min(Math.max(1, k), scores.length), false);
  }

  /** Plays a node's group and builds its two subheaps, all at once, and then sifts it down. */
  private void build(int node, Runnable then) {
    if (node >= heap.size()) {
      then.run();
      return;
    }
    Runnable partDone = afterAll(3, () -> siftDown(node, then));
    heap.get(node).playAll(partDone);
    build(2 * node + 1, partDone);
    build(2 * node + 2, partDone);
  }

  private void siftDown(int node, Runnable then) {
    withLesserChild(
        node,
        then,
        child ->
            less(
                champion(child),
                champion(node),
                childWins -> {
                  if (childWins) {
                    Collections.swap(heap, node, child);
                    siftDown(child, then);
                  } else {
                    then.run();
                  }
                }));
  }

  private void withLesserChild(int node, Runnable ifLeaf, IntConsumer then) {
    int left = 2 * node + 1;
    if (left >= heap.size()) {
      ifLeaf.run();
    } else if (left + 1 == heap.size()) {
      then.accept(left);
    } else {
      less(champion(left), champion(left + 1), wins -> then.accept(wins ? left : left + 1));
    }
  }

  private void takeRoot() {
    Knockout root = heap.get(0);
    top.add(root.champion());
    if (top.size() == k) {
      return;
    }
    if (root.hasOneItem()) {
      heap.set(0, heap.get(heap.size() - 1));
      heap.remove(heap.size() - 1);
      sinkToLeaf(0, this::siftUp);
    } else {
      Runnable partDone = afterAll(2, () -> siftUp(leaf));
      root.replaceChampion(partDone);
      sinkToLeaf(
          0,
          node -> {
            leaf = node;
            partDone.run();
          });
    }
  }

  /** Moves a group down the path of lesser children, without a question on its own champion. */
  private void sinkToLeaf(int node, IntConsumer then) {
    withLesserChild(
        node,
        () -> then.accept(node),
        child -> {
          Collections.swap(heap, node, child);
          sinkToLeaf(child, then);
        });
  }

  private void siftUp(int node) {
    if (node == 0) {
      later(this::takeRoot);
      return;
    }
    int parent = (node - 1) / 2;
    less(
        champion(node),
        champion(parent),
        rises -> {
          if (rises) {
            Collections.swap(heap, node, parent);
            siftUp(parent);
          } else {
            takeRoot();
          }
        });
  }

  private int champion(int node) {
    return heap.get(node).champion();
  }

  /** The places found, and then the other items by the best estimate. */
  @Override
  public int[] order() {
    IntStream others = top.size() < predicted.length ? IntStream.of(fittedOrder()) : IntStream.of();
    return IntStream.concat(top.stream().mapToInt(item -> item), others).distinct().toArray();
  }
}
