package org.lasort.internal.jmh.keys;

/** An object that a benchmark sorts. Its {@code long} key gives its true order. */
public sealed class Item {
  private final int index;
  private final long key;

  Item(int index, long key) {
    this.index = index;
    this.key = key;
  }

  /** The item's position in the input, by which the workload's predictions refer to it. */
  public final int index() {
    return index;
  }

  public final long key() {
    return key;
  }

  /** The value of a {@link WithValue} item, cast to its type. */
  final <V> V value(Class<V> type) {
    return type.cast(((WithValue) this).value);
  }

  /** An item with a value that is more expensive to compare, and has the same order as the key. */
  static final class WithValue extends Item {
    private final Object value;

    WithValue(int index, long key, Object value) {
      super(index, key);
      this.value = value;
    }
  }
}
