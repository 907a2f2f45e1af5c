package org.lasort.internal.report.page;

import java.util.List;
import org.lasort.internal.report.chart.Chart;

/**
 * A box that shows one of several charts, with drop-down controls to choose which. A choice applies
 * to every panel that has a control of the same name.
 *
 * @param title the heading
 * @param note how to read the charts
 * @param controls the names of the controls, such as "n" and "comparator"
 * @param views the charts, in the order of the controls' options; empty ones are left out
 */
public record Panel(String title, String note, List<String> controls, List<View> views)
    implements Block {
  /**
   * A chart, and the settings of the controls that select it.
   *
   * @param choices an option for each control
   * @param preferred whether it is shown before the reader has chosen; if none is, the first is
   */
  public record View(List<String> choices, boolean preferred, Chart chart) {}

  public Panel {
    views = views.stream().filter(view -> !view.chart().series().isEmpty()).toList();
  }

  @Override
  public boolean isEmpty() {
    return views.isEmpty();
  }
}
