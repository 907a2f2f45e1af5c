package org.lasort.internal.generators.tables;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.lasort.internal.io.Plural;
import org.lasort.internal.io.TerminalText;

/**
 * One list of a table. A table without groups has a single one, whose name is empty.
 *
 * @param number its place among the table's groups, from 0
 * @param start the number of its first item in the table
 */
public record TableGroup(int number, String name, int start, int size) {
  /** Splits items that are ordered by group into their groups. */
  static List<TableGroup> of(int[] items, ItemIndex index) {
    List<String> names = index.groupNames();
    List<TableGroup> groups = new ArrayList<>();
    for (int start = 0, end = 1; end <= items.length; end++) {
      int group = index.groupOf(items[start]);
      if (end == items.length || index.groupOf(items[end]) != group) {
        groups.add(
            new TableGroup(
                groups.size(), TerminalText.oneLine(names.get(group)), start, end - start));
        start = end;
      }
    }
    return List.copyOf(groups);
  }

  /** The median size; the greater one, if there are two in the middle. */
  static int medianSize(List<TableGroup> groups) {
    return groups.stream().mapToInt(TableGroup::size).sorted().toArray()[groups.size() / 2];
  }

  /** A line for the user on the number and sizes of the groups. */
  static String describe(List<TableGroup> groups) {
    IntSummaryStatistics sizes = groups.stream().mapToInt(TableGroup::size).summaryStatistics();
    if (sizes.getMin() == sizes.getMax()) {
      return Plural.of(groups.size(), "group") + " of " + Plural.of(sizes.getMax(), "item");
    }
    return "%s of %s to %s; the median size, %s, stands for n, and a timing sorts only the groups of that size"
        .formatted(
            Plural.of(groups.size(), "group"),
            sizes.getMin(),
            Plural.of(sizes.getMax(), "item"),
            medianSize(groups));
  }
}
