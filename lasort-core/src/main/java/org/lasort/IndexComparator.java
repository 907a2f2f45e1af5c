package org.lasort;

/** Compares two items that are known by their indices in the input. */
@FunctionalInterface
public interface IndexComparator {
  /**
   * Compares two different items. Only the sign of the answer is used.
   *
   * @param i the index of one item
   * @param j the index of another
   * @return a negative number, zero or a positive number as item i is less than, equal to or
   *     greater than item j
   */
  int compare(int i, int j);
}
