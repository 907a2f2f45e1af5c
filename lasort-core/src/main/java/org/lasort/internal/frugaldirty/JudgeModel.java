package org.lasort.internal.frugaldirty;

/**
 * How the judge errs, learned as the sort goes. Each item is of one of two hidden kinds, sound or
 * suspect, and a new question is answered as the {@link AnswerTable} says. A question asked again
 * is either answered afresh or echoes the earlier answer.
 *
 * <p>All is fitted by online expectation-maximisation, to weighted counts that fade: the judge
 * seems to change as the list grows denser.
 */
final class JudgeModel {
  /** The second ask of a pair turns it round and later ones repeat, so they are learned apart. */
  static final int KINDS_OF_REPEAT = 2;

  /**
   * This many items of each kind are imagined. With only one or two, the fit often settles early on
   * a few very bad suspects, and misses that half of the items err only among themselves.
   */
  private static final double IMAGINED_ITEMS = 8;

  // In marked items. Memory starts short, as the first answers were marked by a poor model, and
  // grows
  // until the noise in the fit costs about 0.01 comparisons per item.
  private static final double SHORTEST_MEMORY = 8;
  private static final double LONGEST_MEMORY = 512;

  /** A fit costs as much as some tens of questions, so fits thin out to one in this many items. */
  private static final int LONGEST_PAUSE = 32;

  // Marking is slow, so once the model has settled it learns from only one item in several. That
  // costs few clean comparisons, but a judge that is seldom of use takes long to learn.
  private static final int SETTLED = 8192;
  private static final int SAMPLE = 8;

  private final AnswerTable answers = new AnswerTable();
  private final double[] changes = new double[KINDS_OF_REPEAT];
  private final double[] changesIfFresh = new double[KINDS_OF_REPEAT];
  private final double[] freshness = new double[KINDS_OF_REPEAT];
  private double items;
  private double suspects;
  private double suspectShare;
  private int seen;
  private int sinceFit;
  private int passed;

  JudgeModel() {
    fit(1);
  }

  AnswerTable answers() {
    return answers;
  }

  /** The chance of a fresh answer about a pair that was asked about this often, at least once. */
  double freshness(int earlier) {
    return freshness[Math.min(earlier, KINDS_OF_REPEAT) - 1];
  }

  /** The share of suspects among recent items. */
  double suspectShare() {
    return suspectShare;
  }

  /** Whether the answers about the next item are to be marked and counted. */
  boolean wantsMarks() {
    return seen < SETTLED || ++passed % SAMPLE == 0;
  }

  /** Counts a repeated question: whether its answer changed, and how likely a fresh one would. */
  void countRepeat(int earlier, double changed, double chanceIfFresh) {
    changes[earlier - 1] += changed;
    changesIfFresh[earlier - 1] += chanceIfFresh;
  }

  /** Counts an item, after its answers. */
  void countItem(double suspicion) {
    items++;
    suspects += suspicion;
    seen++;
    if (++sinceFit > Math.min(LONGEST_PAUSE, seen / LONGEST_PAUSE)) {
      fit(1 - sinceFit / Math.min(LONGEST_MEMORY, SHORTEST_MEMORY + seen / 3.0));
    }
  }

  /** Keeps only a few items' worth of what was learned, for a change in the sort of item. */
  void unsettle() {
    fit(Math.min(1, SHORTEST_MEMORY / items));
    seen = 0;
  }

  private void fit(double fading) {
    sinceFit = 0;
    answers.fit(fading);
    items *= fading;
    suspects *= fading;
    suspectShare = (suspects + IMAGINED_ITEMS) / (items + 2 * IMAGINED_ITEMS);
    for (int repeat = 0; repeat < KINDS_OF_REPEAT; repeat++) {
      changes[repeat] *= fading;
      changesIfFresh[repeat] *= fading;
      freshness[repeat] = Math.min(1, (changes[repeat] + 1) / (changesIfFresh[repeat] + 2));
    }
  }
}
