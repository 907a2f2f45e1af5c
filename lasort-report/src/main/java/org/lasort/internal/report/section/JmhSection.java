package org.lasort.internal.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lasort.internal.report.analysis.Analysis;
import org.lasort.internal.report.chart.Axis;
import org.lasort.internal.report.chart.Chart;
import org.lasort.internal.report.chart.Palette;
import org.lasort.internal.report.chart.Point;
import org.lasort.internal.report.chart.Series;
import org.lasort.internal.report.jmh.JmhFile;
import org.lasort.internal.report.jmh.Labels;
import org.lasort.internal.report.jmh.Score;
import org.lasort.internal.report.page.PagePart;
import org.lasort.internal.report.page.Panel;
import org.lasort.internal.report.page.Section;
import org.lasort.internal.report.page.Table;
import org.lasort.internal.report.page.Table.Column;
import org.lasort.internal.report.page.Value;
import org.lasort.internal.report.results.Timing;
import org.lasort.internal.report.text.Numbers;

/** Anyone's JMH results: a chart for each class and mode, and a table for each file. */
record JmhSection(List<JmhFile> files) {
  private static final Pattern NUMBER =
      Pattern.compile("-?[0-9]{1,18}(\\.[0-9]+)?([eE][-+]?[0-9]{1,2})?");
  private static final List<String> TIME_UNITS = List.of("ns", "µs", "ms", "s");
  private static final int LINES_AT_FIRST = 8;

  Section build() {
    List<PagePart> blocks = new ArrayList<>();
    List<Score> all = files.stream().flatMap(file -> file.scores().stream()).toList();
    Map<String, List<Score>> classes = Analysis.groups(all, Score::owner);
    // A class with a single result has nothing to compare it with; its package may.
    Analysis.groups(
            all,
            score ->
                classes.getOrDefault(score.owner(), List.of()).size() > 1
                    ? score.owner()
                    : score.owner().substring(0, Math.max(0, score.owner().lastIndexOf('.'))))
        .forEach((group, scores) -> blocks.add(panel(group, scores)));
    files.forEach(file -> blocks.add(table(file)));
    return new Section(
        "jmh",
        "JMH results",
        "Units are converted, so that the results in a chart can be compared. Each mode has its"
            + " own chart, and each file and JVM its own line.",
        blocks);
  }

