package org.lasort.internal.workloads;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.lasort.generators.Instance;

/**
 * The class setting of the paper's section 5. The text asks for distinct thresholds, but the
 * published counts come from independent ones, which may coincide and leave a class empty. We
 * follow the counts, so level 1 is not a perfect prediction.
 */
final class Classes extends ShuffledWorkload {
  Classes() {
    super(
        "class",
        "Items fall into classes of random size, and each is predicted anywhere within its class.",
        Levels.share("classes / n", paperLevels()));
  }

  private static List<Double> paperLevels() {
    List<Double> levels = new ArrayList<>(Levels.twentyStepsTo(1));
    levels.set(0, 0.005);
    return List.copyOf(levels);
  }

  @Override
  Instance predict(int[] ranks, double level, UniformRandomProvider random) {
    int n = ranks.length;
    boolean[] threshold = new boolean[n + 1];
    threshold[n] = true;
    for (long classes = Math.round(level * n); classes > 1; classes--) {
      threshold[random.nextInt(n)] = true;
    }
    int[] predicted = new int[n];
    InformationFloor floor = new InformationFloor();
    int start = 0;
    for (int end = 1; end <= n; end++) {
      if (threshold[end]) {
        for (int rank = start; rank < end; rank++) {
          predicted[rank] = random.nextInt(start, end);
        }
        floor.addBlock(end - start);
        start = end;
      }
    }
    return byRank(ranks, rank -> predicted[rank]).withFloor(floor.comparisons());
  }
}
