package org.lasort.internal.core.frugal.dirty;

import static org.lasort.internal.core.frugal.dirty.DirtyQuestions.LEAST_WORTH;
import static org.lasort.internal.core.frugal.dirty.DirtyQuestions.NOT_ASKED;
import static org.lasort.internal.core.frugal.dirty.DirtyQuestions.PATIENCE;
import static org.lasort.internal.core.frugal.dirty.DirtyQuestions.REACH;
import static org.lasort.internal.core.model.dirty.AnswerTable.ABSTAINS;
import static org.lasort.internal.core.model.dirty.AnswerTable.BAD;
import static org.lasort.internal.core.model.dirty.AnswerTable.GOOD;

import org.lasort.internal.core.model.dirty.AnswerTable;
import org.lasort.internal.core.model.dirty.Posterior;
import org.lasort.internal.core.model.dirty.Segment;
import org.lasort.internal.core.support.Bits;
import org.lasort.internal.core.support.RankedList;

/**
 * Chooses the dirty questions about an item, by probabilistic bisection. A question's worth is how
 * evenly it splits the posterior, times how far an answer about that pivot can be trusted. The
 * search asks the best question near the median until none is worth asking, and then a few that
 * show the item's kind, so that later searches know whether it makes a good pivot.
 *
 * <p>The calls to {@link QuickQuestions} only save time. The method works without them.
 */
final class DirtySearch {
  /** Questions about an item's kind end when it is about 99% certain. */
  private static final double LEAST_KIND_WORTH = 0.02;

  /** More questions about its kind than these gain little. */
  private static final int MOST_KIND_QUESTIONS = 12;

  /** Such a question takes the first pivot whose own kind is in no more doubt than this. */
  private static final double CLEAR_KIND = 0.1;

  /** Steps of the golden ratio spread evenly over the unit interval, however many are taken. */
  private static final double GOLDEN_STEP = 0.6180339887498949;

  /**
   * An item is given up only if it would be hopeless with this many times its chance to be good.
   */
  private static final double OPTIMISM = 10;

  private static final int NO_CUT = 0;

  private final DirtyQuestions questions;
  private final QuickQuestions quick;
  private final AnswerTable table;
  private final Posterior posterior;
  private final RankedList list;

  /** The quantile that was last tried after an abstention. */
  private double elsewhere;

  DirtySearch(QuickQuestions quick) {
    this.quick = quick;
    questions = quick;
    table = questions.table;
    posterior = questions.posterior;
    list = questions.list;
  }

  /**
   * Opens the answer log of an item and asks at most {@code allowance} questions. If only the exact
   * gap is of use, it gives up once the answers are too weak to find that within the allowance.
   *
   * @return how many it asked
   */
  int search(int item, int allowance, boolean exactOnly) {
    questions.start(item);
    if (list.size() > 0 && allowance > 0) {
      double leastSignal = exactOnly ? (Bits.length(list.size()) - 1.0) / allowance : 0;
      quick.bisect(allowance);
      locate(allowance, leastSignal);
      int asked = questions.asked();
      classify(Math.min(allowance, asked + MOST_KIND_QUESTIONS));
      if (questions.asked() > asked) {
        // The item's kind changes how far the earlier answers can be trusted.
        locate(allowance, leastSignal);
      }
    }
    assert questions.asked() <= allowance;
    return questions.asked();
  }

  /** Asks about the item's gap. */
  private void locate(int allowance, double leastSignal) {
    int answer = NOT_ASKED;
    while (questions.asked() < allowance && !isHopeless(leastSignal)) {
      questions.updateSignals();
      if (answer == ABSTAINS) {
        // That left the median where it was, and the predictor may be as unsure of the pivot's
        // neighbours. So the next question goes elsewhere.
        elsewhere = nextShare(elsewhere);
        answer = askBestNear(posterior.quantile(elsewhere), elsewhere);
      } else {
        int median = posterior.quantile(0.5);
        answer = quick.askNear(median);
        answer = answer == NOT_ASKED ? askBestNear(median, 0.5) : answer;
        if (answer == NOT_ASKED) {
          return;
        }
      }
      if (answer != ABSTAINS && answer != NOT_ASKED) {
        answer = quick.askProxies(allowance);
      }
    }
  }

  private boolean isHopeless(double leastSignal) {
    double badAtBest = 1 - OPTIMISM * (1 - posterior.badChance());
    return table.placeSignal(GOOD, badAtBest > 0 ? badAtBest : 0) < leastSignal;
  }

  /**
   * Tries the cuts outwards from the quantile that was just found, until no farther one is likely
   * to be better. Asks at the best, if that is worth asking.
   */
  private int askBestNear(int quantile, double share) {
    int gap = quick.cachedGapNear(quantile);
    int lowCut = gap;
    int highCut = gap + 1;
    Segment lowSegment = posterior.cursor();
    Segment highSegment = lowSegment;
    assert lowSegment.start <= gap && gap < lowSegment.end;
    double lowMass = posterior.massBefore(lowCut);
    double highMass = lowMass + posterior.cursorDensity();
    double standard = questions.bestSignal();
    double bestWorth = LEAST_WORTH;
    int bestCut = NO_CUT;
    while (lowCut > 0 || highCut <= list.size()) {
      boolean low = highCut > list.size() || (lowCut > 0 && share - lowMass < highMass - share);
      int cut = low ? lowCut-- : highCut++;
      double evenness = evenness(low ? lowMass : highMass);
      double worth = evenness * questions.signal(cut);
      if (low && cut == lowSegment.start) {
        worth *= questions.log.repeatWorth(lowSegment);
        lowSegment = lowSegment.lower;
      } else if (!low && cut == highSegment.end) {
        highSegment = highSegment.upper;
        worth *= questions.log.repeatWorth(highSegment);
      } else {
        standard *= PATIENCE;
      }
      if (worth > bestWorth) {
        bestWorth = worth;
        bestCut = cut;
      }
      if (bestWorth >= evenness * standard) {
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
   * Asks about the item's kind, with pivots from all over the list, of the kind whose answers best
   * tell a good item from a bad one.
   */
  private void classify(int allowance) {
    boolean withBad = table.kindSignal(BAD) > table.kindSignal(GOOD);
    double signal = table.kindSignal(withBad ? BAD : GOOD);
    int spacing = list.size() / MOST_KIND_QUESTIONS;
    double share = 0;
    while (questions.asked() < allowance
        && evenness(posterior.badChance()) * signal >= LEAST_KIND_WORTH) {
      share = nextShare(share);
      // A quarter of the spacing either way keeps the pivots of two questions apart.
      int from = quick.cachedRankNear((int) (share * list.size()), spacing / 4);
      int pivot = clearest(from, Math.min(list.size(), from + Math.min(REACH, spacing)), withBad);
      questions.ask(Math.min(list.size(), pivot + 1));
    }
  }

  /** The first of some ranks whose pivot is clearly of a kind, or else the likeliest to be. */
  private int clearest(int from, int to, boolean bad) {
    int best = from;
    for (int rank = from + 1;
        rank < to && Math.abs(list.tag(best) - (bad ? 1.0 : 0.0)) > CLEAR_KIND;
        rank++) {
      if ((list.tag(rank) > list.tag(best)) == bad) {
        best = rank;
      }
    }
    return best;
  }

  private static double nextShare(double share) {
    double next = share + GOLDEN_STEP;
    return next < 1 ? next : next - 1;
  }

  /** 1 for an even chance and 0 for a certainty: close to the entropy, and quicker to work out. */
  private static double evenness(double chance) {
    return 4 * chance * (1 - chance);
  }
}
