package org.lasort.internal.generators.tables;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.io.InputException;
import org.lasort.internal.io.TerminalText;
import org.lasort.internal.io.table.Dialect;
import org.lasort.internal.io.table.Names;

/**
 * Where a table is and what to take from it: the command line's {@code --data} and its companions.
 * {@link TableWorkload#load} checks the combination.
 *
 * @param file the table, or the newer of two snapshots
 * @param previous the older snapshot
 * @param key the columns that identify an item
 * @param period the column that says which period a row belongs to
 * @param value the column to sort by, with {@code period} or {@code previous}
 * @param previousValue that column in the older snapshot, if it differs
 * @param truth the column or period with the true values
 * @param prediction the columns or periods with predicted values
 * @param group the column whose values split the rows into lists
 * @param answers a file of recorded answers, in place of a prediction
 * @param judgeAnswers a file of recorded answers, as the judge of rankings
 * @param dialect how the files are written
 */
public record TableSource(
    Path file,
    @Nullable Path previous,
    List<String> key,
    @Nullable String period,
    @Nullable String value,
    @Nullable String previousValue,
    @Nullable String truth,
    List<String> prediction,
    @Nullable String group,
    @Nullable Path answers,
    @Nullable Path judgeAnswers,
    Dialect dialect) {

  /** Copies the lists. */
  public TableSource {
    key = List.copyOf(key);
    prediction = List.copyOf(prediction);
  }

  /** Refuses flags that fit no form of table: columns, periods or two snapshots. */
  void check() {
    require(previous != null || previousValue == null, "--previous-value needs --previous");
    if (answers != null) {
      checkWithAnswers();
    }
    require(
        judgeAnswers == null || keyWithinGroup().size() == 1,
        "--judge-answers needs --key with the one column whose values the answers name");
    boolean predicted = answers != null || judgeAnswers != null || !prediction.isEmpty();
    if (previous != null) {
      require(!key.isEmpty() && value != null, "--previous needs --key and --value");
      require(
          period == null && truth == null && prediction.isEmpty(),
          "with --previous the files are truth and prediction: "
              + "leave out --truth, --prediction and --period");
    } else if (period != null) {
      require(!key.isEmpty() && value != null, "--period needs --key and --value");
      require(
          truth != null && predicted,
          "--period needs --truth and --prediction, each naming periods such as 2020");
    } else {
      require(value == null, "--value needs --period or --previous; else use --truth for it");
      require(
          judgeAnswers == null || truth != null || !prediction.isEmpty(),
          "--judge-answers needs --truth, --prediction or both");
      require(
          (truth != null || judgeAnswers != null) && predicted,
          "--data needs --truth and --prediction, or --previous with --key and --value");
    }
    checkNames("--key", key);
    checkNames("--prediction", prediction);
    checkName("--truth", truth);
    checkName("--group", group);
    checkName("--period", period);
    checkName("--value", value);
    checkName("--previous-value", previousValue);
  }

  private void checkWithAnswers() {
    require(
        prediction.isEmpty() && previous == null,
        "with --answers those are the prediction: leave out --prediction and --previous");
    require(truth != null, "--answers needs --truth, the order to judge them by");
    require(
        keyWithinGroup().size() == 1,
        "--answers needs --key with the one column whose values the answers name");
  }

  /** The columns that tell the items of one group apart. */
  List<String> keyWithinGroup() {
    return key.stream()
        .filter(name -> group == null || !Names.fold(name).equals(Names.fold(group)))
        .toList();
  }

  private static void checkNames(String flag, List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      checkName(flag, name);
      require(seen.add(name), flag + " has " + TerminalText.quote(name) + " twice: give it once");
    }
  }

  private static void checkName(String flag, @Nullable String name) {
    require(name == null || !Names.plain(name).isEmpty(), flag + " has an empty name: fill it in");
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new InputException(message);
    }
  }
}
