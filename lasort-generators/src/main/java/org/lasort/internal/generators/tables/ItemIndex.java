package org.lasort.internal.generators.tables;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The items of a table while it is read: the number of each key, and the group of each item. */
final class ItemIndex {
  private final KeyIndex keys = new KeyIndex();
  private final boolean grouped;
  private final Map<String, Integer> groups = new LinkedHashMap<>();
  private int[] groupOf = new int[0];

  /** If {@code grouped}, a key begins with its group. */
  ItemIndex(boolean grouped) {
    this.grouped = grouped;
  }

  boolean isGrouped() {
    return grouped;
  }

  KeyIndex keys() {
    return keys;
  }

  void setGroup(int item, String name) {
    if (item >= groupOf.length) {
      groupOf = Arrays.copyOf(groupOf, item + item / 2 + 16);
    }
    groupOf[item] = groups.computeIfAbsent(name, first -> groups.size());
  }

  /** Groups are numbered from 0 as they first appear. Without groups, all items are in group 0. */
  int groupOf(int item) {
    return grouped ? groupOf[item] : 0;
  }

  boolean hasGroup(String name) {
    return groups.containsKey(name);
  }

  List<String> groupNames() {
    return grouped ? List.copyOf(groups.keySet()) : List.of("");
  }
}
