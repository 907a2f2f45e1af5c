package org.lasort.internal.core.support;

import java.util.Arrays;
import org.lasort.IndexComparator;

/**
 * A list of items that are read and inserted by rank, in O(log n) time, and in O(1) amortised time
 * near its end. Each item may carry a number, its tag.
 *
 * <p>It is a B+ tree in which each node knows the rank at which each child starts. A search reads
 * many times for each insertion, so the tree is tuned for reads: the nodes are wide, each caches
 * <em>hints</em> at which child holds a rank, and the list caches the leaf that it used last.
 */
public final class RankedList {
  /**
   * A tagged leaf holds about sqrt(n) items, between these powers of two. That balances shifting a
   * leaf against renumbering its siblings; the upper limit is what makes an insertion O(log n).
   */
  private static final int MIN_LEAF_BITS = 6;

  private static final int MAX_LEAF_BITS = 12;

  /**
   * An untagged leaf is quicker to shift, so it is 4 times as long, which keeps hints valid longer.
   */
  private static final int EXTRA_BITS_IF_UNTAGGED = 2;

  /** With up to 2^10 children, a single node is enough for a few hundred thousand items. */
  private static final int FANOUT_BITS = 10;

  private static final int FANOUT = 1 << FANOUT_BITS;

  /** A full child spans 2^4 hints, so a hint is seldom wrong by more than one child. */
  private static final int HINT_BITS = 4;

  private final int capacity;
  private final int leafBits;

  /** An entry has 2^entryBits ints. A tag lies beside its item, so one cache miss loads both. */
  private final int entryBits;

  // Nodes refer to children by index in these arrays, as storing a reference costs a write barrier.
  private final int[][] leaves;
  private final Node[] nodes;
  private int leafCount = 1;
  private int nodeCount;
  private Node root;
  private int size;

  // The current leaf, and the ranks that it holds.
  private int leaf;
  private int leafStart;
  private int leafEnd;

  /** Creates an empty list that can hold up to {@code capacity} items. */
  public RankedList(int capacity, boolean tagged) {
    this.capacity = capacity;
    entryBits = tagged ? 1 : 0;
    int balanced = Bits.length(capacity) / 2 + (tagged ? 0 : EXTRA_BITS_IF_UNTAGGED);
    leafBits = Math.max(MIN_LEAF_BITS, Math.min(MAX_LEAF_BITS, balanced));
    // Leaves and nodes are at least half full, except for one on each of at most three levels.
    leaves = new int[(capacity >> (leafBits - 1)) + 1][];
    nodes = new Node[2 * leaves.length / (FANOUT / 2) + 3];
    leaves[0] = new int[1 << (leafBits + entryBits)];
    root = newNode(0, 0);
  }

  public void clear() {
    leafCount = 1;
    nodeCount = 0;
    root = newNode(0, 0);
    size = 0;
    seek(0);
  }

  public int size() {
    return size;
  }

  /** Returns the item that has {@code rank} items before it. */
  public int get(int rank) {
    int slot = slot(rank);
    return leaves[leaf][slot];
  }

  /** Replaces each rank with its item. The reads are independent, so their cache misses overlap. */
  public void getAll(int[] ranks) {
    for (int k = 0; k < ranks.length; k++) {
      ranks[k] = root.get(ranks[k]);
    }
  }

  public float tag(int rank) {
    assert entryBits > 0 : "this list has no tags";
    int slot = slot(rank);
    return Float.intBitsToFloat(leaves[leaf][slot + 1]);
  }

  public void setTag(int rank, double tag) {
    assert entryBits > 0 : "this list has no tags";
    int slot = slot(rank);
    leaves[leaf][slot + 1] = Float.floatToRawIntBits((float) tag);
  }

  /** Inserts the item so that it has {@code rank} items before it. Its tag is undefined. */
  public void insert(int rank, int item) {
    assert 0 <= rank && rank <= size && size < capacity;
    if (rank < leafStart || (rank >= leafEnd && leafEnd < size)) {
      seek(rank);
    }
    int[] entries = leaves[leaf];
    int slot = (rank - leafStart) << entryBits;
    if (rank < leafEnd) {
      int moved = (leafEnd - rank) << entryBits;
      System.arraycopy(entries, slot, entries, slot + (1 << entryBits), moved);
    }
    entries[slot] = item;
    if (leafEnd < size) {
      root.renumberAfter(rank);
    }
    size++;
    if (++leafEnd - leafStart == 1 << leafBits) {
      splitLeaf();
    }
  }

  /** Returns how often {@link #removeLast} may be called: the last leaf must keep one item. */
  public int removable() {
    seek(size);
    return size - leafStart - 1;
  }

  public int removeLast() {
    int item = get(size - 1);
    assert size - 1 > leafStart : "a leaf must not become empty";
    leafEnd = --size;
    return item;
  }

  /**
   * Searches the ranks {@code [from, to)}, whose items must be sorted, by bisection.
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

  /**
   * Returns the nearest rank at which a leaf starts, or the size of the list. The items there
   * seldom change as the list grows, so searches that prefer them find them in the processor's
   * cache.
   */
  public int leafBoundaryNear(int rank) {
    seek(rank);
    return leafStart
        + ((leafEnd - leafStart) & (((leafEnd - rank) - (rank - leafStart) - 1) >> 31));
  }

