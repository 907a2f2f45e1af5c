package org.lasort.internal.frugaldirty;

import static org.lasort.internal.frugaldirty.AnswerTable.ABSTAINS;
import static org.lasort.internal.frugaldirty.AnswerTable.FIRST_IS_GREATER;
import static org.lasort.internal.frugaldirty.AnswerTable.GREATER;
import static org.lasort.internal.frugaldirty.AnswerTable.SOUND;
import static org.lasort.internal.frugaldirty.AnswerTable.SUSPECT;

import java.util.Arrays;
import org.lasort.IndexComparator;

/**
 * The dirty answers about one item. It asks, weighs each answer into the posterior, and at the end
 * may mark the answers, from which the model and the pivots' suspicions learn.
 */
final class Hearing {
  /** Far more than the default budget gives; it bounds the work on an item whatever the budget. */
  static final int MAX_ASKS = 512;

  /** No item's kind is ever certain, so that later answers can still change it. */
  private static final double LEAST_SUSPICION = 0.001;

  /** Situations less likely than this are not worth the time to count. */
  private static final double NEGLIGIBLE = 1e-4;

  /** The first answer about a pair, and the first of each kind of repeat. */
  private static final int MARKED = 1 + JudgeModel.KINDS_OF_REPEAT;

  private final IndexComparator dirty;
  private final JudgeModel model;
  private final AnswerTable table;
  private final Posterior posterior;
  private final PivotList list;
  private int item;
  private int asks;
  private int lowestAbstention;
  private int highestAbstention;

  // For each pivot, under the segment that starts at its cut: how often it was asked about, how
  // many stood in for it, the answers to be marked, and the latest answer each way round.
  private final int[] askCounts;
  private final int[] standIns;
  private final int[] earlyAnswers;
  private final int[] latestAnswers;

  // Answers not yet weighed. They come from one bisection, so there are few.
  private final int[] pendingCuts = new int[Long.SIZE];
  private final int[] pendingAnswers = new int[Long.SIZE];
  private final double[] pendingSuspicions = new double[Long.SIZE];
  private int pending;

  Hearing(IndexComparator dirty, JudgeModel model, Posterior posterior, PivotList list) {
    this.dirty = dirty;
    this.model = model;
    this.posterior = posterior;
    this.list = list;
    table = model.answers();
    askCounts = new int[posterior.capacity()];
    standIns = new int[posterior.capacity()];
    earlyAnswers = new int[MARKED * posterior.capacity()];
    latestAnswers = new int[2 * posterior.capacity()];
  }

  void open(int item) {
    Arrays.fill(askCounts, 0, posterior.segments(), 0);
    Arrays.fill(standIns, 0, posterior.segments(), 0);
    this.item = item;
    asks = 0;
    lowestAbstention = Integer.MAX_VALUE;
    highestAbstention = 0;
    posterior.reset(list.size() + 1, model.suspectShare());
  }

  int asks() {
    return asks;
  }

  /** The lowest cut at which the judge could not tell, or a number above all cuts. */
  int lowestAbstention() {
    return lowestAbstention;
  }

  /** The highest cut at which the judge could not tell, or 0. */
  int highestAbstention() {
    return highestAbstention;
  }

  /** What asking again at the cut where a segment starts is worth, beside a new question. */
  double novelty(Segment segment) {
    double fresh = model.freshness(askCounts[segment.id]);
    return fresh * fresh;
  }

  /** Asks about the pivot at a cut, and returns the answer. Each repeat turns the pair round. */
  int ask(int cut) {
    int pivot = list.item(cut - 1);
    double suspicion = list.suspicion(cut - 1);
    Segment segment = posterior.cutAt(cut);
    // No branch, as it would often be mispredicted.
    int swap = (item ^ pivot) & -(askCounts[segment.id] & 1);
    int answer = judge(item ^ swap, pivot ^ swap);
    note(segment, answer, suspicion);
    return answer;
  }

  /** The first cut within a segment whose pivot has not yet stood in. */
  int standIn(Segment segment) {
    return segment.start + standIns[segment.id] + 1;
  }

  /** Asks about that pivot, and weighs the answer at the segment's start. It is never marked. */
  int askStandIn(Segment segment) {
    int rank = segment.start + standIns[segment.id]++;
    int answer = judge(item, list.item(rank));
    posterior.cutAt(segment.start);
    weigh(answer, SOUND, list.suspicion(rank), 1, 0);
    return answer;
  }

  /** Asks about a new pivot, but leaves the posterior as it is until {@link #catchUp}. */
  int askAhead(int cut) {
    int answer = judge(item, list.item(cut - 1));
    pendingCuts[pending] = cut;
    pendingSuspicions[pending] = list.suspicion(cut - 1);
    pendingAnswers[pending++] = answer;
    return answer;
  }

