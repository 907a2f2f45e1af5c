package org.lasort.internal.baselines.rounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A balanced knockout tournament over the predicted order, with one round for each level. Each
 * further item of the top k replays the previous winner's path. Neighbours meet first, so with a
 * good prediction that path soon consists of byes, which cost no comparison.
 */
public final class Tournament implements Selection {
  private static final int EMPTY = -1;

  @Override
  public int[] top(int k, int[] predicted, RoundJudge judge) {
    int n = predicted.length;
    if (k == 0) {
      return new int[0];
    }
    int leaves = Integer.highestOneBit(2 * n - 1);
    int[] winners = new int[2 * leaves];
    Arrays.fill(winners, EMPTY);
    int[] leafOf = new int[n];
    for (int rank = 0; rank < n; rank++) {
      leafOf[predicted[rank]] = leaves + (int) ((long) rank * leaves / n);
      winners[leafOf[predicted[rank]]] = predicted[rank];
    }
    for (int level = leaves / 2; level > 0; level /= 2) {
      play(winners, level, 2 * level, judge);
    }
    int[] top = new int[k];
    for (int rank = 0; rank < k; rank++) {
      top[rank] = winners[1];
      winners[leafOf[top[rank]]] = EMPTY;
      for (int node = leafOf[top[rank]] / 2; node > 0 && rank + 1 < k; node /= 2) {
        play(winners, node, node + 1, judge);
      }
    }
    return top;
  }

  private static void play(int[] winners, int from, int to, RoundJudge judge) {
    List<int[]> matches = new ArrayList<>();
    for (int node = from; node < to; node++) {
      winners[node] = Math.max(winners[2 * node], winners[2 * node + 1]);
      if (Math.min(winners[2 * node], winners[2 * node + 1]) != EMPTY) {
        matches.add(new int[] {winners[2 * node], winners[2 * node + 1], node});
      }
    }
    boolean[] firstWins = judge.less(matches);
    for (int i = 0; i < firstWins.length; i++) {
      winners[matches.get(i)[2]] = matches.get(i)[firstWins[i] ? 0 : 1];
    }
  }
}
