package org.lasort.internal.core.model.dirty;

import static org.lasort.internal.core.model.dirty.ConfusionMatrix.ABSTAINS;
import static org.lasort.internal.core.model.dirty.ConfusionMatrix.BAD;
import static org.lasort.internal.core.model.dirty.ConfusionMatrix.FIRST_IS_GREATER;
import static org.lasort.internal.core.model.dirty.ConfusionMatrix.FIRST_IS_LESS;
import static org.lasort.internal.core.model.dirty.ConfusionMatrix.GOOD;
import static org.lasort.internal.core.model.dirty.ConfusionMatrix.GREATER;

import java.util.Arrays;
import org.lasort.internal.core.support.RankedList;

/**
 * Records the dirty answers about one item, and updates the item's {@link Posterior} with each.
 * When the log is closed, the answers train the {@link PredictorModel} and update each pivot's
 * probability of being bad. The log can then be opened again for another item.
 */
public final class AnswerLog {
  /** No item's kind is ever certain, so that later answers can still change it. */
  private static final double MIN_KIND_PROBABILITY = 0.001;

  /** Less probable states are not worth the time that it takes to count them. */
  private static final double MIN_STATE_PROBABILITY = 1e-4;

  /** The model learns from the first answer about a pair, and the first of each type of repeat. */
  private static final int STORED_ANSWERS = 1 + PredictorModel.REPEAT_TYPES;

  private final PredictorModel model;
  private final ConfusionMatrix matrix;
  private final RankedList list;
  private final Posterior posterior;
  private int lowestAbstention;
  private int highestAbstention;

  // Indexed by the segment that starts at a pivot's cut: how often the pivot was asked about, how
  // many of its proxies were, the stored answers, and the latest answer for each order of the pair.
  private final int[] askCounts;
  private final int[] proxyCounts;
  private final int[] storedAnswers;
  private final int[] latestAnswers;

  /** Creates a log for a list in which each item's tag is its probability of being bad. */
  public AnswerLog(PredictorModel model, RankedList list, int maxPivots) {
    this.model = model;
    this.list = list;
    matrix = model.answers();
    posterior = new Posterior(maxPivots);
    askCounts = new int[maxPivots + 1];
    proxyCounts = new int[askCounts.length];
    storedAnswers = new int[STORED_ANSWERS * askCounts.length];
    latestAnswers = new int[2 * askCounts.length];
  }

  /** Starts on a new item. The list may not change until the log is closed. */
  public void open() {
    Arrays.fill(askCounts, 0, posterior.segments(), 0);
    Arrays.fill(proxyCounts, 0, posterior.segments(), 0);
    lowestAbstention = Integer.MAX_VALUE;
    highestAbstention = 0;
    posterior.reset(list.size() + 1, model.badRate());
  }

  public Posterior posterior() {
    return posterior;
  }

  /** The lowest cut at which the predictor abstained, or MAX_VALUE. Proxies do not count. */
  public int lowestAbstention() {
    return lowestAbstention;
  }

  /** The highest cut at which the predictor abstained, or 0. Proxies do not count. */
  public int highestAbstention() {
    return highestAbstention;
  }

  /** The value of repeating the question at a segment's first cut, relative to a new question. */
  public double repeatDiscount(Segment segment) {
    double pFresh = model.freshRate(askCounts[segment.id]);
    return pFresh * pFresh;
  }

  /** How often a cut has been asked about. The caller must swap the pair on each repeat. */
  public int askCount(int cut) {
    return askCounts[posterior.cutAt(cut).id];
  }

  /** Records an answer about the pivot at a cut, and updates the posterior. */
  public void add(int cut, int answer, double pBadPivot) {
    if (answer == ABSTAINS) {
      lowestAbstention = Math.min(lowestAbstention, cut);
      highestAbstention = Math.max(highestAbstention, cut);
    }
    int segment = posterior.cutAt(cut).id;
    int earlier = askCounts[segment]++;
    int swapped = earlier & 1;
    double pFresh = 1;
    double pCopied = 0;
    if (earlier == 0) {
      latestAnswers[2 * segment + 1] = GREATER - answer;
    } else {
      pFresh = model.freshRate(earlier);
      pCopied = answer == latestAnswers[2 * segment + swapped] ? 1 - pFresh : 0;
    }
    latestAnswers[2 * segment + swapped] = answer;
    if (earlier < STORED_ANSWERS) {
      storedAnswers[STORED_ANSWERS * segment + earlier] = answer;
    }
    update(answer, swapped * FIRST_IS_GREATER, pBadPivot, pFresh, pCopied);
  }