  void catchUp() {
    for (int k = 0; k < pending; k++) {
      note(posterior.cutAt(pendingCuts[k]), pendingAnswers[k], pendingSuspicions[k]);
    }
    pending = 0;
  }

  private int judge(int first, int second) {
    asks++;
    return ABSTAINS + Integer.signum(dirty.compare(first, second));
  }

  private void note(Segment upper, int answer, double suspicion) {
    if (answer == ABSTAINS) {
      lowestAbstention = Math.min(lowestAbstention, upper.start);
      highestAbstention = Math.max(highestAbstention, upper.start);
    }
    int segment = upper.id;
    int earlier = askCounts[segment]++;
    int turned = earlier & 1;
    double fresh = 1;
    double echo = 0;
    if (earlier == 0) {
      latestAnswers[2 * segment + 1] = GREATER - answer;
    } else {
      fresh = model.freshness(earlier);
      echo = answer == latestAnswers[2 * segment + turned] ? 1 - fresh : 0;
    }
    latestAnswers[2 * segment + turned] = answer;
    if (earlier < MARKED) {
      earlyAnswers[MARKED * segment + earlier] = answer;
    }
    weigh(answer, turned * FIRST_IS_GREATER, suspicion, fresh, echo);
  }

  /** Weighs an answer at the latest cut, given the situation of a sound item below that cut. */
  private void weigh(int answer, int below, double suspicion, double fresh, double echo) {
    int above = below ^ FIRST_IS_GREATER;
    posterior.weigh(
        echo + fresh * table.chance(answer, below, suspicion),
        echo + fresh * table.chance(answer, above, suspicion),
        echo + fresh * table.chance(answer, below + SUSPECT, suspicion),
        echo + fresh * table.chance(answer, above + SUSPECT, suspicion));
  }

  /**
   * Ends the hearing of an item whose gap is not known, so the posterior stands in for the truth.
   * Returns the chance that the item is suspect.
   */
  double close() {
    if (model.wantsMarks()) {
      markAll();
    }
    return bounded(posterior.suspicion());
  }

  /** The same for an item whose true gap was found. */
  double close(int gap) {
    if (model.wantsMarks()) {
      posterior.settle(gap);
      markAll();
    }
    return bounded(posterior.suspicionAt(gap));
  }

  private void markAll() {
    double suspicion = Math.min(1, posterior.suspicion());
    double soundBelow = 0;
    double suspectBelow = 0;
    for (Segment lower = posterior.first(); lower.end < posterior.gaps(); lower = lower.upper) {
      soundBelow += (lower.end - lower.start) * posterior.soundDensity(lower);
      suspectBelow += (lower.end - lower.start) * posterior.suspectDensity(lower);
      int segment = lower.upper.id;
      int rank = lower.end - 1;
      double before = list.suspicion(rank);
      double after =
          mark(segment, SOUND, soundBelow, before)
              + mark(segment, SUSPECT, suspectBelow, before)
              + mark(segment, FIRST_IS_GREATER + SOUND, 1 - suspicion - soundBelow, before)
              + mark(segment, FIRST_IS_GREATER + SUSPECT, suspicion - suspectBelow, before);
      list.setSuspicion(rank, bounded(after));
    }
    model.countItem(suspicion);
  }

  /**
   * Counts a pivot's answers in a situation that has some chance. Returns the part of that chance
   * in which the pivot is suspect.
   */
  private double mark(int segment, int situation, double weight, double pivotSuspicion) {
    if (weight < NEGLIGIBLE) {
      return 0;
    }
    int answer = earlyAnswers[MARKED * segment];
    double suspicion =
        pivotSuspicion
            * table.chance(answer, situation + SUSPECT)
            / table.chance(answer, situation, pivotSuspicion);
    table.count(answer, situation, weight * (1 - suspicion));
    table.count(answer, situation + SUSPECT, weight * suspicion);
    for (int earlier = 1; earlier < Math.min(MARKED, askCounts[segment]); earlier++) {
      int turned = earlier & 1;
      int echo = turned == 0 ? answer : GREATER - answer;
      model.countRepeat(
          earlier,
          earlyAnswers[MARKED * segment + earlier] == echo ? 0 : weight,
          weight * (1 - table.chance(echo, situation ^ (turned * FIRST_IS_GREATER), suspicion)));
    }
    return weight * suspicion;
  }

  private static double bounded(double suspicion) {
    return suspicion < LEAST_SUSPICION ? LEAST_SUSPICION : Math.min(1 - LEAST_SUSPICION, suspicion);
  }
}
