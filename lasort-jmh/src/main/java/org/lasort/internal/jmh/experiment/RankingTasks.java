package org.lasort.internal.jmh.experiment;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.io.InputException;
import org.lasort.internal.jmh.catalog.Catalog;
import org.lasort.internal.jmh.catalog.Ranker;
import org.lasort.internal.jmh.catalog.Ranker.Kind;
import org.lasort.internal.report.results.Limit;
import org.lasort.internal.report.results.NoisyJudge;
import org.lasort.internal.report.results.RankingGoal;

/** Lists the rankings of a block, and refuses a ranker that does not suit the block's judge. */
final class RankingTasks {
  /** At this noise the answers are coin tosses, and this effort asks every pair of 5,000 items. */
  private static final int MAX_NOISE_AND_EFFORT = 1000;

  private static final String NEEDS_JUDGE =
      " needs a judge that may err: add --judge-noise (at 0 it never does) or --judge-answers";

  private RankingTasks() {}

  /** Every combination of top, width, ranker, judge and effort, in a block with its defaults. */
  static List<Job.RankingTask> of(Block block, Catalog catalog) {
    List<Job.RankingTask> tasks = new ArrayList<>();
    for (Limit top : block.top()) {
      for (Limit width : block.width()) {
        for (NoisyJudge judge : judges(block)) {
          RankingGoal goal =
              new RankingGoal(top.value(), width.value(), judge, RankingGoal.NO_BUDGET);
          for (String id : block.algorithms()) {
            Ranker ranker = checked(catalog.ranker(id), judge);
            List<Double> efforts =
                ranker.kind() == Kind.BUDGETED ? block.effort() : List.of(RankingGoal.NO_BUDGET);
            efforts.forEach(each -> tasks.add(new Job.RankingTask(ranker, goal.withEffort(each))));
          }
        }
      }
    }
    return tasks;
  }

  /** The block's judges that may err, or else null alone, which stands for the truth. */
  private static List<@Nullable NoisyJudge> judges(Block block) {
    List<@Nullable NoisyJudge> judges = new ArrayList<>();
    block.judgeNoise().forEach(noise -> judges.add(new NoisyJudge(noise)));
    if (block.hasRecordedJudge()) {
      judges.add(NoisyJudge.RECORDED);
    }
    if (judges.isEmpty()) {
      if (!block.effort().isEmpty()) {
        throw new InputException("--effort" + NEEDS_JUDGE);
      }
      judges.add(null);
    }
    return judges;
  }

  private static Ranker checked(Ranker ranker, @Nullable NoisyJudge judge) {
    if (judge == null && ranker.kind() != Kind.SORTER && ranker.kind() != Kind.EXACT) {
      throw new InputException(ranker.id() + NEEDS_JUDGE);
    }
    if (judge != null && ranker.kind() == Kind.SORTER) {
      throw new InputException(
          ranker.id() + " is a sorter, so its judge must not err; `lasort list` shows the rankers");
    }
    return ranker;
  }

  /** The distinct values of {@code --judge-noise} or {@code --effort}. */
  static List<Double> checkedValues(String flag, List<Double> values) {
    for (double value : values) {
      if (!(value >= 0 && value <= MAX_NOISE_AND_EFFORT)) {
        throw new InputException(
            flag + " must be from 0 to " + MAX_NOISE_AND_EFFORT + ", not " + value);
      }
    }
    // Adding zero turns -0.0 into 0.0, which is how a result file would read it back.
    return values.stream().map(value -> value + 0.0).distinct().toList();
  }
}
