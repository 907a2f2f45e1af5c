package org.lasort.internal.jmh.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.generators.tables.TableSource;
import org.lasort.internal.io.InputException;
import org.lasort.internal.io.table.Dialect;
import org.lasort.internal.jmh.experiment.Block;
import org.lasort.internal.jmh.experiment.TableSpec;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what to sort: a workload, or a table in one of its three forms. */
final class InputOptions {
  private static final String UNESCAPED_COMMA = "(?<!\\\\),";

  @Option(
      names = "--workload",
      split = ",",
      paramLabel = "ID",
      description = "Workloads to sort; `lasort list` shows them.")
  List<String> workloads = new ArrayList<>();

  @Option(
      names = "--n",
      split = ",",
      paramLabel = "N",
      description = "Numbers of items. Default: 10000 for counts, 100000 for timings.")
  List<Integer> sizes = new ArrayList<>();

  @Option(
      names = "--levels",
      split = ",",
      paramLabel = "LEVEL",
      description =
          "Levels of prediction quality. Default: all of the workload's for counts, two for timings.")
  List<Double> levels = new ArrayList<>();

  @Option(
      names = "--data",
      paramLabel = "FILE",
      description =
          "A table of your own, with --truth and --prediction or --answers, or with --previous.")
  @Nullable Path data;

  @Option(
      names = "--truth",
      paramLabel = "COLUMN",
      description = "The column, or with --period the period, that gives the true order.")
  @Nullable String truth;

  @Option(
      names = "--prediction",
      split = UNESCAPED_COMMA,
      splitSynopsisLabel = ",",
      paramLabel = "COLUMN",
      description = "The columns or periods that predict it. A comma in a name is written \\,")
  List<String> prediction = new ArrayList<>();

  @Option(
      names = "--key",
      split = UNESCAPED_COMMA,
      splitSynopsisLabel = ",",
      paramLabel = "COLUMN",
      description = "The columns that name an item.")
  List<String> key = new ArrayList<>();

  @Option(
      names = "--group",
      paramLabel = "COLUMN",
      description = "Each value of this column is a list of its own, such as one query's results.")
  @Nullable String group;

  @Option(
      names = "--answers",
      paramLabel = "FILE",
      description = "Recorded answers (first,second,winner) as the dirty comparator; needs --key.")
  @Nullable Path answers;

  @Option(
      names = "--period",
      paramLabel = "COLUMN",
      description = "The column of periods, where a row is one item in one period.")
  @Nullable String period;

  @Option(
      names = "--value",
      paramLabel = "COLUMN",
      description = "The column of values, with --period or --previous.")
  @Nullable String value;

  @Option(
      names = "--previous",
      paramLabel = "FILE",
      description = "An older snapshot of the table, as the prediction.")
  @Nullable Path previous;

  @Option(
      names = "--previous-value",
      paramLabel = "COLUMN",
      description = "The column of values in the older snapshot. Default: as --value.")
  @Nullable String previousValue;

  @Mixin DialectOptions dialectOptions = new DialectOptions();

  @Option(
      names = "--id",
      paramLabel = "ID",
      description = "The table's name in the results. Default: from the file's name.")
  @Nullable String id;

  /** Whether the options name a workload or a table. */
  boolean given() {
    boolean describesTable =
        Stream.of(truth, period, value, previous, previousValue, group, answers, id)
                .anyMatch(Objects::nonNull)
            || !dialectOptions.dialect().equals(Dialect.DETECTED)
            || !prediction.isEmpty()
            || !key.isEmpty();
    if (data == null && describesTable) {
      throw new InputException("an option describes a table, but none is named; add --data FILE");
    }
    return data != null || !workloads.isEmpty();
  }

  /** A block for the named input, with the default for everything else. */
  Block block(@Nullable Path judgeAnswers) {
    if (!given() || (data != null && !workloads.isEmpty())) {
      throw new InputException(
          "give either --workload ID or --data FILE; `lasort list` shows the workloads");
    }
    if (data == null) {
      return Block.of(workloads, null);
    }
    TableSource source =
        new TableSource(
            data,
            previous,
            unescaped(key),
            period,
            value,
            previousValue,
            truth,
            unescaped(prediction),
            group,
            answers,
            judgeAnswers,
            dialectOptions.dialect());
    return Block.of(List.of(), TableSpec.of(source, id));
  }

  private static List<String> unescaped(List<String> names) {
    return names.stream().map(name -> name.replace("\\,", ",")).toList();
  }
}
