package org.lasort.internal.core.fast;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Grows a run by letting each item hop back to its place. That takes more comparisons than a
 * search, but only the last branch is hard to predict, and with a cheap comparator mispredicted
 * branches are most of the cost.
 *
 * <p>No item hops over an <em>old</em> one, which arrived long before it: one of the two is then a
 * straggler. Each item earns the run an allowance of hops, and a run that overspends is closed.
 */
final class StraightInsertion {
  /** Random items then form runs of about 40, where a level of merging starts to cost less. */
  private static final int ALLOWANCE = 10;

  /** Savings carry a run through a rough patch. */
  private static final int MOST_CREDIT = 256;

  /** What a straggler costs beyond its hops, in hops. */
  private static final int STRAGGLER_COST = 32;

  private int credit;

  /**
   * The hops of the present call, less those that its stragglers caused, perhaps in earlier ones.
   */
  private int hops;

  /** Forgets what the last run saved or overspent. Any two items open a run, and earn nothing. */
  void startRun(int size) {
    credit = ALLOWANCE * Math.max(0, size - 2);
  }

  /**
   * Inserts the items before {@code limit}, unless the run closes first. Returns their hops.
   *
   * @param reach an item is old once more than so many have arrived after it
   */
  int insert(GrowingRun<?> run, int limit, int reach) {
    hops = 0;
    while (run.next < limit && !run.closed) {
      advance(run, limit, reach);
    }
    return hops;
  }

  /** The same for items that mostly rise: it scans for those that do not, also past the limit. */
  int insertFew(GrowingRun<?> run, int limit, int reach) {
    hops = 0;
    while (run.next < limit && !run.closed) {
      if (run.places[run.end - 1] == run.next - 1) {
        int before = run.next;
        run.extend();
        credit += ALLOWANCE * (run.next - before);
        if (run.size() > reach && run.coming() > reach) {
          mendFall(run, reach);
          continue;
        }
      }
      advance(run, Math.min(run.items.length, run.next + 1), reach);
    }
    return hops;
  }

  /** The next item is less than the last. Two more comparisons tell if either is a straggler. */
  private void mendFall(GrowingRun<?> run, int reach) {
    int distance = 0;
    int spent = STRAGGLER_COST;
    if (!run.passes(2)) {
      if (run.elements.less(run.next + reach, run.next - 1)) {
        run.evict(run.end - 1);
      } else {
        distance = 1;
        spent = 1;
      }
      run.insertAt(distance);
    } else if (run.passes(reach + 1)) {
      run.turnAway(run.places[run.end - reach - 1]);
    } else {
      distance = 2;
      while (distance < reach && run.passes(distance + 1)) {
        distance++;
      }
      spent = distance;
      run.insertAt(distance);
    }
    hops += distance;
    credit = Math.min(MOST_CREDIT, credit) + ALLOWANCE - spent;
    run.closed |= credit < 0;
  }

  private void advance(GrowingRun<?> run, int limit, int reach) {
    int first = run.next;
    credit = Math.min(MOST_CREDIT, credit);
    int before = credit;
    int hole = insertUntilOld(run, limit, reach);
    hops += before + ALLOWANCE * (run.next - first) - credit;
    if (hole > 0) {
      meetOld(run, hole, reach);
    }
    run.closed |= credit < 0;
  }

  /**
   * The hot loop. It has no call but the comparator's, so that its operands stay in registers.
   * Returns the hole at which the next item has met an old one, or else 0.
   */
  private <E extends @Nullable Object> int insertUntilOld(GrowingRun<E> run, int limit, int reach) {
    E[] items = run.items;
    Comparator<? super E> clean = run.elements.clean;
    int[] places = run.places;
    int end = run.end;
    int next = run.next;
    int credit = this.credit;
    int stuck = 0;
    for (; next < limit && credit >= 0; next++, end++) {
      E item = items[next];
      int oldest = next - reach;
      int hole = end;
      int previous = places[hole - 1];
      while (previous >= oldest) {
        int answer = clean.compare(item, items[previous]);
        if (answer >= 0) {
          if (answer == 0) {
            run.elements.markTied(next, previous);
          }
          break;
        }
        places[hole--] = previous;
        previous = places[hole - 1];
      }
      if (previous < oldest && previous != GrowingRun.SENTINEL) {
        stuck = hole;
        break;
      }
      places[hole] = next;
      credit += ALLOWANCE - (end - hole);
    }
    run.next = next;
    run.end = end;
    this.credit = credit;
    return stuck;
  }

  private void meetOld(GrowingRun<?> run, int hole, int reach) {
    int made = run.end - hole;
    int old = run.places[hole - 1];
    if (!run.elements.less(run.next, old)) {
      run.places[hole] = run.next++;
      run.end++;
      credit += ALLOWANCE - made;
      hops += made;
      return;
    }
    System.arraycopy(run.places, hole + 1, run.places, hole, made);
    credit -= made + STRAGGLER_COST;
    if (2 * made < reach && run.size() > 1 && run.next - old <= 4 * reach + 64) {
      // Most of the items since have passed it: it came far too early.
      hops -= reach;
      run.evict(hole - 1);
    } else {
      run.turnAway(old);
    }
  }
}
