package org.lasort.internal.core.paper.positional;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lasort.IndexComparator;

/**
 * A sorted set of items in which an insertion d places from the finger takes O(log(d + 2))
 * comparisons and amortised time, whatever the size of the set.
 *
 * <p>It is a B+ tree whose nodes are linked to their neighbours on each level. A search gallops
 * sideways from the finger, climbs a level only when its stride has outgrown a node, and descends
 * by bisection. The links let it cross between subtrees without a visit to their common ancestor,
 * and no node keeps a count, so an insertion touches the levels above only to split a node.
 */
final class FingerTree {
  /** Most searches then end in their own leaf, and shifting a node takes only a few cycles. */
  private static final int CAPACITY = 64;

  private static final int HALF = CAPACITY / 2;

  /** Stands before all items and is never compared, so no insertion changes a node's first key. */
  private static final int SENTINEL = -1;

  // Doubling the stride is best for short distances. Above the leaves the distance is known to be
  // long, and a faster gallop saves more probes than the wider bisection adds.
  private static final int LEAF_STRIDE_GROWTH = 2;
  private static final int INNER_STRIDE_GROWTH = 8;

  private static final Node[] NO_CHILDREN = {};

  private static final class Node {
    /** A leaf's keys are its items. An inner node's keys are the least item under each child. */
    final int[] keys = new int[CAPACITY];

    final Node[] children;
    int size;
    int slotInParent;
    @Nullable Node parent;
    @Nullable Node previous;
    @Nullable Node next;

    Node(boolean leaf) {
      children = leaf ? NO_CHILDREN : new Node[CAPACITY];
    }

    boolean isLeaf() {
      return children.length == 0;
    }

    void insertKey(int slot, int key) {
      if (slot < size) {
        System.arraycopy(keys, slot, keys, slot + 1, size - slot);
      }
      keys[slot] = key;
      size++;
    }

    void insertChild(int slot, Node child) {
      for (int k = size; k > slot; k--) {
        setChild(k, children[k - 1]);
      }
      setChild(slot, child);
      insertKey(slot, child.keys[0]);
    }

    void setChild(int slot, Node child) {
      children[slot] = child;
      child.parent = this;
      child.slotInParent = slot;
    }

    /** Moves the upper half to a new neighbour, which has no parent yet. */
    Node split() {
      Node upper = new Node(isLeaf());
      System.arraycopy(keys, HALF, upper.keys, 0, HALF);
      for (int k = HALF; k < children.length; k++) {
        upper.setChild(k - HALF, children[k]);
      }
      size = HALF;
      upper.size = HALF;
      upper.previous = this;
      upper.next = next;
      if (next != null) {
        next.previous = upper;
      }
      next = upper;
      return upper;
    }
  }

  private final IndexComparator order;
  private final Node firstLeaf = new Node(true);
  private Node lastLeaf = firstLeaf;
  private Node fingerLeaf = firstLeaf;
  private int fingerSlot;
  private int size;

  FingerTree(IndexComparator order) {
    this.order = order;
    firstLeaf.insertKey(0, SENTINEL);
  }

  /** Adds the item unless an equal one is present, searching from where the last search ended. */
  void addNearFinger(int item) {
    int side = size == 0 ? 1 : order.compare(item, fingerLeaf.keys[fingerSlot]);
    if (side > 0) {
      gallopForward(item, fingerLeaf, fingerSlot);
    } else if (side < 0) {
      gallopBackward(item, fingerLeaf, fingerSlot);
    }
  }

  /** Adds the item unless an equal one is present, searching from the greatest item. */
  void addNearEnd(int item) {
    gallopBackward(item, lastLeaf, lastLeaf.size);
  }

  /** Returns the items in ascending order. */
  int[] toArray() {
    int[] items = new int[size];
    int filled = firstLeaf.size - 1;
    System.arraycopy(firstLeaf.keys, 1, items, 0, filled);
    for (Node leaf = firstLeaf.next; leaf != null; leaf = leaf.next) {
      System.arraycopy(leaf.keys, 0, items, filled, leaf.size);
      filled += leaf.size;
    }
    return items;
  }

  /** Places an item that is greater than the key at {@code low}. */
  private void gallopForward(int item, Node node, int low) {
    int stride = 1;
    while (true) {
      int high = Math.min(low + stride, node.size);
      Node probed = high < node.size ? node : node.next;
      int slot = high < node.size ? high : 0;
      int side = probed == null ? -1 : order.compare(item, probed.keys[slot]);
      if (probed == null || side < 0) {
        descend(item, node, low, high);
        return;
      }
      if (side == 0) {
        moveFinger(probed, slot);
        return;
      }
      if (slot == 0 && stride >= HALF) {
        node = requireNonNull(probed.parent);
        low = probed.slotInParent;
        stride = 1;
      } else {
        node = probed;
        low = slot;
        stride *= strideGrowth(node);
      }
    }
  }

  /**
   * Places an item that is less than the key at {@code high}, or than whatever follows the node.
   */
  private void gallopBackward(int item, Node node, int high) {
    int stride = 1;
    while (true) {
      if (high == 0 && stride > HALF) {
        high = node.slotInParent;
        node = requireNonNull(node.parent);
        stride = 1;
      }
      if (high == 0) {
        node = requireNonNull(node.previous);
        high = node.size;
      }
      int low = Math.max(high - stride, 0);
      int side = node.keys[low] == SENTINEL ? 1 : order.compare(item, node.keys[low]);
      if (side > 0) {
        descend(item, node, low, high);
        return;
      }
      if (side == 0) {
        moveFinger(node, low);
        return;
      }
      high = low;
      stride *= strideGrowth(node);
    }
  }

  private static int strideGrowth(Node node) {
    return node.isLeaf() ? LEAF_STRIDE_GROWTH : INNER_STRIDE_GROWTH;
  }

  /** Places an item that lies strictly between the keys at {@code low} and {@code high}. */
  private void descend(int item, Node node, int low, int high) {
    while (true) {
      while (high - low > 1) {
        int middle = (low + high) >>> 1;
        int side = order.compare(item, node.keys[middle]);
        if (side > 0) {
          low = middle;
        } else if (side < 0) {
          high = middle;
        } else {
          moveFinger(node, middle);
          return;
        }
      }
      if (node.isLeaf()) {
        insert(item, node, high);
        return;
      }
      node = node.children[low];
      low = 0;
      high = node.size;
    }
  }

  /** Moves the finger to the item that a key stands for. */
  private void moveFinger(Node node, int slot) {
    while (!node.isLeaf()) {
      node = node.children[slot];
      slot = 0;
    }
    // Storing a reference costs a write barrier, and the leaf seldom changes.
    if (fingerLeaf != node) {
      fingerLeaf = node;
    }
    fingerSlot = slot;
  }

  private void insert(int item, Node leaf, int slot) {
    leaf.insertKey(slot, item);
    size++;
    moveFinger(leaf, slot);
    if (leaf.size == CAPACITY) {
      splitUpwards(leaf);
      Node upper = requireNonNull(leaf.next);
      if (leaf == lastLeaf) {
        lastLeaf = upper;
      }
      if (slot >= HALF) {
        moveFinger(upper, slot - HALF);
      }
    }
  }

  private static void splitUpwards(Node node) {
    while (node.size == CAPACITY) {
      Node parent = node.parent;
      if (parent == null) {
        parent = new Node(false);
        parent.insertChild(0, node);
      }
      parent.insertChild(node.slotInParent + 1, node.split());
      node = parent;
    }
  }
}
