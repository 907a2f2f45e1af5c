package org.lasort.internal.core.support;

import java.util.Arrays;

/** A list of {@code int}s that grows at its end. */
public final class IntList {
  private static final int[] NONE = {};

  private int[] values = NONE;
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

  /** Keeps the first so many values. */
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
