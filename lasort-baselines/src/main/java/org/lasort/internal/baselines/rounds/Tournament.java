package org.lasort.internal.baselines.rounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A balanced knockout over the predicted order, a level in each round. Each further place replays
 * the last winner's path. Neighbours meet first, so a good prediction soon leaves byes on it.
 */
public final class Tournament implements Selection {
  private static final int NOBODY = -1;

  @Override
  public int[] top(int k, int[] predicted, RoundJudge judge) {
    int n = predicted.length;
    if (k == 0) {
      return new int[0];
    }
    int leaves = Integer.highestOneBit(2 * n - 1);
    int[] winners = new int[2 * leaves];
    Arrays.fill(winners, NOBODY);
    int[] leafOf = new int[n];
    for (int place = 0; place < n; place++) {
      leafOf[predicted[place]] = leaves + (int) ((long) place * leaves / n);
      winners[leafOf[predicted[place]]] = predicted[place];
    }
    for (int level = leaves / 2; level > 0; level /= 2) {
      play(winners, level, 2 * level, judge);
    }
    int[] top = new int[k];
    for (int place = 0; place < k; place++) {
      top[place] = winners[1];
      winners[leafOf[top[place]]] = NOBODY;
      for (int node = leafOf[top[place]] / 2; node > 0 && place + 1 < k; node /= 2) {
        play(winners, node, node + 1, judge);
      }
    }
    return top;
  }

  private static void play(int[] winners, int from, int to, RoundJudge judge) {
    List<int[]> matches = new ArrayList<>();
    for (int node = from; node < to; node++) {
      winners[node] = Math.max(winners[2 * node], winners[2 * node + 1]);
      if (Math.min(winners[2 * node], winners[2 * node + 1]) != NOBODY) {
        matches.add(new int[] {winners[2 * node], winners[2 * node + 1], node});
      }
    }
    boolean[] firstWins = judge.less(matches);
    for (int at = 0; at < firstWins.length; at++) {
      winners[matches.get(at)[2]] = matches.get(at)[firstWins[at] ? 0 : 1];
    }
  }
}
