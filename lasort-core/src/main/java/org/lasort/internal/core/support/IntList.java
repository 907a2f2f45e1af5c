package org.lasort.internal.core.support;

import java.util.Arrays;

/** A list of {@code int}s that grows at its end. */
public final class IntList {
  private static final int[] EMPTY = {};

  private int[] values = EMPTY;
  private int size;

  public int size() {
    return size;
  }

  public int get(int index) {
    return values[index];
  }

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2 + 4);
    }
    values[size++] = value;
  }

  /** Keeps only the first {@code count} values. */
  public void truncate(int count) {
    size = count;
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
