package org.lasort.internal.report.compare;

import static org.lasort.internal.report.support.Grouping.groupBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.lasort.internal.report.results.Count;
import org.lasort.internal.report.results.Results;
import org.lasort.internal.report.text.Numbers;

/**
 * Compares the counts of two runs. Clean and dirty comparisons are compared separately.
 *
 * <p>A count has no noise for a given seed, so the totals over the shared seeds are compared
 * exactly. The total decides, and not a single seed, because nearly any edit to a sorter makes some
 * inputs better and others worse. Runs with no seed in common are compared by their means.
 *
 * @param changes a change for each algorithm, input and kind of comparison, the most severe first
 */
record CountChanges(List<Change> changes) {
  private record SeedPair(Count before, Count after) {}

  /** The counts of one algorithm on one input, in both runs. */
  private record Rows(Subject subject, List<Count> before, List<Count> after) {
    List<SeedPair> sharedSeeds() {
      Map<Long, Count> oldBySeed = new HashMap<>();
      before.forEach(count -> oldBySeed.putIfAbsent(count.instance().seed(), count));
      List<SeedPair> pairs = new ArrayList<>();
      for (Count count : after) {
        Count old = oldBySeed.remove(count.instance().seed());
        if (old != null) {
          pairs.add(new SeedPair(old, count));
        }
      }
      return pairs;
    }

    Change compare(String metric, ToLongFunction<Count> count, double thresholdPercent) {
      List<SeedPair> pairs = sharedSeeds();
      if (!pairs.isEmpty()) {
        return compareTotals(subject, metric, count, pairs);
      }
      Estimate oldMean = Estimate.mean(before.stream().mapToLong(count).toArray());
      Estimate newMean = Estimate.mean(after.stream().mapToLong(count).toArray());
      Outcome outcome = newMean.changeFrom(oldMean, thresholdPercent);
      return new Change(
          subject,
          metric,
          Change.Basis.MEANS,
          oldMean,
          newMean,
          outcome,
          "means of other seeds",
          false);
    }
  }

  static CountChanges between(Results before, Results after, double thresholdPercent) {
    Map<Subject, List<Count>> oldCounts = groupBy(before.countsAndRankings(), Subject::of);
    List<Change> changes = new ArrayList<>();
    for (List<Count> newCounts : groupBy(after.countsAndRankings(), Subject::of).values()) {
      Subject subject = Subject.of(newCounts.get(0));
      if (oldCounts.containsKey(subject)) {
        Rows rows = new Rows(subject, oldCounts.get(subject), newCounts);
        changes.add(rows.compare("clean", Count::clean, thresholdPercent));
        Change dirty = rows.compare("dirty", Count::dirty, thresholdPercent);
        if (dirty.before().value() > 0 || dirty.after().value() > 0) {
          changes.add(dirty);
        }
      }
    }
    changes.sort(Change.BY_SEVERITY);
    return new CountChanges(changes);
  }

  private static Change compareTotals(
      Subject subject, String metric, ToLongFunction<Count> count, List<SeedPair> pairs) {
    long oldTotal = 0;
    long newTotal = 0;
    int seedsUp = 0;
    int seedsDown = 0;
    for (SeedPair pair : pairs) {
      long oldCount = count.applyAsLong(pair.before());
      long newCount = count.applyAsLong(pair.after());
      oldTotal += oldCount;
      newTotal += newCount;
      seedsUp += newCount > oldCount ? 1 : 0;
      seedsDown += newCount < oldCount ? 1 : 0;
    }
    Outcome ifEqual = seedsUp > 0 ? Outcome.SHIFTED : Outcome.SAME;
    return new Change(
        subject,
        metric,
        Change.Basis.TOTALS,
        new Estimate((double) oldTotal, 0),
        new Estimate((double) newTotal, 0),
        newTotal == oldTotal ? ifEqual : Outcome.ofRise(newTotal > oldTotal),
        "total of "
            + Numbers.counted(pairs.size(), "seed")
            + ": "
            + seedsUp
            + " up, "
            + seedsDown
            + " down",
        false);
  }
}
