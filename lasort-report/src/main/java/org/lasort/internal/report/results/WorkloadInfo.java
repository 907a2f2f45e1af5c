package org.lasort.internal.report.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * The description of a workload, which is stored with the results.
 *
 * @param id the name in the result files
 * @param description one sentence; it may quote a user's file and column names
 * @param levelMeaning what the level measures, as an axis label
 * @param severalPredictors whether it has several dirty comparators, of which most sorters get only
 *     the first
 * @param digest a hash of the values of a user's table; empty for any other workload
 * @param judge known for a table with recorded answers, from format 3 on
 */
public record WorkloadInfo(
    String id,
    String description,
    String levelMeaning,
    boolean severalPredictors,
    String digest,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable JudgeInfo judge) {
  /** Creates the description of a workload without recorded answers. */
  public WorkloadInfo(
      String id,
      String description,
      String levelMeaning,
      boolean severalPredictors,
      String digest) {
    this(id, description, levelMeaning, severalPredictors, digest, null);
  }

  /** The sorter that its {@link Control} experiment uses. */
  public String controlSorter() {
    return judge == null ? Control.SORTER : Control.RECORDED_ANSWERS_SORTER;
  }

  /** Whether it is a user's table. */
  public boolean ownData() {
    return !digest.isEmpty();
  }

  /** Whether its levels only number a table's predictions, and measure nothing. */
  public boolean levelsAreLabels() {
    return ownData() && levelMeaning.equals("number of the prediction");
  }
}
