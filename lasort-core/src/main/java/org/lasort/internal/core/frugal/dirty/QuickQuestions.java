package org.lasort.internal.core.frugal.dirty;

import static org.lasort.internal.core.model.dirty.AnswerTable.ABSTAINS;
import static org.lasort.internal.core.model.dirty.AnswerTable.GOOD;

import org.lasort.IndexComparator;
import org.lasort.internal.core.model.dirty.AnswerLog;
import org.lasort.internal.core.model.dirty.AnswerTable;
import org.lasort.internal.core.model.dirty.Segment;
import org.lasort.internal.core.support.RankedList;

/**
 * Saves time: finding the very best dirty question takes longer than asking it, so the {@link
 * DirtySearch} first tries these, which are nearly as good.
 *
 * <ul>
 *   <li>Plain bisection, in which no question waits for the posterior.
 *   <li>A repeat, or a {@linkplain AnswerLog#nextProxy proxy}. Neither needs a new segment, and
 *       their pivots are in the processor's cache.
 *   <li>A pivot at the {@linkplain RankedList#leafBoundaryNear boundary of a leaf}. All searches
 *       share those, so they stay in the cache and their kinds are well known.
 * </ul>
 */
final class QuickQuestions extends DirtyQuestions {
  /** A quick cut may lie this much mass from the median; it loses under 3% of its worth. */
  private static final double OFF_MEDIAN = 0.08;

  /** Proxies go on while their cut is this near the median, where it keeps 70% of its worth. */
  private static final double PROXY_OFF_MEDIAN = 0.27;

  /** The most mass between a cut and its proxy. Four times as much costs 2% more comparisons. */
  private static final double PROXY_MASS = 0.01;

  /** A proxy or a repeat is so quick that this share of a new question's worth will do. */
  private static final double QUICK_STANDARD = 0.7;

  // Where plain bisection stops. Within these limits it costs no measurable clean comparisons.
  private static final double LEAST_ON_COURSE = 0.6;
  private static final double LEAST_BISECTION_SIGNAL = 0.5;

  // The questions of a bisection, until they are logged. Its cuts are near enough to the middle
  // that it needs fewer than two for each bit of an int.
  private final int[] cuts = new int[2 * Integer.SIZE];
  private final int[] answers = new int[cuts.length];
  private final double[] badPivots = new double[cuts.length];

  QuickQuestions(IndexComparator dirty, RankedList list, AnswerTable table, AnswerLog log) {
    super(dirty, list, table, log);
  }

  /** Starts a search by plain bisection, for as long as all its answers are probably right. */
  void bisect(int allowance) {
    updateSignals();
    double withGood = signalOf(0);
    if (withGood < LEAST_BISECTION_SIGNAL) {
      return;
    }
    // A signal is (1 - 2e)^2 for a chance e of error.
    double chanceRight = (1 + Math.sqrt(table.placeSignal(GOOD, 0))) / 2;
    double onCourse = 1;
    int low = 0;
    int high = list.size();
    while (low < high && onCourse > LEAST_ON_COURSE && asked() < allowance) {
      int leeway = (int) (OFF_MEDIAN * (high - low));
      int cut = cachedRankNear((low + high + 1) >>> 1, leeway);
      int last = Math.min(high, cut + Math.min(leeway + 1, REACH));
      while (cut <= last && signal(cut) < PATIENCE * withGood) {
        cut++;
      }
      if (cut > last) {
        break;
      }
      int k = asked();
      int answer = askUnlogged(cut);
      cuts[k] = cut;
      badPivots[k] = list.tag(cut - 1);
      answers[k] = answer;
      if (answer == ABSTAINS) {
        break;
      } else if (table.suggestsGreater(answer)) {
        low = cut;
      } else {
        high = cut - 1;
      }
      onCourse *= chanceRight;
    }
    for (int k = 0; k < asked(); k++) {
      log.add(cuts[k], answers[k], badPivots[k]);
    }
  }

  /** Asks the first good question near enough to the median, an old cut first, if any. */
  int askNear(int median) {
    double standard = PATIENCE * bestSignal();
    if (standard < LEAST_WORTH) {
      return NOT_ASKED;
    }
    Segment segment = posterior.cursor();
    assert segment.start <= median && median < segment.end;
    double density = posterior.cursorDensity();
    double below = 0.5 - posterior.lowerMass();
    double above = density * (segment.end - segment.start) - below;
    if ((below < above ? below : above) < OFF_MEDIAN) {
      Segment old = below < above ? segment : segment.upper;
      assert old.start > 0 : "an end of the list is half the mass from the median";
      if (log.repeatWorth(old) > QUICK_STANDARD && signal(old.start) > standard) {
        return ask(old.start);
      }
      int answer = askProxy(old);
      if (answer != NOT_ASKED) {
        return answer;
      }
    }
    if (density < OFF_MEDIAN) {
      int cut = Math.max(log.nextProxy(segment), cachedGapNear(median));
      int last = Math.min(segment.end - 1, cut + Math.min(REACH, (int) (OFF_MEDIAN / density)));
      for (; cut <= last; cut++) {
        if (signal(cut) > standard) {
          return ask(cut);
        }
        standard *= PATIENCE;
      }
    }
    return NOT_ASKED;
  }

  /**
   * Asks proxies for the latest cut for as long as it stays near the median. A weak answer moves
   * the median little, so this saves most of the choosing. Returns {@code ABSTAINS} if that is what
   * ended it.
   */
  int askProxies(int allowance) {
    Segment latest = posterior.cursor();
    while (asked() < allowance && Math.abs(posterior.lowerMass() - 0.5) < PROXY_OFF_MEDIAN) {
      updateSignals();
      int answer = askProxy(latest);
      if (answer == NOT_ASKED || answer == ABSTAINS) {
        return answer;
      }
    }
    return NOT_ASKED;
  }

  /** Asks a segment's next proxy, if it splits the posterior alike and is any good. */
  private int askProxy(Segment segment) {
    int cut = log.nextProxy(segment);
    if (cut >= segment.end || posterior.density(segment) * (cut - segment.start) >= PROXY_MASS) {
      return NOT_ASKED;
    }
    double badPivot = list.tag(cut - 1);
    double signal = signalOf(badPivot);
    if (signal <= QUICK_STANDARD * signalOf(0) || signal <= LEAST_WORTH) {
      return NOT_ASKED;
    }
    int answer = askUnlogged(cut);
    log.addProxy(segment, answer, badPivot);
    return answer;
  }

  /** A gap of the posterior's cursor, or a leaf's boundary there if that is nearly as good. */
  int cachedGapNear(int gap) {
    if (posterior.cursorDensity() >= OFF_MEDIAN) {
      return gap;
    }
    Segment segment = posterior.cursor();
    int cached = Math.max(segment.start, Math.min(segment.end - 1, list.leafBoundaryNear(gap)));
    return Math.abs(cached - gap) * posterior.cursorDensity() < OFF_MEDIAN ? cached : gap;
  }

  /** A rank, or a leaf's boundary if one is nearer to it than some distance. */
  int cachedRankNear(int rank, int distance) {
    int cached = list.leafBoundaryNear(rank);
    return Math.abs(cached - rank) < distance ? cached : rank;
  }
}
