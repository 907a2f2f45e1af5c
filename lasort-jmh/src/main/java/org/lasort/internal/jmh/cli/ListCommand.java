package org.lasort.internal.jmh.cli;

import java.util.List;
import java.util.Locale;
import org.lasort.generators.Workload;
import org.lasort.internal.io.CsvWriter;
import org.lasort.internal.jmh.catalog.Algorithm;
import org.lasort.internal.jmh.catalog.Catalog;
import org.lasort.internal.jmh.experiment.ExperimentFile;
import org.lasort.internal.jmh.keys.KeyTypes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code lasort list}. */
@Command(name = "list", description = "Lists the algorithms, workloads, comparators and presets.")
@SuppressWarnings("NullAway.Init") // Picocli sets the spec.
final class ListCommand implements Runnable {
  @Spec CommandSpec spec;

  @Mixin PluginOption plugins = new PluginOption();

  @Override
  public void run() {
    Catalog catalog = new Catalog(plugins.jars);
    print("Algorithms, with the prediction that each is made for");
    for (Algorithm algorithm : catalog.algorithms()) {
      String prediction = algorithm.info().prediction().name().toLowerCase(Locale.ROOT);
      print(
          "  %-20s %-11s %s".formatted(algorithm.id(), prediction, algorithm.info().description()));
    }
    print("");
    print(
        "Rankers, for --top, --width and a judge that errs; without such a judge, also the above");
    catalog.rankers().forEach(ranker -> row(ranker.id(), ranker.info().description()));
    print("");
    print("Workloads");
    for (Workload workload : catalog.workloads()) {
      row(workload.id(), workload.description());
      List<String> levels = workload.defaultLevels().stream().map(CsvWriter::number).toList();
      if (levels.size() > 1) {
        String range = levels.get(0) + " to " + levels.get(levels.size() - 1);
        row("", "Level: " + workload.levelMeaning() + ", by default " + range + ".");
      }
    }
    print("");
    print("Comparators");
    KeyTypes.all().forEach(keys -> row(keys.id(), keys.description()));
    print("");
    print("Presets: " + String.join(", ", ExperimentFile.PRESETS));
  }

  private void row(String id, String text) {
    print("  %-25s %s".formatted(id, text));
  }

  private void print(String line) {
    Lasort.print(spec.commandLine().getOut(), line);
  }
}
