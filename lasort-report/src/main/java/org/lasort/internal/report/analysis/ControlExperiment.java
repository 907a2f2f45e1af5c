package org.lasort.internal.report.analysis;

import java.util.Collection;
import java.util.List;
import org.lasort.internal.report.results.Control;
import org.lasort.internal.report.results.Count;

/**
 * The {@link Control} of each list of a cell that has one, and of all together.
 *
 * @param sorter the one that ran
 * @param total in comparisons in all; not known if no list has a control
 * @param items in those lists
 * @param savings the share of the comparisons that the prediction saved in each, the least first
 */
public record ControlExperiment(String sorter, Control total, long items, List<Double> savings) {
  static ControlExperiment of(String sorter, Collection<Count> instances) {
    List<Count> lists =
        Analysis.groups(
                instances.stream().filter(count -> count.instance().control().known()).toList(),
                Count::group)
            .values()
            .stream()
            .map(ofGroup -> ofGroup.get(0))
            .toList();
    List<Control> controls = lists.stream().map(count -> count.instance().control()).toList();
    return new ControlExperiment(
        sorter,
        controls.stream().reduce(Control::plus).orElse(Control.NONE),
        lists.stream().mapToLong(Count::items).sum(),
        controls.stream()
            .map(each -> each.shuffled() > 0 ? 1 - each.clean() / each.shuffled() : 0)
            .sorted()
            .toList());
  }

  /** Clean comparisons per item with the prediction; NaN if that is not known. */
  public double perItem() {
    return total.clean() / items;
  }

  /** What any sort of the lists needs: one comparison for each pair of neighbours. */
  double unavoidable() {
    return (double) items - savings.size();
  }

  /** The lists in which the prediction saved comparisons. */
  public long helped() {
    return savings.stream().filter(saving -> saving > 0).count();
  }

  /** The saving that a share of the lists stay below. */
  public double savingAt(double share) {
    return savings.get((int) Math.round(share * (savings.size() - 1)));
  }
}
