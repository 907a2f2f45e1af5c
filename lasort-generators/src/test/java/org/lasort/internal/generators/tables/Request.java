package org.lasort.internal.generators.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lasort.generators.Instance;
import org.lasort.internal.io.InputException;
import org.lasort.internal.io.table.Dialect;

/** A file that a test has written, and flags for it in the form "truth=new prediction=a,b". */
record Request(Path file, String flags) {
  static Request of(Path folder, String text, String flags) {
    return of(folder, text.getBytes(UTF_8), flags);
  }

  static Request of(Path folder, byte[] bytes, String flags) {
    try {
      return new Request(Files.write(Files.createTempFile(folder, "t", ".dat"), bytes), flags);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  TableSource source() {
    Map<String, String> given = new HashMap<>();
    for (String flag : flags.split(" (?=[a-zA-Z]+=)")) {
      given.put(flag.split("=", 2)[0], flag.split("=", 2)[1]);
    }
    return new TableSource(
        file,
        given.containsKey("previous") ? file.resolveSibling(given.get("previous")) : null,
        list(given, "key"),
        given.get("period"),
        given.get("value"),
        given.get("previousValue"),
        given.get("truth"),
        list(given, "prediction"),
        given.get("group"),
        given.containsKey("answers") ? file.resolveSibling(given.get("answers")) : null,
        given.containsKey("judge") ? file.resolveSibling(given.get("judge")) : null,
        new Dialect(
            given.get("encoding"),
            given.get("sheet"),
            given.get("separator"),
            flag(given, "quotes"),
            flag(given, "header"),
            flag(given, "rowNames"),
            given.get("decimal"),
            given.get("dateOrder")));
  }

  private static Boolean flag(Map<String, String> given, String flag) {
    return given.containsKey(flag) ? Boolean.valueOf(given.get(flag)) : null;
  }

  private static List<String> list(Map<String, String> given, String flag) {
    return given.containsKey(flag) ? List.of(given.get(flag).split(",")) : List.of();
  }

  TableWorkload load() {
    return TableWorkload.load(source(), null);
  }

  /** All that loading tells the user. */
  String notes() {
    return String.join("\n", load().notes());
  }

  /** The true values and then each prediction's, in the order of the file. */
  List<List<Double>> values() {
    return LoadedTable.read(source()).series().stream()
        .map(series -> series.values().toDoubles(IntStream.range(0, series.size()).toArray()))
        .map(values -> Arrays.stream(values).boxed().toList())
        .toList();
  }

  List<Double> truth() {
    return values().get(0);
  }

  Request with(String more) {
    return new Request(file, flags + " " + more);
  }

  String refusal() {
    InputException refusal = catchThrowableOfType(InputException.class, this::load);
    return refusal == null ? "it was accepted" : refusal.getMessage();
  }

  /** The first level's predictions, in the true order of their items. */
  double[] scoresInTrueOrder() {
    TableWorkload table = load();
    double level = table.defaultLevels().get(0);
    Instance instance = table.generate(table.fixedSize(level).orElseThrow(), level, 1);
    int[] ranks = instance.ranks();
    double[] scores = instance.scores().orElseThrow();
    Integer[] items = new Integer[ranks.length];
    Arrays.setAll(items, item -> item);
    Arrays.sort(items, (i, j) -> Integer.compare(ranks[i], ranks[j]));
    return Arrays.stream(items).mapToDouble(item -> scores[item]).toArray();
  }
}
