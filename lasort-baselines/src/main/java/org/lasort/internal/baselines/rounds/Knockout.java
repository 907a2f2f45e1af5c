package org.lasort.internal.baselines.rounds;

import java.util.Arrays;

/**
 * A balanced knockout tournament over items in predicted order. When the champion leaves, only its
 * path is replayed. Neighbours meet first, so with a good prediction that path soon consists of
 * byes, which cost no question.
 */
final class Knockout {
  private static final int EMPTY = -1;

  private final MatchRanking matches;

  /** The winner at each node. The root is 1, and the children of i are 2i and 2i + 1. */
  private final int[] winners;

  private final int leaves;
  private int size;

  /** Takes at least one item. */
  Knockout(int[] items, MatchRanking matches) {
    this.matches = matches;
    size = items.length;
    leaves = Integer.highestOneBit(2 * items.length - 1);
    winners = new int[2 * leaves];
    Arrays.fill(winners, EMPTY);
    for (int rank = 0; rank < items.length; rank++) {
      winners[leaves + (int) ((long) rank * leaves / items.length)] = items[rank];
    }
  }

  int champion() {
    return winners[1];
  }

  boolean hasOneItem() {
    return size == 1;
  }

  void playAll(Runnable then) {
    playSubtree(1, then);
  }

  private void playSubtree(int node, Runnable then) {
    if (node >= leaves) {
      then.run();
      return;
    }
    Runnable childDone = MatchRanking.afterAll(2, () -> play(node, then));
    playSubtree(2 * node, childDone);
    playSubtree(2 * node + 1, childDone);
  }

  /** Removes the champion, and finds the next one. */
  void replaceChampion(Runnable then) {
    int node = 1;
    while (node < leaves) {
      node = winners[2 * node] == champion() ? 2 * node : 2 * node + 1;
    }
    winners[node] = EMPTY;
    size--;
    replayAbove(node, then);
  }

  private void replayAbove(int node, Runnable then) {
    if (node == 1) {
      then.run();
    } else {
      play(node / 2, () -> replayAbove(node / 2, then));
    }
  }

  private void play(int node, Runnable then) {
    int left = winners[2 * node];
    int right = winners[2 * node + 1];
    if (left == EMPTY || right == EMPTY) {
      winners[node] = left == EMPTY ? right : left;
      then.run();
      return;
    }
    matches.less(
        left,
        right,
        leftWins -> {
          winners[node] = leftWins ? left : right;
          then.run();
        });
  }
}
