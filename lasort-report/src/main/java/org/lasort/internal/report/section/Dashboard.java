package org.lasort.internal.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lasort.internal.report.analysis.Analysis;
import org.lasort.internal.report.chart.Palette;
import org.lasort.internal.report.jmh.JmhFile;
import org.lasort.internal.report.page.Card;
import org.lasort.internal.report.page.Page;
import org.lasort.internal.report.page.Section;
import org.lasort.internal.report.reference.Reference;
import org.lasort.internal.report.results.Count;
import org.lasort.internal.report.results.Manifest;
import org.lasort.internal.report.results.RankingCount;
import org.lasort.internal.report.results.Results;
import org.lasort.internal.report.results.Timing;
import org.lasort.internal.report.text.Numbers;

/** The page of a report: its sections in their order. One with nothing to show is left out. */
public final class Dashboard {
  private final Analysis analysis;
  private final Reference reference;
  private final List<JmhFile> jmhFiles;
  private final List<Section> sections = new ArrayList<>();

  public Dashboard(Analysis analysis, Reference reference, List<JmhFile> jmhFiles) {
    this.analysis = analysis;
    this.reference = reference;
    this.jmhFiles = jmhFiles;
    Palette palette = new Palette(analysis.catalog().algorithms());
    sections.add(new FindingsSection(analysis).build());
    sections.add(new ComparisonsSection(analysis, palette, reference).build());
    sections.add(new OwnDataSection(analysis).build());
    sections.add(new PredictorsSection(analysis, palette).build());
    sections.add(new RankingSection(analysis, palette).build());
    sections.add(new TimeSection(analysis, palette).build());
    sections.add(new CostSection(analysis, palette).build());
    sections.add(new ScalingSection(analysis, palette).build());
    sections.add(new BoundsSection(analysis).build());
    sections.add(new ClaimsSection(analysis).build());
    sections.add(new ReferenceSection(analysis, reference).build());
    sections.add(new JmhSection(jmhFiles).build());
    sections.add(new RunSection(analysis).build());
  }

  /** What the report itself has to tell, beyond the warnings in the results. */
  public List<String> warnings() {
    return new ReferenceSection(analysis, reference).warning().stream().toList();
  }

  /** The page, which opens with the results' failures and warnings and the given ones. */
  public Page page(List<String> warnings) {
    Results results = analysis.results();
    List<String> lines = new ArrayList<>(results.warnings());
    lines.addAll(warnings);
    if (!results.failures().isEmpty()) {
      lines.add(RunSection.failures(results.failures()));
    }
    if (results.countsAndRankings().isEmpty() && analysis.races().isEmpty() && jmhFiles.isEmpty()) {
      lines.add("These results hold no counts and no timings.");
    }
    List<Section> all = new ArrayList<>(sections);
    Card card = new Card(Card.Kind.WARNING, "", "", lines);
    all.add(0, new Section("warnings", "Warnings", "", List.of(card)));
    return new Page(title(), subtitle(), all);
  }

  private String title() {
    String names =
        analysis.results().manifests().stream()
            .map(Manifest::name)
            .distinct()
            .collect(Collectors.joining(", "));
    if (names.isEmpty()) {
      return jmhFiles.isEmpty() ? "Sorting with predictions" : "JMH results";
    }
    return "Sorting with predictions: " + names;
  }

  private String subtitle() {
    Results results = analysis.results();
    int scores = jmhFiles.stream().mapToInt(file -> file.scores().size()).sum();
    long algorithms =
        Stream.of(
                results.counts().stream().map(Count::algorithm),
                results.rankings().stream().map(RankingCount::algorithm),
                results.timings().stream().map(Timing::timedSorter))
            .flatMap(ids -> ids)
            .distinct()
            .filter(id -> !id.equals(Timing.COPY_ONLY))
            .count();
    return Stream.of(
            some(results.counts().size(), "checked sort"),
            some(results.rankings().size(), "checked ranking"),
            some(results.timings().size(), "timing"),
            some((int) algorithms, "algorithm"),
            some(analysis.catalog().workloads().size(), "workload"),
            some(scores, "JMH result"),
            results.manifests().stream().limit(1).map(Manifest::started).map(RunSection::time))
        .flatMap(part -> part)
        .collect(Collectors.joining(" · "));
  }

  private static Stream<String> some(int count, String noun) {
    return count == 0 ? Stream.empty() : Stream.of(Numbers.counted(count, noun));
  }
}
