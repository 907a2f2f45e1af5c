package org.lasort.internal.judge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.lasort.internal.io.answers.Winner;

/**
 * The outcome of each pair of rows, from the answers on it. Where a pair has several, the majority
 * counts. If they cancel out, the prediction decides, or else the order of the file: calling the
 * two equal would also merge them with every row that either is equal to. Thread-safe.
 *
 * <p>Rows with the same key have the same text. They are equal, and share their answers.
 */
final class Verdicts {
  /** The answers on a pair that was shown one way round. */
  private record Tally(int signs, int winners, int skips, int answers) {
    static final Tally NONE = new Tally(0, 0, 0, 0);

    Tally plus(Tally other) {
      return new Tally(
          signs + other.signs,
          winners + other.winners,
          skips + other.skips,
          answers + other.answers);
    }
  }

  /** One answer, on two rows that are no copies of earlier ones. */
  record Reply(Pair pair, Winner winner) {}

  private final TextTable rows;
  private final boolean bothWays;
  private final Map<Pair, Tally> tallies = new LinkedHashMap<>();

  /** For each row, how many answers and how many skips it has. */
  private final int[] judged;

  private final int[] skipped;
  private final List<Reply> replies = new ArrayList<>();

  /** With {@code bothWays}, a pair is decided only once it has been shown each way round. */
  Verdicts(TextTable rows, boolean bothWays) {
    this.rows = rows;
    this.bothWays = bothWays;
    judged = new int[rows.items().size()];
    skipped = new int[judged.length];
  }

  /** The first row with the same key as a row. */
  int original(int row) {
    return rows.indexOf(rows.items().get(row).key());
  }

  private Pair original(Pair pair) {
    return new Pair(original(pair.first()), original(pair.second()));
  }

  synchronized Reply add(Pair shown, Winner winner) {
    Pair pair = original(shown);
    boolean isSkip = winner == Winner.SKIP;
    tallies.merge(
        pair, new Tally(winner.sign(), Math.abs(winner.sign()), isSkip ? 1 : 0, 1), Tally::plus);
    int[] counts = isSkip ? skipped : judged;
    counts[pair.first()]++;
    counts[pair.second()]++;
    Reply reply = new Reply(pair, winner);
    replies.add(reply);
    return reply;
  }

  private Tally tally(Pair pair) {
    return tallies.getOrDefault(original(pair), Tally.NONE);
  }

  /** The order in which a pair must be shown next, if it is neither decided nor skipped. */
  synchronized Optional<Pair> nextToShow(Pair pair) {
    Tally own = tally(pair);
    Tally swapped = tally(pair.swapped());
    if (original(pair.first()) == original(pair.second()) || hasSkip(pair)) {
      return Optional.empty();
    }
    if (own.answers() == 0 && (bothWays || swapped.answers() == 0)) {
      return Optional.of(pair);
    }
    return bothWays && swapped.answers() == 0 ? Optional.of(pair.swapped()) : Optional.empty();
  }

  /** The sign of a pair; empty if it must still be shown, or if the judge has only skipped it. */
  synchronized OptionalInt sign(Pair pair) {
    if (nextToShow(pair).isPresent() || isSkipped(pair)) {
      return OptionalInt.empty();
    }
    int margin = tally(pair).signs() - tally(pair.swapped()).signs();
    return OptionalInt.of(cancelsOut(pair) ? predicted(pair) : Integer.signum(margin));
  }

  /** Whether a pair has not been shown this way round, nor skipped either way. */
  synchronized boolean isNew(Pair pair) {
    return tally(pair).answers() == 0 && !hasSkip(pair);
  }

  synchronized boolean hasSkip(Pair pair) {
    return tally(pair).skips() + tally(pair.swapped()).skips() > 0;
  }

  synchronized List<Reply> replies() {
    return List.copyOf(replies);
  }

  /** Whether the judge has skipped a pair, and said nothing else of it. */
  synchronized boolean isSkipped(Pair pair) {
    Tally both = tally(pair).plus(tally(pair.swapped()));
    return both.skips() > 0 && both.skips() == both.answers();
  }

  private boolean cancelsOut(Pair pair) {
    Tally own = tally(pair);
    Tally swapped = tally(pair.swapped());
    return own.signs() == swapped.signs() && own.winners() + swapped.winners() > 0;
  }

  /** The sign of a pair by the prediction, or else by the order of the file. */
  int predicted(Pair pair) {
    int sign =
        Double.compare(
            rows.items().get(pair.first()).score(), rows.items().get(pair.second()).score());
    return sign == 0 ? Integer.compare(pair.first(), pair.second()) : sign;
  }

  /** Each pair that has been shown, once, in the order of their first answers. */
  synchronized List<Pair> pairs() {
    Set<Pair> pairs = new LinkedHashSet<>();
    tallies.keySet().stream().filter(pair -> !pairs.contains(pair.swapped())).forEach(pairs::add);
    return List.copyOf(pairs);
  }

  /** Whether the judge has said anything but "skip" about a row. */
  synchronized boolean isJudged(int row) {
    return judged[original(row)] > 0;
  }

  synchronized int skips(int row) {
    return skipped[original(row)];
  }

  synchronized int answers() {
    return replies.size();
  }

  synchronized long skippedPairs() {
    return pairs().stream().filter(this::isSkipped).count();
  }

  synchronized long cancelledPairs() {
    return pairs().stream().filter(this::cancelsOut).count();
  }
}
