package org.lasort.internal.core.frugal.dirty;

import static org.lasort.internal.core.model.dirty.AnswerTable.ABSTAINS;
import static org.lasort.internal.core.model.dirty.AnswerTable.BAD;
import static org.lasort.internal.core.model.dirty.AnswerTable.GOOD;

import org.lasort.IndexComparator;
import org.lasort.internal.core.model.dirty.AnswerLog;
import org.lasort.internal.core.model.dirty.AnswerTable;
import org.lasort.internal.core.model.dirty.Posterior;
import org.lasort.internal.core.support.RankedList;

/**
 * Asks the predictor about one item at a time, counts the questions, and logs the answers. A
 * question names a <em>cut</em>: cut c parts the gaps c - 1 and c, so its pivot has rank c - 1.
 */
sealed class DirtyQuestions permits QuickQuestions {
  /** In place of an answer. */
  static final int NOT_ASKED = -1;

  /** Low enough to confirm both bounds, which is how errors made on the way come to light. */
  static final double LEAST_WORTH = 0.004;

  /** Each pivot passed over lowers the standard by this factor, which keeps a choice short. */
  static final double PATIENCE = 0.9;

  /** How many neighbours are tried for a pivot of the right kind: two cache lines. */
  static final int REACH = 16;

  /** The pivots. Each one's tag is its chance to be bad. */
  final RankedList list;

  final AnswerTable table;
  final AnswerLog log;
  final Posterior posterior;

  private final IndexComparator dirty;
  private int item;
  private int asked;
  private double goodSignal;
  private double badSignal;

  DirtyQuestions(IndexComparator dirty, RankedList list, AnswerTable table, AnswerLog log) {
    this.dirty = dirty;
    this.list = list;
    this.table = table;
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

  /** Brings the signals up to date with what the answers so far say of the item's kind. */
  void updateSignals() {
    double badItem = posterior.badChance();
    goodSignal = table.placeSignal(GOOD, badItem);
    badSignal = table.placeSignal(BAD, badItem);
  }

  /**
   * What an answer at a cut says of the order, from 0 to 1. It is about the bits that the question
   * is worth, if it splits the posterior evenly.
   */
  double signal(int cut) {
    return signalOf(list.tag(cut - 1));
  }

  /** The signal of a pivot that is bad with some chance. */
  double signalOf(double badPivot) {
    return goodSignal + badPivot * (badSignal - goodSignal);
  }

  /** The most that any pivot's signal can be. */
  double bestSignal() {
    return goodSignal > badSignal ? goodSignal : badSignal;
  }

  /** Asks at a cut, and returns the answer. Each repeat turns the pair round. */
  int ask(int cut) {
    double badPivot = list.tag(cut - 1);
    int pivot = list.get(cut - 1);
    // Swaps the two on every other ask, without a branch, which would often be mispredicted.
    int swap = (item ^ pivot) & -(log.asksAt(cut) & 1);
    int answer = compare(item ^ swap, pivot ^ swap);
    log.add(cut, answer, badPivot);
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
