package org.lasort.internal.report.results;

import org.jspecify.annotations.Nullable;

/**
 * The description of an algorithm. It is stored with the results, so that a report needs nothing
 * else.
 *
 * @param id the name on the command line
 * @param description one sentence
 * @param prediction the kind of prediction that it is made for
 * @param family where it comes from
 * @param stable whether equal items keep their input order
 * @param bound the error measure by which the paper bounds its comparisons, if there is one
 * @param votes how often a voting sorter repeats each dirty comparison; 1 for any other sorter
 */
public record AlgorithmInfo(
    String id,
    String description,
    Prediction prediction,
    Family family,
    boolean stable,
    @Nullable Bound bound,
    int votes) {
  /** A kind of prediction. */
  public enum Prediction {
    NONE,
    POSITIONAL,
    DIRTY,
    MULTIPLE
  }

  /** Where an algorithm comes from. */
  public enum Family {
    /** The paper's own algorithms. */
    PAPER,
    /** This project's sorters. */
    LASORT,
    /** The five baselines of the paper. */
    PAPER_BASELINE,
    /** Further baselines. */
    BASELINE,
    /**
     * A reference sorter that knows more than a comparison sort can. It never counts as a winner.
     */
    REFERENCE,
    /** Loaded from a user's jar. */
    PLUGIN
  }

  /** One of the error sums of {@link InstanceFacts}. */
  public enum Bound {
    DISPLACEMENT,
    LEFT,
    RIGHT,
    MIN_SIDE,
    DIRTY
  }
}
