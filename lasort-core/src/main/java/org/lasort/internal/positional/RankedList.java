package org.lasort.internal.positional;

import java.util.Arrays;
import org.lasort.IndexComparator;

/**
 * A list of items with access and insertion by rank in O(log n) time, and in O(1) amortised time
 * near its end. It is a B+ tree in which each node knows the rank at which each child starts.
 */
public final class RankedList {
  /** Keeps a million items within three levels, while a leaf still shifts in a few cache lines. */
  private static final int CAPACITY = 256;

  private static final int HALF = CAPACITY / 2;
  private static final Node[] NO_CHILDREN = {};

  private static final class Node {
    /** In a leaf, the items; above, how many of this node's items come before each child. */
    final int[] values = new int[CAPACITY];

    final Node[] children;
    int size;

    Node(boolean leaf) {
      children = leaf ? NO_CHILDREN : new Node[CAPACITY];
    }

    boolean isLeaf() {
      return children.length == 0;
    }

    /** The last child that starts at or before the rank. */
    int childAt(int rank) {
      int child = 0;
      // A fixed number of steps, with no branch on the data to mispredict.
      for (int span = size; span > 1; span -= span >>> 1) {
        int probe = child + (span >>> 1);
        child += (span >>> 1) & ~((rank - values[probe]) >> 31);
      }
      return child;
    }

    void insertValue(int slot, int value) {
      if (slot < size) {
        System.arraycopy(values, slot, values, slot + 1, size - slot);
      }
      values[slot] = value;
      size++;
    }
  }

  private Node root = new Node(true);
  private Node lastLeaf = root;
  private int size;

  /** The leaf that was read last, where a bisection makes its final probes; and its ranks. */
  private Node recentLeaf = root;

  private int recentStart;
  private int recentEnd;

  /** The number of items. */
  public int size() {
    return size;
  }

  /** The item that has {@code rank} items before it. */
  public int get(int rank) {
    int lastStart = size - lastLeaf.size;
    if (rank >= lastStart) {
      return lastLeaf.values[rank - lastStart];
    }
    if (rank < recentStart || rank >= recentEnd) {
      Node node = root;
      int start = 0;
      while (!node.isLeaf()) {
        int child = node.childAt(rank - start);
        start += node.values[child];
        node = node.children[child];
      }
      recentLeaf = node;
      recentStart = start;
      recentEnd = start + node.size;
    }
    return recentLeaf.values[rank - recentStart];
  }

  /** Inserts the item so that it has {@code rank} items before it. */
  public void add(int rank, int item) {
    int lastStart = size - lastLeaf.size;
    if (rank >= lastStart && lastLeaf.size < CAPACITY) {
      lastLeaf.insertValue(rank - lastStart, item);
    } else {
      addFromRoot(rank, item);
    }
    size++;
  }

  /**
   * Bisects the ranks from {@code from} to {@code to}, exclusive, which must be sorted.
   *
   * @return as {@link Arrays#binarySearch(int[], int)}: the rank of an equal item, or else the
   *     complement of the rank at which the item belongs
   */
  public int search(int item, int from, int to, IndexComparator order) {
    while (from < to) {
      int middle = (from + to) >>> 1;
      int side = order.compare(item, get(middle));
      if (side > 0) {
        from = middle + 1;
      } else if (side < 0) {
        to = middle;
      } else {
        return middle;
      }
    }
    return ~from;
  }

  /** The items by rank. */
  public int[] toArray() {
    int[] items = new int[size];
    Arrays.setAll(items, this::get);
    return items;
  }

  /** Splits full nodes on the way down, so that a parent always has room for a new child. */
  private void addFromRoot(int rank, int item) {
    if (root.size == CAPACITY) {
      Node above = new Node(false);
      above.children[0] = root;
      above.size = 1;
      root = above;
    }
    Node node = root;
    while (!node.isLeaf()) {
      int child = node.childAt(rank);
      if (node.children[child].size == CAPACITY) {
        splitChild(node, child);
        child = node.childAt(rank);
      }
      for (int later = child + 1; later < node.size; later++) {
        node.values[later]++;
      }
      rank -= node.values[child];
      node = node.children[child];
    }
    node.insertValue(rank, item);
    recentEnd = 0;
  }

  private void splitChild(Node parent, int child) {
    Node lower = parent.children[child];
    Node upper = new Node(lower.isLeaf());
    int itemsInLower = lower.isLeaf() ? HALF : lower.values[HALF];
    System.arraycopy(lower.values, HALF, upper.values, 0, HALF);
    if (!lower.isLeaf()) {
      System.arraycopy(lower.children, HALF, upper.children, 0, HALF);
      for (int k = 0; k < HALF; k++) {
        upper.values[k] -= itemsInLower;
      }
    }
    lower.size = HALF;
    upper.size = HALF;
    if (lower == lastLeaf) {
      lastLeaf = upper;
    }
    int slot = child + 1;
    System.arraycopy(parent.children, slot, parent.children, slot + 1, parent.size - slot);
    parent.children[slot] = upper;
    parent.insertValue(slot, parent.values[child] + itemsInLower);
  }
}
