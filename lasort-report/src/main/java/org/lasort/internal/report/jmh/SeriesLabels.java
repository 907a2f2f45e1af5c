package org.lasort.internal.report.jmh;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.lasort.internal.report.text.Numbers;

/** Names the results in one chart by the properties in which they differ. */
public final class SeriesLabels {
  /** A label shows at most this many folders and file names of a path, so that it fits a legend. */
  private static final int MAX_PATH_ELEMENTS = 6;

  private final List<Score> scores;
  private final List<Function<Score, String>> labelParts = new ArrayList<>();

  /**
   * Finds out in which properties the scores differ.
   *
   * @param prefix the class or package that all benchmark names start with, or ""
   * @param params the parameters that vary, other than the one on the chart's axis
   */
  public SeriesLabels(List<Score> scores, String prefix, List<String> params) {
    this.scores = scores;
    Function<Score, String> name =
        score -> score.benchmark().substring(prefix.isEmpty() ? 0 : prefix.length() + 1);
    if (params.isEmpty() || distinctValues(name) > 1) {
      labelParts.add(name);
    }
    for (String key : params) {
      labelParts.add(
          score -> score.params().containsKey(key) ? key + "=" + score.params().get(key) : "");
    }
    addIfVaries(score -> Numbers.counted(score.threads(), "thread"));
    addIfVaries(
        score -> score.setup().jdk().isEmpty() ? "unknown JDK" : "JDK " + score.setup().jdk());
    addIfVaries(score -> score.setup().vm());
    addIfVaries(distinguishingOptions());
    addIfVaries(distinguishingPath());
  }

  public String labelOf(Score score) {
    return labelParts.stream()
        .map(part -> part.apply(score))
        .filter(text -> !text.isEmpty())
        .collect(joining(", "));
  }

  private void addIfVaries(Function<Score, String> property) {
    if (distinctValues(property) > 1) {
      labelParts.add(property);
    }
  }

  private long distinctValues(Function<Score, String> property) {
    return scores.stream().map(property).distinct().count();
  }

  /** Gives a score's JVM options, without those that all scores have. */
  private Function<Score, String> distinguishingOptions() {
    Set<String> common = new HashSet<>(scores.get(0).setup().options());
    scores.forEach(score -> common.retainAll(score.setup().options()));
    return score ->
        score.setup().options().stream()
            .filter(option -> !common.contains(option))
            .collect(joining(" "));
  }

  /** Gives the shortest end of a score's file path that tells all the files apart. */
  private Function<Score, String> distinguishingPath() {
    long files = distinctValues(score -> score.setup().file().toString());
    int elements = 1;
    while (elements < MAX_PATH_ELEMENTS && distinctValues(pathSuffix(elements)) < files) {
      elements++;
    }
    return pathSuffix(elements);
  }

  private static Function<Score, String> pathSuffix(int elements) {
    return score -> {
      Path file = score.setup().file();
      return file.subpath(Math.max(0, file.getNameCount() - elements), file.getNameCount())
          .toString();
    };
  }
}