  private static String lastPart(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  private static Panel panel(String group, List<Score> scores) {
    String title = group.isEmpty() ? "Benchmarks" : lastPart(group);
    List<Panel.View> views = new ArrayList<>();
    Analysis.groups(scores, Score::mode)
        .forEach(
            (mode, ofMode) ->
                views.add(
                    new Panel.View(
                        List.of(mode), false, chart(title + ", " + mode, group, ofMode))));
    String files =
        scores.stream()
            .map(score -> String.valueOf(score.setup().file().getFileName()))
            .distinct()
            .collect(Collectors.joining(", "));
    return new Panel(title, group + " in " + files, List.of("mode"), views);
  }

  private static Chart chart(String title, String group, List<Score> scores) {
    Optional<String> across = numericParameter(scores);
    boolean throughput = scores.get(0).isThroughput();
    double[] values =
        scores.stream().mapToDouble(Score::value).filter(Double::isFinite).sorted().toArray();
    boolean positive = values.length > 0 && values[0] > 0;
    int power = throughput || !positive ? 0 : (int) Math.log10(values[values.length / 2]) / 3;
    int unit = Math.max(0, Math.min(power, TIME_UNITS.size() - 1));
    double scale = Math.pow(1000, unit);
    List<String> varying =
        varying(scores).stream().filter(p -> !Optional.of(p).equals(across)).toList();
    List<Series> series = new ArrayList<>();
    Labels labels = new Labels(scores, group, varying);
    // A result that a file holds twice starts a second line or bar.
    Map<Object, Integer> seen = new HashMap<>();
    Map<String, List<Point>> lines = new LinkedHashMap<>();
    for (Score score : scores) {
      String label = labels.of(score);
      int run = seen.merge(List.of(label, x(score, across)), 1, Integer::sum);
      lines
          .computeIfAbsent(run == 1 ? label : label + ", run " + run, name -> new ArrayList<>())
          .add(point(score, across, scale));
    }
    lines.forEach(
        (label, points) -> {
          int place = series.size();
          boolean shown = across.isEmpty() || place < LINES_AT_FIRST;
          series.add(
              new Series(label, Palette.numbered(across.isPresent() ? place : 0), shown, points));
        });

    String measure =
        throughput
            ? "operations per second; more is better"
            : "time per operation (" + TIME_UNITS.get(unit) + "); less is better";
    return new Chart(
        title,
        across.isPresent() ? Chart.Form.LINES : Chart.Form.BARS,
        Axis.fitting(across.orElse(""), scores.stream().mapToDouble(score -> x(score, across))),
        new Axis(measure, positive && values[values.length - 1] > 50 * values[0]),
        Wording.INTERVAL,
        series);
  }

  /** The parameter with the most values, of those that are a number in every result. */
  private static Optional<String> numericParameter(List<Score> scores) {
    return varying(scores).stream()
        .filter(name -> scores.stream().allMatch(s -> NUMBER.matcher(param(s, name)).matches()))
        .max(Comparator.comparingLong(name -> distinct(scores, name)));
  }

  private static List<String> varying(List<Score> scores) {
    return scores.stream()
        .flatMap(score -> score.params().keySet().stream())
        .distinct()
        .filter(name -> distinct(scores, name) > 1)
        .toList();
  }

  private static long distinct(List<Score> scores, String name) {
    return scores.stream().map(score -> param(score, name)).distinct().count();
  }

  private static String param(Score score, String name) {
    return score.params().getOrDefault(name, "");
  }

  private static double x(Score score, Optional<String> across) {
    return across.map(name -> Double.parseDouble(param(score, name))).orElse(0.0);
  }

  private static Point point(Score score, Optional<String> across, double scale) {
    String note = Double.isNaN(score.error()) ? "no interval" : noisy(score) ? Wording.NOISY : "";
    return new Point(
        x(score, across), score.value() / scale, score.error() / scale, note, noisy(score));
  }

  private static boolean noisy(Score score) {
    return Timing.isNoisy(score.value(), score.error());
  }

  private static Table table(JmhFile file) {
    String jvms =
        file.scores().stream()
            .map(JmhSection::jvm)
            .filter(jvm -> !jvm.isEmpty())
            .distinct()
            .collect(Collectors.joining("; "));
    boolean severalJvms = file.scores().stream().map(Score::setup).distinct().count() > 1;
    return new Table(
            String.valueOf(file.path().getFileName()),
            "A throughput is also given as the time that one thread takes. " + jvms,
            List.of(
                Column.text("Benchmark"),
                Column.text("Parameters"),
                Column.text("JVM"),
                Column.text("Mode"),
                Column.number("Threads"),
                Column.number("Samples"),
                Column.number("Operations per second"),
                Column.duration("Time per operation"),
                new Column("Allocated", true, "bytes")),
            file.scores().stream().map(score -> row(score, severalJvms)).toList())
        .withoutUnknownColumns();
  }

  private static String jvm(Score score) {
    return (score.setup().vm() + " " + score.setup().jdk()).strip();
  }

  private static List<Value> row(Score score, boolean withJvm) {
    String params =
        score.params().entrySet().stream()
            .map(param -> param.getKey() + "=" + param.getValue())
            .collect(Collectors.joining(", "));
    Value time = Value.duration(score.nanoseconds());
    Value rate = Value.of(score.value(), Numbers.brief(score.value()));
    return List.of(
        Value.name(score.method()).detailed(lastPart(score.owner())),
        params.isEmpty() ? Value.UNKNOWN : Value.of(params),
        withJvm
            ? Value.of(jvm(score)).detailed(String.join(" ", score.setup().options()))
            : Value.UNKNOWN,
        Value.of(score.mode()),
        Value.whole(score.threads()),
        score.samples() == 0 ? Value.UNKNOWN : Value.whole((double) score.samples()),
        score.isThroughput() ? Wording.measured(rate, score.error()) : Value.UNKNOWN,
        score.isThroughput() ? time : Wording.measured(time, score.error()),
        Value.of(score.bytes(), Numbers.bytes(score.bytes())));
  }
}
