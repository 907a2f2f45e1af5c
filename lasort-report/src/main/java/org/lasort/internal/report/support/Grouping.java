package org.lasort.internal.report.support;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Groups a collection without losing its order, so that a report is the same every time. */
public final class Grouping {
  private Grouping() {}

  /** Groups the items by key. The groups are in the order of their first items. */
  public static <T, K> Map<K, List<T>> groupBy(Collection<T> items, Function<T, K> key) {
    return items.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
  }
}
