package org.lasort.internal.core.frugal.dirty;

import static org.lasort.internal.core.frugal.dirty.DirtyQuestions.MAX_PIVOT_SCAN;
import static org.lasort.internal.core.frugal.dirty.DirtyQuestions.MIN_GAIN;
import static org.lasort.internal.core.frugal.dirty.DirtyQuestions.NOT_ASKED;
import static org.lasort.internal.core.frugal.dirty.DirtyQuestions.THRESHOLD_DECAY;
import static org.lasort.internal.core.model.dirty.ConfusionMatrix.ABSTAINS;
import static org.lasort.internal.core.model.dirty.ConfusionMatrix.BAD;
import static org.lasort.internal.core.model.dirty.ConfusionMatrix.GOOD;

import org.lasort.internal.core.model.dirty.ConfusionMatrix;
import org.lasort.internal.core.model.dirty.Posterior;
import org.lasort.internal.core.model.dirty.Segment;
import org.lasort.internal.core.support.Bits;
import org.lasort.internal.core.support.RankedList;

/**
 * Chooses the dirty questions about an item, by probabilistic bisection. A question's <em>gain</em>
 * is how evenly it splits the posterior, times how reliable an answer about its pivot is. The
 * search asks the best question near the median until no gain is large enough. It then asks a few
 * that reveal the item's kind, so that later searches know whether it is a good pivot.
 *
 * <p>The methods of {@link FastPathQuestions} only save time. The search would work without them.
 */
final class DirtySearch {
  /** Questions about an item's kind stop when it is about 99% certain. */
  private static final double MIN_KIND_GAIN = 0.02;

  /** Further questions about an item's kind would gain little. */
  private static final int MAX_KIND_QUESTIONS = 12;

  /** Such a question uses the first pivot that is at least 90% likely to be of the wanted kind. */
  private static final double KIND_TOLERANCE = 0.1;

  /** Multiples of the golden ratio cover the unit interval evenly, however many are taken. */
  private static final double GOLDEN_STEP = 0.6180339887498949;

  /** Before giving up on an item, its probability of being good is multiplied by this. */
  private static final double GOOD_PROBABILITY_MARGIN = 10;

  private static final int NO_CUT = 0;

  private final FastPathQuestions questions;
  private final ConfusionMatrix matrix;
  private final Posterior posterior;
  private final RankedList list;

  /** The cumulative probability at which the search last asked after an abstention. */
  private double explorationFraction;

  DirtySearch(FastPathQuestions questions) {
    this.questions = questions;
    matrix = questions.matrix;
    posterior = questions.posterior;
    list = questions.list;
  }

  /**
   * Opens an item's answer log, asks at most {@code allowance} questions, and returns their number.
   * With {@code exactOnly}, it stops once the answers are too weak to find the exact gap in time.
   */
  int search(int item, int allowance, boolean exactOnly) {
    questions.start(item);
    if (list.size() > 0 && allowance > 0) {
      double minSignal = exactOnly ? (Bits.length(list.size()) - 1.0) / allowance : 0;
      questions.bisect(allowance);
      locate(allowance, minSignal);
      int asked = questions.asked();
      classify(Math.min(allowance, asked + MAX_KIND_QUESTIONS));
      if (questions.asked() > asked) {
        // The item's kind changes how far the earlier answers can be trusted.
        locate(allowance, minSignal);
      }
    }
    assert questions.asked() <= allowance;
    return questions.asked();
  }

  /** Asks about the item's gap. */
  private void locate(int allowance, double minSignal) {
    int answer = NOT_ASKED;
    while (questions.asked() < allowance && !isSignalTooWeak(minSignal)) {
      questions.updateSignals();
      if (answer == ABSTAINS) {
        // An abstention leaves the median where it was, and the predictor may abstain on the
        // pivot's neighbours too. So the next question goes to another quantile.
        explorationFraction = nextFraction(explorationFraction);
        answer = askBestNear(posterior.quantile(explorationFraction), explorationFraction);
      } else {
        int median = posterior.quantile(0.5);
        answer = questions.askNear(median);
        answer = answer == NOT_ASKED ? askBestNear(median, 0.5) : answer;
        if (answer == NOT_ASKED) {
          return;
        }
      }
      if (answer != ABSTAINS && answer != NOT_ASKED) {
        answer = questions.askProxies(allowance);
      }
    }
  }

