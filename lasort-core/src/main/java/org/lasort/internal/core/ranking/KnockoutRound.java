package org.lasort.internal.core.ranking;

import java.util.Arrays;
import org.lasort.internal.core.support.Seeds;

/**
 * Halves a set of nodes in one round, by matches between random pairs. Every node outside the
 * wanted places must lose once in any case, and a match is wasted only if its winner takes one of
 * those places. So a round wastes at most k questions, whatever the prediction says.
 *
 * <p>Random pairs also test the prediction across the whole list. Neighbours in the predicted order
 * would agree with it even where a whole run is misplaced.
 */
final class KnockoutRound {
  private KnockoutRound() {}

  /** Pairs those of the nodes that have no open question. */
  static void addTo(QuestionPlan plan, int[] nodes, int[] openCounts) {
    int[] idle = Arrays.stream(nodes).filter(node -> openCounts[node] == 0).toArray();
    int[] draw = Seeds.shuffled(idle.length, Seeds.generator(idle.length));
    for (int at = 1; at < idle.length; at += 2) {
      int one = idle[draw[at - 1]];
      int other = idle[draw[at]];
      openCounts[one]++;
      openCounts[other]++;
      plan.add(one, other);
    }
  }
}
