package org.lasort.internal.core.model.dirty;

import static org.lasort.internal.core.model.dirty.AnswerTable.ABSTAINS;
import static org.lasort.internal.core.model.dirty.AnswerTable.BAD;
import static org.lasort.internal.core.model.dirty.AnswerTable.FIRST_IS_GREATER;
import static org.lasort.internal.core.model.dirty.AnswerTable.FIRST_IS_LESS;
import static org.lasort.internal.core.model.dirty.AnswerTable.GOOD;
import static org.lasort.internal.core.model.dirty.AnswerTable.GREATER;

import java.util.Arrays;
import org.lasort.internal.core.support.RankedList;

/**
 * The dirty answers about one item. Each is weighed into the item's {@link Posterior} as it comes.
 * When the log is closed, the {@link PredictorModel} and the pivots' kinds learn from them. A log
 * can be opened again for another item, and several logs can share a model and a list.
 */
public final class AnswerLog {
  /** No item's kind is ever certain, so that later answers can still change it. */
  private static final double LEAST_BAD_CHANCE = 0.001;

  /** Situations less likely than this are not worth the time to count. */
  private static final double NEGLIGIBLE = 1e-4;

  /** The model learns from the first answer about a pair, and the first of each type of repeat. */
  private static final int KEPT = 1 + PredictorModel.REPEAT_TYPES;

  private final PredictorModel model;
  private final AnswerTable table;
  private final RankedList list;
  private final Posterior posterior;
  private int lowestAbstention;
  private int highestAbstention;

  // For each pivot, under the segment that starts at its cut: how often it was asked about, how
  // many proxies were, the answers kept, and the latest answer each way round.
  private final int[] askCounts;
  private final int[] proxyCounts;
  private final int[] keptAnswers;
  private final int[] latestAnswers;

  /** A log of answers about at most so many pivots. Each pivot's tag is its chance to be bad. */
  public AnswerLog(PredictorModel model, RankedList list, int mostPivots) {
    this.model = model;
    this.list = list;
    table = model.answers();
    posterior = new Posterior(mostPivots);
    askCounts = new int[mostPivots + 1];
    proxyCounts = new int[askCounts.length];
    keptAnswers = new int[KEPT * askCounts.length];
    latestAnswers = new int[2 * askCounts.length];
  }

  /** Starts on a new item. The list may not change until the log is closed. */
  public void open() {
    Arrays.fill(askCounts, 0, posterior.segments(), 0);
    Arrays.fill(proxyCounts, 0, posterior.segments(), 0);
    lowestAbstention = Integer.MAX_VALUE;
    highestAbstention = 0;
    posterior.reset(list.size() + 1, model.badShare());
  }

  /** What the answers so far say of the item. */
  public Posterior posterior() {
    return posterior;
  }

  /**
   * Proxies aside, the lowest cut at which the predictor could not tell, or a number above all
   * cuts.
   */
  public int lowestAbstention() {
    return lowestAbstention;
  }

  /** Proxies aside, the highest cut at which the predictor could not tell, or 0. */
  public int highestAbstention() {
    return highestAbstention;
  }

  /** What asking again at the cut where a segment starts is worth, beside a new question. */
  public double repeatWorth(Segment segment) {
    double fresh = model.freshness(askCounts[segment.id]);
    return fresh * fresh;
  }

  /** How often a cut has been asked about. Each repeat must turn the pair round. */
  public int asksAt(int cut) {
    return askCounts[posterior.cutAt(cut).id];
  }

  /** Weighs an answer about the pivot at a cut, which is bad with some chance. */
  public void add(int cut, int answer, double badPivot) {
    if (answer == ABSTAINS) {
      lowestAbstention = Math.min(lowestAbstention, cut);
      highestAbstention = Math.max(highestAbstention, cut);
    }
    int segment = posterior.cutAt(cut).id;
    int earlier = askCounts[segment]++;
    int turned = earlier & 1;
    double fresh = 1;
    double copied = 0;
    if (earlier == 0) {
      latestAnswers[2 * segment + 1] = GREATER - answer;
    } else {
      fresh = model.freshness(earlier);
      copied = answer == latestAnswers[2 * segment + turned] ? 1 - fresh : 0;
    }
    latestAnswers[2 * segment + turned] = answer;
    if (earlier < KEPT) {
      keptAnswers[KEPT * segment + earlier] = answer;
    }
    weigh(answer, turned * FIRST_IS_GREATER, badPivot, fresh, copied);
  }

