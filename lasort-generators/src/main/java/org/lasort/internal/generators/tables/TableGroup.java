package org.lasort.internal.generators.tables;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;

/**
 * One list of a table. A table without groups has a single one, whose name is empty.
 *
 * @param number its place among the table's groups, from 0
 * @param start the number of its first item in the table
 */
public record TableGroup(int number, String name, int start, int size) {
  /** The groups of items that come group by group. */
  static List<TableGroup> of(int[] items, ItemIndex index) {
    List<String> names = index.groupNames();
    List<TableGroup> groups = new ArrayList<>();
    for (int start = 0, end = 1; end <= items.length; end++) {
      int group = index.groupOf(items[start]);
      if (end == items.length || index.groupOf(items[end]) != group) {
        groups.add(
            new TableGroup(groups.size(), Names.oneLine(names.get(group)), start, end - start));
        start = end;
      }
    }
    return List.copyOf(groups);
  }

  /** The median of some sizes; of two, the greater. */
  static int typicalSize(List<TableGroup> groups) {
    return groups.stream().mapToInt(TableGroup::size).sorted().toArray()[groups.size() / 2];
  }

  /** A line for the user on some groups. */
  static String census(List<TableGroup> groups) {
    IntSummaryStatistics sizes = groups.stream().mapToInt(TableGroup::size).summaryStatistics();
    if (sizes.getMin() == sizes.getMax()) {
      return Names.count(groups.size(), "group") + " of " + Names.count(sizes.getMax(), "item");
    }
    return "%s of %s to %s; the median size, %s, stands for n, and a timing sorts only the groups of that size"
        .formatted(
            Names.count(groups.size(), "group"),
            sizes.getMin(),
            Names.count(sizes.getMax(), "item"),
            typicalSize(groups));
  }
}
