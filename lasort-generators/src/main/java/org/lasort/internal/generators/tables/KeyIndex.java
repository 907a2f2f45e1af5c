package org.lasort.internal.generators.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * Numbers keys from 0 in the order in which they first appear. It keeps 128 bits of each key's
 * SHA-256 in place of the key, so an item takes a few dozen bytes however long its key is, and no
 * set of keys makes the table slow. Two of 10^8 keys share a hash with a chance under 10^-22.
 */
final class KeyIndex {
  /** Ends each cell of a key. UTF-8 never uses this byte. */
  private static final byte END_OF_CELL = (byte) 0xFF;

  private final MessageDigest sha256 = DigestUtils.getSha256Digest();
  private long[] hashes = new long[32];

  /** Open addressing: an item's number plus one, or 0. Twice as many slots as items fit. */
  private int[] slots = new int[32];

  private int size;

  /** The number of a key that has appeared, or else -1. */
  int find(List<String> key) {
    ByteBuffer hash = hash(key);
    return slots[slotOf(hash.getLong(), hash.getLong())] - 1;
  }

  private ByteBuffer hash(List<String> key) {
    for (String cell : key) {
      sha256.update(cell.getBytes(UTF_8));
      sha256.update(END_OF_CELL);
    }
    return ByteBuffer.wrap(sha256.digest());
  }

  int itemOf(List<String> key) {
    ByteBuffer hash = hash(key);
    long high = hash.getLong();
    long low = hash.getLong();
    if (2 * size == slots.length) {
      grow();
    }
    int slot = slotOf(high, low);
    if (slots[slot] == 0) {
      hashes[2 * size] = high;
      hashes[2 * size + 1] = low;
      slots[slot] = ++size;
    }
    return slots[slot] - 1;
  }

  private int slotOf(long high, long low) {
    int mask = slots.length - 1;
    int slot = (int) low & mask;
    while (slots[slot] != 0
        && (hashes[2 * slots[slot] - 2] != high || hashes[2 * slots[slot] - 1] != low)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    hashes = Arrays.copyOf(hashes, 2 * hashes.length);
    slots = new int[2 * slots.length];
    for (int item = 0; item < size; item++) {
      slots[slotOf(hashes[2 * item], hashes[2 * item + 1])] = item + 1;
    }
  }
}