  /**
   * The next cut that can serve as a <em>proxy</em> for a segment's first cut. If there is almost
   * no mass between two cuts, an answer at one can be applied at the other, without a new segment.
   */
  public int nextProxy(Segment segment) {
    return segment.start + proxyCounts[segment.id] + 1;
  }

  /**
   * Applies an answer about that proxy without recording it. The model does not learn from it, and
   * a later question about the same pivot counts as new.
   */
  public void addProxy(Segment segment, int answer, double pBadPivot) {
    proxyCounts[segment.id]++;
    posterior.cutAt(segment.start);
    update(answer, FIRST_IS_LESS, pBadPivot, 1, 0);
  }

  /**
   * Updates the posterior with an answer at the latest cut.
   *
   * @param ifBelow the state of the pair if the item is below the cut and both items are good
   * @param pFresh the probability that the predictor gave a fresh answer
   * @param pCopied the probability that it gave this answer as a copy of an earlier one
   */
  private void update(int answer, int ifBelow, double pBadPivot, double pFresh, double pCopied) {
    int ifAbove = ifBelow ^ FIRST_IS_GREATER;
    posterior.update(
        pCopied + pFresh * matrix.probability(answer, ifBelow, pBadPivot),
        pCopied + pFresh * matrix.probability(answer, ifAbove, pBadPivot),
        pCopied + pFresh * matrix.probability(answer, ifBelow + BAD, pBadPivot),
        pCopied + pFresh * matrix.probability(answer, ifAbove + BAD, pBadPivot));
  }

  /**
   * Closes the log of an item whose gap is unknown, so the posterior stands in for the truth.
   * Returns the probability that the item is bad.
   */
  public double close() {
    if (model.learnsFromNext()) {
      countAll();
    }
    return clamp(posterior.probabilityBad());
  }

  /** Closes the log of an item whose true gap is known. Returns the probability that it is bad. */
  public double close(int gap) {
    if (model.learnsFromNext()) {
      posterior.conditionOn(gap);
      countAll();
    }
    return clamp(posterior.probabilityBadAt(gap));
  }

  /** The E step: counts each pivot's answers for both kinds of item, on both sides of the pivot. */
  private void countAll() {
    double pBad = Math.min(1, posterior.probabilityBad());
    double goodBelow = 0;
    double badBelow = 0;
    for (Segment lower = posterior.first(); lower.end < posterior.gaps(); lower = lower.upper) {
      goodBelow += (lower.end - lower.start) * posterior.goodDensity(lower);
      badBelow += (lower.end - lower.start) * posterior.badDensity(lower);
      int segment = lower.upper.id;
      int rank = lower.end - 1;
      double priorBad = list.tag(rank);
      double posteriorBad =
          count(segment, FIRST_IS_LESS + GOOD, goodBelow, priorBad)
              + count(segment, FIRST_IS_LESS + BAD, badBelow, priorBad)
              + count(segment, FIRST_IS_GREATER + GOOD, 1 - pBad - goodBelow, priorBad)
              + count(segment, FIRST_IS_GREATER + BAD, pBad - badBelow, priorBad);
      list.setTag(rank, clamp(posteriorBad));
    }
    model.countItem(pBad);
  }

  /**
   * Counts a pivot's answers, weighted by the probability of a state of the item. Returns the joint
   * probability of that state and a bad pivot.
   */
  private double count(int segment, int state, double probability, double priorBad) {
    if (probability < MIN_STATE_PROBABILITY) {
      return 0;
    }
    int answer = storedAnswers[STORED_ANSWERS * segment];
    double pBadPivot =
        priorBad
            * matrix.probability(answer, state + BAD)
            / matrix.probability(answer, state, priorBad);
    matrix.count(answer, state, probability * (1 - pBadPivot));
    matrix.count(answer, state + BAD, probability * pBadPivot);
    for (int earlier = 1; earlier < Math.min(STORED_ANSWERS, askCounts[segment]); earlier++) {
      int swapped = earlier & 1;
      int copy = swapped == 0 ? answer : GREATER - answer;
      model.countRepeat(
          earlier,
          storedAnswers[STORED_ANSWERS * segment + earlier] == copy ? 0 : probability,
          probability
              * (1 - matrix.probability(copy, state ^ (swapped * FIRST_IS_GREATER), pBadPivot)));
    }
    return probability * pBadPivot;
  }

  private static double clamp(double probability) {
    return probability < MIN_KIND_PROBABILITY
        ? MIN_KIND_PROBABILITY
        : Math.min(1 - MIN_KIND_PROBABILITY, probability);
  }
}
