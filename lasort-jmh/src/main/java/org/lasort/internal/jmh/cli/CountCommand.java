package org.lasort.internal.jmh.cli;

import java.util.List;
import org.lasort.internal.jmh.experiment.Experiment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code lasort count}. */
@Command(
    name = "count",
    description =
        "Counts the comparisons of each algorithm on a workload or a table, and checks each order.",
    footer = {
      "%nExamples:",
      "  lasort count --workload class --n 1000,10000 --levels 0.05,0.5",
      "  lasort count --data gdp.csv --key country --period year --value gdp --truth 2020 --prediction 2010",
      "  lasort count --workload gaussian --n 100 --levels 10 --top 10,all --width 1,16,all",
      "  lasort count --workload gaussian --n 100 --levels 10 --top 10 --judge-noise 0.55 --effort 1,2",
      "  lasort count --data new.csv --previous old.csv --key name --value score"
    })
final class CountCommand extends ExperimentCommand {
  @Mixin CountOptions countOptions = counting;

  @Override
  Experiment base() {
    return Experiment.of(List.of(input.block(counting.judgeAnswers)), List.of());
  }
}
