package org.lasort.internal.core.fast;

import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.core.support.Items;

/**
 * Items by their places, in one small array for each of the {@link Blocks}. Each item that the
 * comparator has called equal to another has a label. Items with one label are equal, but equal
 * items may have different labels. Threads may use different blocks at once.
 */
final class Elements<E extends @Nullable Object> {
  /** In place of a label. */
  static final int UNTIED = 0;

  /** Shorter stretches of a block are quicker to copy item by item. */
  private static final int LEAST_STRETCH = 16;

  final E[][] blocks;
  final Comparator<? super E> clean;

  /** Takes answers that nothing needs, so that the JIT compiler does not drop their calls. */
  int unused;

  /** A block has labels from its first tie on. */
  private final int[] @Nullable [] labels;

  @SuppressWarnings("unchecked") // The array never leaves code that treats E as Object.
  Elements(@Nullable Object[][] blocks, Comparator<? super E> clean) {
    this.clean = clean;
    this.blocks = (E[][]) blocks;
    labels = new int[blocks.length][];
  }

  /** One of the blocks on its own, without labels. */
  Elements<E> only(int block) {
    return new Elements<>(new Object[][] {blocks[block]}, clean);
  }

  /** A single block back to front, without labels. */
  Elements<E> mirror() {
    E[] items = blocks[0];
    @Nullable Object[] mirror = new Object[items.length];
    for (int k = 0; k < mirror.length; k++) {
      mirror[k] = items[items.length - 1 - k];
    }
    return new Elements<>(new Object[][] {mirror}, clean);
  }

  /**
   * Moves a block into an array of another's type. That checks its items' classes, which is quicker
   * while they are in the cache than at the end.
   */
  void retype(int block, E[] like) {
    E[] items = blocks[block];
    if (items.getClass() != like.getClass()) {
      blocks[block] = Items.newArray(like, items.length);
      System.arraycopy(items, 0, blocks[block], 0, items.length);
    }
  }

  E at(int place) {
    return at(blocks, place);
  }

  /** The same for a loop that keeps the blocks in a register. */
  static <E extends @Nullable Object> E at(E[][] blocks, int place) {
    return blocks[Blocks.blockOf(place)][Blocks.offsetOf(place)];
  }

  boolean less(int place, int other) {
    int answer = clean.compare(at(place), at(other));
    if (answer < 0) {
      return true;
    }
    if (answer == 0) {
      markTied(place, other);
    }
    return false;
  }

  /**
   * The first place from {@code start} on whose item is less than the one before, or else the end
   * of its block. The first is compared with {@code before}.
   */
  int endOfRise(int before, int start) {
    E[] items = blocks[Blocks.blockOf(start)];
    Comparator<? super E> clean = this.clean;
    int first = Blocks.offsetOf(start);
    int base = start - first;
    E previous = at(before);
    for (int offset = first; offset < items.length; offset++) {
      E current = items[offset];
      int answer = clean.compare(current, previous);
      if (answer < 0) {
        return base + offset;
      } else if (answer == 0) {
        markTied(base + offset, offset == first ? before : base + offset - 1);
      }
      previous = current;
    }
    return base + items.length;
  }

  /** Gives each of two equal items that has no label the other's, or a new one. */
  void markTied(int place, int other) {
    int[] mine = labelsOf(Blocks.blockOf(place));
    int[] others = labelsOf(Blocks.blockOf(other));
    int offset = Blocks.offsetOf(place);
    int otherOffset = Blocks.offsetOf(other);
    if (others[otherOffset] == UNTIED) {
      others[otherOffset] = mine[offset] == UNTIED ? other + 1 : mine[offset];
    }
    if (mine[offset] == UNTIED) {
      mine[offset] = others[otherOffset];
    }
  }

  private int[] labelsOf(int block) {
    int[] found = labels[block];
    if (found == null) {
      found = new int[blocks[block].length];
      labels[block] = found;
    }
    return found;
  }

  /**
   * Takes over the labels of a single block, given the offset there of each of a block's items.
   * They become negative, so that they differ from those that are made here.
   */
  void copyLabels(Elements<?> source, int block, IntUnaryOperator offsetInSource) {
    int[] found = source.labels[0];
    if (found != null) {
      int[] copies = labelsOf(block);
      for (int offset = 0; offset < copies.length; offset++) {
        int label = Math.abs(found[offsetInSource.applyAsInt(offset)]);
        copies[offset] = label == UNTIED ? UNTIED : -(label + block * Blocks.LENGTH);
      }
    }
  }

  /** Gives a single block, which has none yet, labels for the ties that it has in a whole list. */
  void inheritLabels(Elements<?> list, int block) {
    int[] found = list.labels[block];
    if (found != null) {
      int[] copies = labelsOf(0);
      int first = -1;
      for (int offset = 0; offset < found.length; offset++) {
        if (found[offset] != UNTIED) {
          first = first >= 0 && found[first] == found[offset] ? first : offset;
          copies[offset] = first + 1;
        }
      }
    }
  }

  int label(int place) {
    int[] found = labels[Blocks.blockOf(place)];
    return found == null ? UNTIED : found[Blocks.offsetOf(place)];
  }

  boolean sawTie() {
    for (int[] found : labels) {
      if (found != null) {
        return true;
      }
    }
    return false;
  }

  /** Copies the items that {@code places[from..to)} names to that stretch of an array. */
  void copy(int[] places, int from, int to, E[] target) {
    int written = from;
    int start = from;
    while (start < to) {
      int first = places[start];
      int limit = start + Math.min(to - start, Blocks.LENGTH - Blocks.offsetOf(first));
      int end = start + 1;
      while (end < limit && places[end] - end == first - start) {
        end++;
      }
      if (end - start >= (start - written > 1 ? LEAST_STRETCH : 2)) {
        copyScattered(places, written, start, target);
        copyStretch(first, target, start, end - start);
        written = end;
      }
      start = end;
    }
    copyScattered(places, written, to, target);
  }

  /** Copies the items of so many places, all in one block, to a position of an array. */
  void copyStretch(int place, E[] target, int position, int length) {
    if (length == 1) {
      target[position] = at(place);
    } else {
      System.arraycopy(
          blocks[Blocks.blockOf(place)], Blocks.offsetOf(place), target, position, length);
    }
  }

  private void copyScattered(int[] places, int from, int to, E[] target) {
    if (to - from == 1) {
      target[from] = at(places[from]);
    } else if (from < to) {
      @Nullable Object[] gathered = new Object[to - from];
      for (int k = 0; k < gathered.length; k++) {
        gathered[k] = at(places[from + k]);
      }
      Items.store(gathered, target, from);
    }
  }
}
