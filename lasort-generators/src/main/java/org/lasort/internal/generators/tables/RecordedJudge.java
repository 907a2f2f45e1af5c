package org.lasort.internal.generators.tables;

import java.util.Arrays;
import org.lasort.IndexComparator;

/** Recorded {@link Votes} as a comparator: the majority on a pair, and else "cannot tell". */
final class RecordedJudge implements IndexComparator {
  /** For each item, where its pairs with higher-numbered items begin in the next two arrays. */
  private final int[] starts;

  private final int[] partners;
  private final byte[] signs;

  RecordedJudge(int items, Votes votes) {
    starts = new int[items + 1];
    partners = new int[votes.size()];
    signs = new byte[votes.size()];
    int pairs = 0;
    for (int vote = 0, end; vote < votes.size(); vote = end) {
      end = votes.endOfPair(vote);
      starts[votes.low(vote) + 1]++;
      partners[pairs] = votes.high(vote);
      int margin = 0;
      for (int each = vote; each < end; each++) {
        margin += votes.sign(each);
      }
      signs[pairs++] = (byte) Integer.signum(margin);
    }
    for (int item = 0; item < items; item++) {
      starts[item + 1] += starts[item];
    }
  }

  @Override
  public int compare(int i, int j) {
    int low = Math.min(i, j);
    int found = Arrays.binarySearch(partners, starts[low], starts[low + 1], Math.max(i, j));
    return found < 0 ? 0 : i == low ? signs[found] : -signs[found];
  }

  /** How many later items have an answer with this one. */
  int laterPartners(int item) {
    return starts[item + 1] - starts[item];
  }

  int laterPartner(int item, int k) {
    return partners[starts[item] + k];
  }
}
