package org.lasort.internal.core.paper.dirty;

import org.lasort.IndexComparator;
import org.lasort.internal.core.support.Bits;
import org.lasort.internal.core.support.EqualItems;

/**
 * The unbalanced search tree of Algorithm 1, with one node for each key. An insertion has three
 * phases: a dirty search, its verification, and a clean search below the first wrong turn.
 */
final class SearchTree {
  // A node is three neighbouring ints, so that a step down costs one cache line. Nodes lie in the
  // order of insertion, which keeps the often visited top of the tree together.
  private static final int LEFT = 0;
  private static final int RIGHT = 1;
  private static final int ITEM = 2;
  private static final int NODE_INTS = 3;
  private static final int ROOT = 0;
  private static final int NO_CHILD = 0;

  // A random tree is about 3 log2 n high. Its chance of reaching 32 + 5 log2 n is below 1e-15.
  private static final int MAX_HEIGHT_BASE = 32;
  private static final int MAX_HEIGHT_PER_BIT = 5;

  private final EqualItems clean;
  private final boolean galloping;
  private final int[] nodes;
  private int size;

  // The search path of the latest item, and for each side the depths at which it turned that way.
  private final int[] path;
  private final int[] turns;
  private final int[][] depthsOfTurns;
  private final int[] turnCounts = new int[2];
  private int depth;
  private boolean foundEqual;

  SearchTree(int n, IndexComparator clean, boolean galloping) {
    this.clean = new EqualItems(n, clean);
    this.galloping = galloping;
    nodes = new int[Math.multiplyExact(NODE_INTS, n)];
    int maxHeight = MAX_HEIGHT_BASE + MAX_HEIGHT_PER_BIT * Bits.length(n);
    path = new int[maxHeight];
    turns = new int[maxHeight];
    depthsOfTurns = new int[2][maxHeight];
  }

  /**
   * Inserts an item. Returns false, and may not be called again, if the tree has grown far higher
   * than chance allows: the clean comparator is inconsistent or adversarial.
   */
  boolean insert(int item, IndexComparator dirty) {
    depth = 0;
    foundEqual = false;
    if (size > 0) {
      searchDirty(item, dirty);
      // After a wrong turn, a search keeps turning the other way. So the side opposite to the last
      // turn is the more likely to hold the error, and is verified first.
      int lastTurn = turns[depth - 1];
      if (verify(item, 1 - lastTurn) && verify(item, lastTurn)) {
        attach(item);
      } else if (!foundEqual) {
        searchClean(item);
      }
    } else {
      nodes[ROOT + ITEM] = item;
      size = 1;
    }
    return depth < path.length;
  }

  private void searchDirty(int item, IndexComparator dirty) {
    turnCounts[LEFT] = 0;
    turnCounts[RIGHT] = 0;
    int node = ROOT;
    do {
      int side = guessSide(dirty, item, nodes[node + ITEM]);
      depthsOfTurns[side][turnCounts[side]++] = depth;
      node = descend(node, side);
    } while (node != NO_CHILD);
  }

  /** If the predictor answers 0, the input order is used as its guess. */
  private static int guessSide(IndexComparator dirty, int item, int other) {
    int answer = dirty.compare(item, other);
    return answer > 0 || (answer == 0 && item > other) ? RIGHT : LEFT;
  }

  private int descend(int node, int side) {
    path[depth] = node;
    turns[depth++] = side;
    return nodes[node + side];
  }

  /**
   * Returns whether all turns to one side were correct. Their nodes are in order, so the correct
   * turns come before the wrong ones, and one wrong turn implies that all turns to the other side
   * are correct. If there is a wrong turn, the path is cut at the first one, which is corrected.
   */
  private boolean verify(int item, int side) {
    int[] depths = depthsOfTurns[side];
    int count = turnCounts[side];
    int lastCorrect = -1;
    int firstWrong = count;
    while (firstWrong - lastCorrect > 1) {
      int probe =
          lastCorrect < 0
              ? Math.max(0, firstWrong - (galloping ? Math.max(1, count - firstWrong) : 1))
              : (lastCorrect + firstWrong) >>> 1;
      int trueSide = compareClean(item, path[depths[probe]]);
      if (foundEqual) {
        depth = depths[probe];
        return false;
      } else if (trueSide == side) {
        lastCorrect = probe;
      } else {
        firstWrong = probe;
      }
    }
    if (firstWrong < count) {
      depth = depths[firstWrong] + 1;
      turns[depth - 1] = 1 - side;
    }
    return firstWrong == count;
  }

  private void searchClean(int item) {
    int node = nodes[path[depth - 1] + turns[depth - 1]];
    while (node != NO_CHILD) {
      int side = compareClean(item, node);
      if (foundEqual) {
        return;
      }
      node = descend(node, side);
    }
    attach(item);
  }

  /** Returns the side of the node on which the item belongs, and sets {@link #foundEqual}. */
  private int compareClean(int item, int node) {
    int answer = clean.compare(item, nodes[node + ITEM]);
    foundEqual = answer == 0;
    return answer > 0 ? RIGHT : LEFT;
  }

  private void attach(int item) {
    int node = NODE_INTS * size++;
    nodes[node + ITEM] = item;
    nodes[path[depth - 1] + turns[depth - 1]] = node;
  }

  /**
   * Replays the search for the latest item with a predictor, and counts the steps of the true path
   * from the predictor's first wrong turn on: the clean search that it would have caused.
   */
  int stepsAfterFirstError(int item, IndexComparator dirty) {
    int step = 0;
    while (step < depth && guessSide(dirty, item, nodes[path[step] + ITEM]) == turns[step]) {
      step++;
    }
    return depth - step;
  }

  /** Asks a predictor about the latest item and every other key, and counts its wrong answers. */
  int errors(int item, IndexComparator dirty) {
    int ownNode = depth == 0 ? ROOT : nodes[path[depth - 1] + turns[depth - 1]];
    int trueSide = RIGHT;
    int errors = 0;
    for (int other : keys()) {
      if (other == nodes[ownNode + ITEM]) {
        trueSide = LEFT;
      } else if (guessSide(dirty, item, other) != trueSide) {
        errors++;
      }
    }
    return errors;
  }

  /** Returns the stable order of the items, once all are inserted. */
  int[] order() {
    return clean.stableOrder(keys());
  }

  /**
   * Returns the keys in order. A child is stored after its parent, so two passes find all ranks.
   */
  private int[] keys() {
    int[] subtreeSizes = new int[size];
    for (int k = size - 1; k >= 0; k--) {
      subtreeSizes[k] = 1 + childSize(subtreeSizes, k, LEFT) + childSize(subtreeSizes, k, RIGHT);
    }
    int[] starts = new int[size];
    int[] keys = new int[size];
    for (int k = 0; k < size; k++) {
      int node = NODE_INTS * k;
      int rank = starts[k] + childSize(subtreeSizes, k, LEFT);
      keys[rank] = nodes[node + ITEM];
      // A missing child overwrites the root's start, which has been used by now.
      starts[nodes[node + LEFT] / NODE_INTS] = starts[k];
      starts[nodes[node + RIGHT] / NODE_INTS] = rank + 1;
    }
    return keys;
  }

  private int childSize(int[] subtreeSizes, int k, int side) {
    int child = nodes[NODE_INTS * k + side];
    return child == NO_CHILD ? 0 : subtreeSizes[child / NODE_INTS];
  }
}
