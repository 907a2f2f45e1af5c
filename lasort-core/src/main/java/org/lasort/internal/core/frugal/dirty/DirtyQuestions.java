package org.lasort.internal.core.frugal.dirty;

import static org.lasort.internal.core.model.dirty.ConfusionMatrix.ABSTAINS;
import static org.lasort.internal.core.model.dirty.ConfusionMatrix.BAD;
import static org.lasort.internal.core.model.dirty.ConfusionMatrix.GOOD;

import org.lasort.IndexComparator;
import org.lasort.internal.core.model.dirty.AnswerLog;
import org.lasort.internal.core.model.dirty.ConfusionMatrix;
import org.lasort.internal.core.model.dirty.Posterior;
import org.lasort.internal.core.support.RankedList;

/**
 * Asks the predictor about one item at a time, counts the questions, and logs the answers. A
 * question is identified by its cut (see {@link Posterior}): the pivot of cut c has rank c - 1.
 */
sealed class DirtyQuestions permits FastPathQuestions {
  /** Returned instead of an answer if no question was worth asking. */
  static final int NOT_ASKED = -1;

  /** Low enough that both ends of the likely gap get confirmed, which reveals earlier errors. */
  static final double MIN_GAIN = 0.004;

  /** Each rejected pivot lowers the threshold for the next by this factor, so a scan ends soon. */
  static final double THRESHOLD_DECAY = 0.9;

  /** The number of neighbours scanned for a pivot of the right kind: two cache lines. */
  static final int MAX_PIVOT_SCAN = 16;

  /** The pivots. Each one's tag is its probability of being bad. */
  final RankedList list;

  final ConfusionMatrix matrix;
  final AnswerLog log;
  final Posterior posterior;

  private final IndexComparator dirty;
  private int item;
  private int asked;
  private double goodSignal;
  private double badSignal;

  DirtyQuestions(IndexComparator dirty, RankedList list, ConfusionMatrix matrix, AnswerLog log) {
    this.dirty = dirty;
    this.list = list;
    this.matrix = matrix;
    this.log = log;
    posterior = log.posterior();
  }

  void start(int item) {
    this.item = item;
    asked = 0;
    log.open();
  }

  int asked() {
    return asked;
  }

  /** Recomputes the signals of a good and a bad pivot, from the item's current kind estimate. */
  void updateSignals() {
    double pBadItem = posterior.probabilityBad();
    goodSignal = matrix.orderSignal(GOOD, pBadItem);
    badSignal = matrix.orderSignal(BAD, pBadItem);
  }

  /**
   * How informative an answer at a cut is about the order, from 0 to 1. It approximates the
   * information gain in bits, if the cut halves the posterior.
   */
  double signal(int cut) {
    return signalOf(list.tag(cut - 1));
  }

  double signalOf(double pBadPivot) {
    return goodSignal + pBadPivot * (badSignal - goodSignal);
  }

  /** An upper bound on the signal of any pivot. */
  double bestSignal() {
    return goodSignal > badSignal ? goodSignal : badSignal;
  }

  /** Asks at a cut, logs the answer and returns it. Each repeat swaps the two items. */
  int ask(int cut) {
    double pBadPivot = list.tag(cut - 1);
    int pivot = list.get(cut - 1);
    // Swaps the two on every other ask, without a branch, which would often be mispredicted.
    int swap = (item ^ pivot) & -(log.askCount(cut) & 1);
    int answer = compare(item ^ swap, pivot ^ swap);
    log.add(cut, answer, pBadPivot);
    return answer;
  }

  /** Asks at a cut with the item first, and leaves it to the caller to log the answer. */
  int askUnlogged(int cut) {
    return compare(item, list.get(cut - 1));
  }

  private int compare(int first, int second) {
    asked++;
    return ABSTAINS + Integer.signum(dirty.compare(first, second));
  }
}