  private boolean isSignalTooWeak(double minSignal) {
    double pBadAtBest = 1 - GOOD_PROBABILITY_MARGIN * (1 - posterior.probabilityBad());
    return matrix.orderSignal(GOOD, pBadAtBest > 0 ? pBadAtBest : 0) < minSignal;
  }

  /**
   * Scans the cuts outwards from a quantile until no further cut is likely to be better. Asks at
   * the best one, if its gain is large enough.
   */
  private int askBestNear(int quantile, double fraction) {
    int gap = questions.cachedGapNear(quantile);
    int lowCut = gap;
    int highCut = gap + 1;
    Segment lowSegment = posterior.cursor();
    Segment highSegment = lowSegment;
    assert lowSegment.start <= gap && gap < lowSegment.end;
    double lowMass = posterior.massBefore(lowCut);
    double highMass = lowMass + posterior.cursorDensity();
    double threshold = questions.bestSignal();
    double bestGain = MIN_GAIN;
    int bestCut = NO_CUT;
    while (lowCut > 0 || highCut <= list.size()) {
      boolean low =
          highCut > list.size() || (lowCut > 0 && fraction - lowMass < highMass - fraction);
      int cut = low ? lowCut-- : highCut++;
      double uncertainty = uncertainty(low ? lowMass : highMass);
      double gain = uncertainty * questions.signal(cut);
      if (low && cut == lowSegment.start) {
        gain *= questions.log.repeatDiscount(lowSegment);
        lowSegment = lowSegment.lower;
      } else if (!low && cut == highSegment.end) {
        highSegment = highSegment.upper;
        gain *= questions.log.repeatDiscount(highSegment);
      } else {
        threshold *= THRESHOLD_DECAY;
      }
      if (gain > bestGain) {
        bestGain = gain;
        bestCut = cut;
      }
      if (bestGain >= uncertainty * threshold) {
        break;
      } else if (low) {
        lowMass -= posterior.density(lowSegment);
      } else {
        highMass += posterior.density(highSegment);
      }
    }
    return bestCut == NO_CUT ? NOT_ASKED : questions.ask(bestCut);
  }

  /**
   * Asks about the item's kind. The pivots are spread over the list, and are of the kind whose
   * answers best distinguish a good item from a bad one.
   */
  private void classify(int allowance) {
    boolean useBadPivots = matrix.kindSignal(BAD) > matrix.kindSignal(GOOD);
    double signal = matrix.kindSignal(useBadPivots ? BAD : GOOD);
    int spacing = list.size() / MAX_KIND_QUESTIONS;
    double fraction = 0;
    while (questions.asked() < allowance
        && uncertainty(posterior.probabilityBad()) * signal >= MIN_KIND_GAIN) {
      fraction = nextFraction(fraction);
      // A quarter of the spacing either way keeps the pivots of two questions apart.
      int from = questions.cachedRankNear((int) (fraction * list.size()), spacing / 4);
      int to = Math.min(list.size(), from + Math.min(MAX_PIVOT_SCAN, spacing));
      int pivot = pivotOfKind(from, to, useBadPivots);
      questions.ask(Math.min(list.size(), pivot + 1));
    }
  }

  /** The first rank in a range whose pivot is clearly of a kind, or else the most likely one. */
  private int pivotOfKind(int from, int to, boolean bad) {
    int best = from;
    for (int rank = from + 1;
        rank < to && Math.abs(list.tag(best) - (bad ? 1.0 : 0.0)) > KIND_TOLERANCE;
        rank++) {
      if ((list.tag(rank) > list.tag(best)) == bad) {
        best = rank;
      }
    }
    return best;
  }

  private static double nextFraction(double fraction) {
    double next = fraction + GOLDEN_STEP;
    return next < 1 ? next : next - 1;
  }

  /** Approximates the binary entropy: 1 for p = 0.5, and 0 for a certain outcome. */
  private static double uncertainty(double p) {
    return 4 * p * (1 - p);
  }
}
