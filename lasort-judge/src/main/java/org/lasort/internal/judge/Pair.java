package org.lasort.internal.judge;

/** Two rows, by their indices, in the order in which they are shown. */
record Pair(int first, int second) {
  Pair swapped() {
    return new Pair(/* first= */ second, /* second= */ first);
  }
}
