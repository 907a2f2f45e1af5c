package org.lasort.internal.report.page;

import java.util.List;
import java.util.stream.Stream;
import org.lasort.internal.report.chart.Chart;

/**
 * A page. All of its text is plain text, which {@link Html} escapes.
 *
 * @param title its heading
 * @param subtitle a line under the heading
 * @param sections its parts; the empty ones are left out
 */
public record Page(String title, String subtitle, List<Section> sections) {
  public Page {
    sections = sections.stream().filter(section -> !section.blocks().isEmpty()).toList();
  }

  /** Every chart, in the page's order. */
  public List<Chart> charts() {
    return sections.stream()
        .flatMap(section -> section.blocks().stream())
        .flatMap(block -> block instanceof Panel panel ? panel.views().stream() : Stream.empty())
        .map(Panel.View::chart)
        .toList();
  }
}
