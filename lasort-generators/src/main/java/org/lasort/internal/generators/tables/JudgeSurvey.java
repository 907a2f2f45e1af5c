package org.lasort.internal.generators.tables;

/** Counts how recorded answers err, against the truth and against each other. */
public final class JudgeSurvey {
  /** If there are more triples of items than this, only a sample is searched for cycles. */
  private static final double MAX_TRIPLES = 20e6;

  private final long[] decided = new long[Integer.SIZE];
  private final long[] wrong = new long[Integer.SIZE];
  private final int answers;
  private long pairs;
  private long repeated;
  private long split;
  private long ties;
  private long firstWon;
  private long firstWasBetter;
  private long triples;
  private long cycles;

  /** The ranks are those within each group. */
  JudgeSurvey(Votes votes, RecordedJudge judge, int[] ranks) {
    answers = votes.size();
    for (int vote = 0, end; vote < votes.size(); vote = end) {
      end = votes.endOfPair(vote);
      pairs++;
      repeated += end - vote > 1 ? 1 : 0;
      split += votes.sign(vote) == votes.sign(end - 1) ? 0 : 1;
    }
    for (int vote = 0; vote < votes.size(); vote++) {
      count(
          votes.sign(vote),
          ranks[votes.low(vote)] - ranks[votes.high(vote)],
          votes.highWasFirst(vote) ? 1 : -1);
    }
    countCycles(judge, ranks.length);
  }

  /** Counts one answer. {@code signOfFirst} is the sign of a win for the item shown first. */
  private void count(int sign, int difference, int signOfFirst) {
    if (sign == 0) {
      ties++;
    } else if (difference != 0) {
      int bucket = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(Math.abs(difference));
      decided[bucket]++;
      wrong[bucket] += sign == Integer.signum(difference) ? 0 : 1;
      firstWon += sign == signOfFirst ? 1 : 0;
      firstWasBetter += Integer.signum(difference) == signOfFirst ? 1 : 0;
    }
  }

  private void countCycles(RecordedJudge judge, int items) {
    double all = 0;
    for (int item = 0; item < items; item++) {
      all += judge.laterPartners(item) * (judge.laterPartners(item) - 1.0) / 2;
    }
    // A fixed stride through the triples, which visits them all if they are few.
    long stride = (long) Math.ceil(Math.max(1, all / MAX_TRIPLES));
    long next = 0;
    for (int item = 0; item < items; item++) {
      for (int k = 1; k < judge.laterPartners(item); k++) {
        for (; next < k; next += stride) {
          examine(judge, item, judge.laterPartner(item, (int) next), judge.laterPartner(item, k));
        }
        next -= k;
      }
    }
  }

  private void examine(RecordedJudge judge, int a, int b, int c) {
    int[] signs = {judge.compare(a, b), judge.compare(b, c), judge.compare(c, a)};
    if (signs[0] * signs[1] * signs[2] != 0) {
      triples++;
      cycles += signs[0] == signs[1] && signs[1] == signs[2] ? 1 : 0;
    }
  }

  public long answers() {
    return answers;
  }

  /** The pairs that have an answer. */
  public long pairs() {
    return pairs;
  }

  /** The pairs that have several answers. */
  public long repeated() {
    return repeated;
  }

  /** The pairs whose answers differ. */
  public long split() {
    return split;
  }

  public long ties() {
    return ties;
  }

  /**
   * The answers that name a winner of two items whose distance is at least 2^bucket places and less
   * than 2^(bucket + 1).
   */
  public long decided(int bucket) {
    return decided[bucket];
  }

  /** The decided answers of a bucket that name the wrong winner. */
  public long wrong(int bucket) {
    return wrong[bucket];
  }

  /** Of the decided answers of all buckets, those for the item shown first. */
  public long firstWon() {
    return firstWon;
  }

  /** The decided answers in which the item shown first truly belongs nearer the top. */
  public long firstWasBetter() {
    return firstWasBetter;
  }

  /** The triples examined in which each pair has a winner. */
  public long triples() {
    return triples;
  }

  public long cycles() {
    return cycles;
  }
}
