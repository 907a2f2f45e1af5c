package org.lasort.internal.core.model.dirty;

/**
 * Models the errors of a dirty comparator, the <em>predictor</em>. Each item has a latent
 * <em>kind</em>, good or bad, and the predictor errs more often on bad items. A new question is
 * answered according to the {@link ConfusionMatrix}. A repeated question gets either a
 * <em>fresh</em>, independent answer or a copy of the earlier one.
 *
 * <p>The parameters are fitted by online expectation-maximisation (EM). The counts decay, because
 * the error rates change as the list grows denser.
 */
public final class PredictorModel {
  /** The first repeat swaps the pair and later ones repeat an order, so they are learned apart. */
  static final int REPEAT_TYPES = 2;

  /**
   * The pseudo-count of each kind. With only one or two, the fit often settles early on a few very
   * bad items, and misses that half of the items err only among themselves.
   */
  private static final double KIND_PSEUDO_COUNT = 8;

  /** The counts cover few items at first, since the early ones were made with a poor model. */
  private static final double MIN_WINDOW = 8;

  /** The window then grows to cover the latest third of the items. */
  private static final double WINDOW_DIVISOR = 3;

  /** With this many items, the noise in the fit costs about 0.01 comparisons per item. */
  private static final double MAX_WINDOW = 512;

  /** A fit takes as long as some tens of questions, so it is done only once in this many items. */
  private static final int MAX_FIT_INTERVAL = 32;

  /** Early on it is done sooner: whenever the number of items has grown by 1/32. */
  private static final int FIT_INTERVAL_DIVISOR = 32;

  // Saves time: counting is slow, so after 8,192 items the model learns from only one item in 8.
  // That costs few clean comparisons, unless the predictor is seldom useful.
  private static final int SUBSAMPLE_AFTER = 8192;
  private static final int SUBSAMPLE_PERIOD = 8;

  private final ConfusionMatrix answers = new ConfusionMatrix();
  private final double[] changes = new double[REPEAT_TYPES];
  private final double[] changesIfFresh = new double[REPEAT_TYPES];
  private final double[] freshRate = new double[REPEAT_TYPES];
  private double items;
  private double badItems;
  private double badRate;
  private int itemsSeen;
  private int sinceFit;
  private int subsampleCounter;

  public PredictorModel() {
    fit(1);
  }

  /** The probabilities of the answers to a new question. */
  public ConfusionMatrix answers() {
    return answers;
  }

  /** Discards all but a few items' worth of counts, when the items to come will be different. */
  public void reset() {
    fit(Math.min(1, MIN_WINDOW / items));
    itemsSeen = 0;
  }

  /** The probability of a fresh answer on a pair that has been asked at least once. */
  double freshRate(int earlierAsks) {
    return freshRate[Math.min(earlierAsks, REPEAT_TYPES) - 1];
  }

  /** The fraction of recent items that are bad. */
  double badRate() {
    return badRate;
  }

  /** Decides whether the answers about the next item are counted. Call it once for each item. */
  boolean learnsFromNext() {
    return itemsSeen < SUBSAMPLE_AFTER || ++subsampleCounter % SUBSAMPLE_PERIOD == 0;
  }

  /** Counts a repeated question: whether its answer changed, and how likely a fresh one was to. */
  void countRepeat(int earlierAsks, double changed, double pChangeIfFresh) {
    changes[earlierAsks - 1] += changed;
    changesIfFresh[earlierAsks - 1] += pChangeIfFresh;
  }

  /** Counts an item, after its answers have been counted. */
  void countItem(double pBad) {
    items++;
    badItems += pBad;
    itemsSeen++;
    if (++sinceFit > Math.min(MAX_FIT_INTERVAL, itemsSeen / FIT_INTERVAL_DIVISOR)) {
      fit(1 - sinceFit / Math.min(MAX_WINDOW, MIN_WINDOW + itemsSeen / WINDOW_DIVISOR));
    }
  }

  private void fit(double decay) {
    sinceFit = 0;
    answers.fit(decay);
    items *= decay;
    badItems *= decay;
    badRate = (badItems + KIND_PSEUDO_COUNT) / (items + 2 * KIND_PSEUDO_COUNT);
    for (int repeat = 0; repeat < REPEAT_TYPES; repeat++) {
      changes[repeat] *= decay;
      changesIfFresh[repeat] *= decay;
      // Laplace's rule of succession.
      freshRate[repeat] = Math.min(1, (changes[repeat] + 1) / (changesIfFresh[repeat] + 2));
    }
  }
}
