package org.lasort.internal.generators.tables;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.io.value.ValueSeries;

/** The truth or one prediction while it is read: a value for each item, and the line it was on. */
final class Series {
  private final ValueSeries values = new ValueSeries();
  private int[] lines = new int[0];
  private int size;

  void set(int item, @Nullable BigDecimal value, int line) {
    if (item >= lines.length) {
      lines = Arrays.copyOf(lines, item + item / 2 + 1);
    }
    values.set(item, value);
    lines[item] = line;
    size = Math.max(size, item + 1);
  }

  /** One more than the last item that has a row. */
  int size() {
    return size;
  }

  /** 0 if the item has no row. */
  int line(int item) {
    return item < size ? lines[item] : 0;
  }

  ValueSeries values() {
    return values;
  }
}