  /**
   * The next cut that can serve as a <em>proxy</em> for the one at which a segment starts: if there
   * is next to no mass between the two, an answer about one can be weighed at the other.
   */
  public int nextProxy(Segment segment) {
    return segment.start + proxyCounts[segment.id] + 1;
  }

  /**
   * Weighs an answer about that proxy, and keeps no record of it. So nothing is learned from it,
   * and if the same pivot is asked about again, that counts as a new question.
   */
  public void addProxy(Segment segment, int answer, double badPivot) {
    proxyCounts[segment.id]++;
    posterior.cutAt(segment.start);
    weigh(answer, FIRST_IS_LESS, badPivot, 1, 0);
  }

  /**
   * Weighs an answer at the latest cut.
   *
   * @param ifBelow the situation of a good item below that cut, with a good pivot
   * @param fresh the chance that the predictor answered afresh
   * @param copied the chance that it gave this answer as a copy of an earlier one
   */
  private void weigh(int answer, int ifBelow, double badPivot, double fresh, double copied) {
    int ifAbove = ifBelow ^ FIRST_IS_GREATER;
    posterior.weigh(
        copied + fresh * table.chance(answer, ifBelow, badPivot),
        copied + fresh * table.chance(answer, ifAbove, badPivot),
        copied + fresh * table.chance(answer, ifBelow + BAD, badPivot),
        copied + fresh * table.chance(answer, ifAbove + BAD, badPivot));
  }

  /**
   * Closes the log of an item whose gap is not known, so the posterior stands in for the truth.
   * Returns the chance that the item is bad.
   */
  public double close() {
    if (model.learnsFromNext()) {
      countAll();
    }
    return bounded(posterior.badChance());
  }

  /** The same for an item whose true gap was found. */
  public double close(int gap) {
    if (model.learnsFromNext()) {
      posterior.settle(gap);
      countAll();
    }
    return bounded(posterior.badChanceAt(gap));
  }

  /** The expectation step: each pivot's answers count in all four situations of the item. */
  private void countAll() {
    double bad = Math.min(1, posterior.badChance());
    double goodBelow = 0;
    double badBelow = 0;
    for (Segment lower = posterior.first(); lower.end < posterior.gaps(); lower = lower.upper) {
      goodBelow += (lower.end - lower.start) * posterior.goodDensity(lower);
      badBelow += (lower.end - lower.start) * posterior.badDensity(lower);
      int segment = lower.upper.id;
      int rank = lower.end - 1;
      double before = list.tag(rank);
      double after =
          count(segment, FIRST_IS_LESS + GOOD, goodBelow, before)
              + count(segment, FIRST_IS_LESS + BAD, badBelow, before)
              + count(segment, FIRST_IS_GREATER + GOOD, 1 - bad - goodBelow, before)
              + count(segment, FIRST_IS_GREATER + BAD, bad - badBelow, before);
      list.setTag(rank, bounded(after));
    }
    model.countItem(bad);
  }

  /**
   * Counts a pivot's answers in a situation that has some chance. Returns the part of that chance
   * in which the pivot is bad.
   */
  private double count(int segment, int situation, double chance, double badBefore) {
    if (chance < NEGLIGIBLE) {
      return 0;
    }
    int answer = keptAnswers[KEPT * segment];
    double badPivot =
        badBefore
            * table.chance(answer, situation + BAD)
            / table.chance(answer, situation, badBefore);
    table.count(answer, situation, chance * (1 - badPivot));
    table.count(answer, situation + BAD, chance * badPivot);
    for (int earlier = 1; earlier < Math.min(KEPT, askCounts[segment]); earlier++) {
      int turned = earlier & 1;
      int copy = turned == 0 ? answer : GREATER - answer;
      model.countRepeat(
          earlier,
          keptAnswers[KEPT * segment + earlier] == copy ? 0 : chance,
          chance * (1 - table.chance(copy, situation ^ (turned * FIRST_IS_GREATER), badPivot)));
    }
    return chance * badPivot;
  }

  private static double bounded(double chance) {
    return chance < LEAST_BAD_CHANCE ? LEAST_BAD_CHANCE : Math.min(1 - LEAST_BAD_CHANCE, chance);
  }
}