  public int[] toArray() {
    int[] items = new int[size];
    for (int start = 0; start < size; start = leafEnd) {
      seek(start);
      for (int k = 0, length = leafEnd - start; k < length; k++) {
        items[start + k] = leaves[leaf][k << entryBits];
      }
    }
    return items;
  }

  private int slot(int rank) {
    assert 0 <= rank && rank < size;
    if (rank < leafStart || rank >= leafEnd) {
      seek(rank);
    }
    return (rank - leafStart) << entryBits;
  }

  /**
   * Makes the leaf that holds a rank the current one. The rank {@code size} is in the last leaf.
   */
  private void seek(int rank) {
    int start = 0;
    int length = size;
    for (Node node = root; ; ) {
      int child = node.childAt(rank - start);
      length = Math.min(length, node.starts[child + 1]) - node.starts[child];
      start += node.starts[child];
      if (node.level == 0) {
        leaf = node.children[child];
        leafStart = start;
        leafEnd = start + length;
        return;
      }
      node = nodes[node.children[child]];
    }
  }

  /** Splits full nodes on the way down, so that a parent always has room for a new child. */
  private void splitLeaf() {
    int half = 1 << (leafBits - 1);
    leaves[leafCount] =
        Arrays.copyOfRange(leaves[leaf], half << entryBits, (3 * half) << entryBits);
    if (root.count == FANOUT) {
      root = newNode(root.level + 1, root.id);
    }
    Node node = root;
    int rank = leafStart;
    while (node.level > 0) {
      node.splitChildIfFull(node.childAt(rank));
      int child = node.childAt(rank);
      rank -= node.starts[child];
      node = nodes[node.children[child]];
    }
    node.addAfter(node.childAt(rank), half, leafCount++);
    leafEnd = leafStart + half;
  }

  private Node newNode(int level, int firstChild) {
    Node node = new Node(nodeCount++, level, firstChild);
    nodes[node.id] = node;
    return node;
  }

  /** A node above the leaves. Its ranks count from its own first item. */
  private final class Node {
    final int id;

    /** 0 if the children are leaves. */
    final int level;

    final int[] children = new int[Math.min(FANOUT, leaves.length)];

    /** The rank at which each child starts, followed by {@code Integer.MAX_VALUE}. */
    final int[] starts = new int[children.length + 1];

    /** For each range of 2^hintShift ranks, the child in which one of them was last found. */
    final short[] hints;

    final int hintShift;
    int count = 1;

    Node(int id, int level, int firstChild) {
      this.id = id;
      this.level = level;
      hintShift = leafBits + level * FANOUT_BITS - HINT_BITS;
      hints = new short[Math.min(FANOUT << HINT_BITS, capacity >> hintShift) + 1];
      children[0] = firstChild;
      starts[1] = Integer.MAX_VALUE;
    }

    int childAt(int rank) {
      int child = hints[rank >> hintShift];
      return starts[child] <= rank && rank < starts[child + 1] ? child : correctHint(rank, child);
    }

    private int correctHint(int rank, int hint) {
      int child = rank < starts[hint] ? hint - 1 : hint + 1;
      if (rank < starts[child] || rank >= starts[child + 1]) {
        int found = Arrays.binarySearch(starts, 0, count, rank);
        child = found >= 0 ? found : ~found - 1;
      }
      hints[rank >> hintShift] = (short) child;
      return child;
    }

    int get(int rank) {
      int child = childAt(rank);
      int within = rank - starts[child];
      return level == 0
          ? leaves[children[child]][within << entryBits]
          : nodes[children[child]].get(within);
    }

    /** Makes room for one more item at a rank. */
    void renumberAfter(int rank) {
      int child = childAt(rank);
      int[] starts = this.starts;
      for (int later = child + 1, end = count; later < end; later++) {
        starts[later]++;
      }
      if (level > 0) {
        nodes[children[child]].renumberAfter(rank - starts[child]);
      }
    }

    /** Adds a child that has taken over all but the first {@code kept} items of another. */
    void addAfter(int child, int kept, int added) {
      System.arraycopy(children, child + 1, children, child + 2, count - child - 1);
      System.arraycopy(starts, child + 1, starts, child + 2, count - child);
      children[child + 1] = added;
      starts[child + 1] = starts[child] + kept;
      count++;
    }

    void splitChildIfFull(int child) {
      Node lower = nodes[children[child]];
      if (lower.count == FANOUT) {
        int half = FANOUT / 2;
        int kept = lower.starts[half];
        Node upper = newNode(lower.level, 0);
        for (int k = 0; k < half; k++) {
          upper.children[k] = lower.children[half + k];
          upper.starts[k] = lower.starts[half + k] - kept;
        }
        for (Node part : new Node[] {lower, upper}) {
          part.count = half;
          part.starts[half] = Integer.MAX_VALUE;
          Arrays.fill(part.hints, (short) 0);
        }
        addAfter(child, kept, upper.id);
      }
    }
  }
}
