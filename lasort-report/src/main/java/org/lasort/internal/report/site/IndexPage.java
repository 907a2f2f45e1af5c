package org.lasort.internal.report.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.lasort.internal.report.results.Timing.JDK_UNAIDED;

import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lasort.internal.report.analysis.BenchmarkGroup;
import org.lasort.internal.report.analysis.CountLeader;
import org.lasort.internal.report.analysis.Finding;
import org.lasort.internal.report.analysis.Labels;
import org.lasort.internal.report.analysis.TimeLeader;
import org.lasort.internal.report.chart.Figures;
import org.lasort.internal.report.page.Html;
import org.lasort.internal.report.page.Page;
import org.lasort.internal.report.page.Section;
import org.lasort.internal.report.page.Table;
import org.lasort.internal.report.page.TableCell;
import org.lasort.internal.report.page.TableCell.Tone;
import org.lasort.internal.report.results.Manifest;
import org.lasort.internal.report.results.OutputFolder;
import org.lasort.internal.report.text.Numbers;

/**
 * The front page of a site. It depends only on the stored runs, and not on when it is made.
 *
 * @param timeline the runs that could be read
 * @param unreadable the folders of the other runs, which get a link and nothing else
 */
record IndexPage(Timeline timeline, List<Path> unreadable) {
  /** The winners of one run on one workload. */
  private record WinnerRow(int run, Finding finding) {
    TableCell inComparisons(Function<CountLeader, TableCell> cell) {
      return finding.countLeader().map(cell).orElse(TableCell.UNKNOWN);
    }

    TableCell inTime(Function<TimeLeader, TableCell> cell) {
      return finding.timeLeader().map(cell).orElse(TableCell.UNKNOWN);
    }
  }

  String html() {
    Trends trends = new Trends(timeline);
    Page page =
        new Page(
            "Sorting with predictions: published runs",
            Numbers.counted(timeline.newestFirst().size() + unreadable.size(), "run"),
            List.of(
                new Section("runs", "Runs", "", runs(), unreadableRuns()),
                new Section(
                    "trends",
                    "Over time",
                    "",
                    trends.comparisons(),
                    trends.ratios(),
                    trends.times()),
                new Section("winners", "Winners", "", winners()),
                new Section("machines", "Machines", "", machines())));
    return Html.render(page, Figures.NONE);
  }

  private Table runs() {
    return Table.of("", "", timeline.newestFirst())
        .column("Dashboard", IndexPage::dashboardLink)
        .column("Experiment", entry -> experiment(entry.run()))
        .name("Started (UTC)", entry -> entry.run().startTime())
        .column("lasort", entry -> version(entry.run()))
        .number("Checked sorts", entry -> TableCell.whole(entry.run().sorts()))
        .number("Timings", entry -> timings(entry.run()))
        .column("Data", entry -> dataLinks(entry.run()))
        .build();
  }

  private static TableCell dashboardLink(Timeline.Entry entry) {
    return TableCell.of(entry.number(), "")
        .withTone(Tone.NAME)
        .withLinks(link("Run " + entry.number(), entry.run().folder(), OutputFolder.PAGE));
  }

  private static TableCell experiment(RunSummary run) {
    TableCell name = TableCell.text(run.values(Manifest::name));
    return run.failures() == 0
        ? name
        : name.addDetail(Numbers.counted(run.failures(), "sort") + " failed").withTone(Tone.BAD);
  }

  private static TableCell version(RunSummary run) {
    return TableCell.name(run.values(manifest -> manifest.environment().version()))
        .addDetail(run.commits());
  }

  private TableCell timings(RunSummary run) {
    Stream<String> machines =
        run.benchmarkGroups().stream().map(group -> timeline.machineName(group.machine()));
    return TableCell.whole(run.timings()).addDetail(machines.distinct().collect(joining(", ")));
  }

  private static TableCell dataLinks(RunSummary run) {
    List<TableCell.Link> links = new ArrayList<>();
    links.add(link("counts", run.folder(), "counts.csv"));
    if (run.hasRankings()) {
      links.add(link("rankings", run.folder(), "rankings.csv"));
    }
    if (run.hasNoisyRankings()) {
      links.add(link("noisy rankings", run.folder(), "noisy-rankings.csv"));
    }
    links.add(link("timings", run.folder(), "timings.csv"));
    links.add(link("settings", run.folder(), OutputFolder.MANIFEST));
    return TableCell.name("").withLinks(links.toArray(TableCell.Link[]::new));
  }

  private Table unreadableRuns() {
    return Table.of(
            "Left out of this page",
            "The results of these runs are damaged, or from a newer lasort.",
            unreadable.stream().map(folder -> folder.getFileName().toString()).toList())
        .column(
            "Dashboard",
            folder -> TableCell.text("").withLinks(link(folder, folder, OutputFolder.PAGE)))
        .build();
  }

  /** Links are relative, so the site works under any path. A user may have renamed the folder. */
  private static TableCell.Link link(String label, String folder, String file) {
    String encoded = URLEncoder.encode(folder, UTF_8).replace("+", "%20");
    return new TableCell.Link(label, StoredRuns.FOLDER + "/" + encoded + "/" + file);
  }

  private Table winners() {
    return Table.of(
            "The headline figures of each run",
            "As on its dashboard: geometric means over the levels. A ratio below 1 is a saving.",
            timeline.newestFirst().stream()
                .flatMap(
                    entry ->
                        entry.run().findings().stream()
                            .map(finding -> new WinnerRow(entry.number(), finding)))
                .toList())
        .number("Run", row -> TableCell.whole(row.run))
        .name("Workload", row -> row.finding.workload().id())
        .column("Fewest comparisons", row -> row.inComparisons(IndexPage::countWinner))
        .number(
            "Per item",
            row -> row.inComparisons(best -> TableCell.fixed(best.leader().scores().mean())))
        .number(
            "Comparisons ÷ " + JDK_UNAIDED,
            row ->
                row.inComparisons(
                    best -> TableCell.ratio(best.leader().ratiosTo(JDK_UNAIDED).mean())))
        .column("Least time", row -> row.inTime(this::timeWinner))
        .duration(
            "Per sort",
            row -> row.inTime(best -> TableCell.duration(best.leader().scores().mean())))
        .perJdkSorter(
            "Time ÷ ", (row, jdk) -> row.inTime(best -> TableCell.ratio(best.ratioTo(jdk))))
        .build();
  }

  private static TableCell countWinner(CountLeader leader) {
    return TableCell.name(leader.algorithm())
        .addDetail("n = " + leader.sweep().size())
        .addDetail(String.join(", ", leader.caveats()));
  }

  private TableCell timeWinner(TimeLeader leader) {
    BenchmarkGroup group = leader.firstGroup();
    return TableCell.name(leader.winnerLabel())
        .addDetail("n = " + Numbers.whole(group.cell().n()))
        .addDetail(group.comparatorAndLayout())
        .addDetail(timeline.machineName(group.machine()))
        .addDetail(String.join(", ", leader.caveats()))
        .addDetail(leader.isNoisy() ? Labels.NOISY : "");
  }

  private Table machines() {
    return Table.of("", "", timeline.machines())
        .name("Name", timeline::machineName)
        .text("Host, CPU and JVM", machine -> machine)
        .build();
  }
}
