package org.lasort.internal.core.frugal.dirty;

import static org.lasort.internal.core.model.dirty.ConfusionMatrix.ABSTAINS;
import static org.lasort.internal.core.model.dirty.ConfusionMatrix.GOOD;

import org.lasort.IndexComparator;
import org.lasort.internal.core.model.dirty.AnswerLog;
import org.lasort.internal.core.model.dirty.ConfusionMatrix;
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
final class FastPathQuestions extends DirtyQuestions {
  /** A cut may lie this much probability from the median, where it loses under 3% of its gain. */
  private static final double MEDIAN_TOLERANCE = 0.08;

  /** Proxies continue while their cut is this near the median, where it keeps 70% of its gain. */
  private static final double PROXY_MEDIAN_TOLERANCE = 0.27;

  /** The maximum mass between a cut and its proxy. Four times as much costs 2% more comparisons. */
  private static final double MAX_PROXY_MASS = 0.01;

  /** A proxy or a repeat is so fast that this fraction of a new question's gain is enough. */
  private static final double MIN_RELATIVE_GAIN = 0.7;

  // Plain bisection needs this probability that all its answers are correct, and this signal.
  // Within these limits it costs no measurable clean comparisons.
  private static final double MIN_ALL_CORRECT = 0.6;
  private static final double MIN_BISECTION_SIGNAL = 0.5;

  // Buffers a bisection's questions until they are logged. Its cuts are near enough to the middle
  // that it needs fewer than two for each bit of an int.
  private final int[] cuts = new int[2 * Integer.SIZE];
  private final int[] answers = new int[cuts.length];
  private final double[] pBadPivots = new double[cuts.length];

  FastPathQuestions(IndexComparator dirty, RankedList list, ConfusionMatrix matrix, AnswerLog log) {
    super(dirty, list, matrix, log);
  }

  /** Starts a search by plain bisection, for as long as all its answers are probably right. */
  void bisect(int allowance) {
    updateSignals();
    double goodPivotSignal = signalOf(0);
    if (goodPivotSignal < MIN_BISECTION_SIGNAL) {
      return;
    }
    // The signal is (1 - 2e)^2 for an error rate e.
    double pCorrect = (1 + Math.sqrt(matrix.orderSignal(GOOD, 0))) / 2;
    double pAllCorrect = 1;
    int low = 0;
    int high = list.size();
    while (low < high && pAllCorrect > MIN_ALL_CORRECT && asked() < allowance) {
      int tolerance = (int) (MEDIAN_TOLERANCE * (high - low));
      int cut = cachedRankNear((low + high + 1) >>> 1, tolerance);
      int last = Math.min(high, cut + Math.min(tolerance + 1, MAX_PIVOT_SCAN));
      while (cut <= last && signal(cut) < THRESHOLD_DECAY * goodPivotSignal) {
        cut++;
      }
      if (cut > last) {
        break;
      }
      int k = asked();
      int answer = askUnlogged(cut);
      cuts[k] = cut;
      pBadPivots[k] = list.tag(cut - 1);
      answers[k] = answer;
      if (answer == ABSTAINS) {
        break;
      } else if (matrix.suggestsGreater(answer)) {
        low = cut;
      } else {
        high = cut - 1;
      }
      pAllCorrect *= pCorrect;
    }
    for (int k = 0; k < asked(); k++) {
      log.add(cuts[k], answers[k], pBadPivots[k]);
    }
  }

  /** Asks the first adequate question near the median, if any. Repeats and proxies go first. */
  int askNear(int median) {
    double threshold = THRESHOLD_DECAY * bestSignal();
    if (threshold < MIN_GAIN) {
      return NOT_ASKED;
    }
    Segment segment = posterior.cursor();
    assert segment.start <= median && median < segment.end;
    double density = posterior.cursorDensity();
    double below = 0.5 - posterior.lowerMass();
    double above = density * (segment.end - segment.start) - below;
    if ((below < above ? below : above) < MEDIAN_TOLERANCE) {
      Segment nearest = below < above ? segment : segment.upper;
      assert nearest.start > 0 : "an end of the list is half the mass from the median";
      if (log.repeatDiscount(nearest) > MIN_RELATIVE_GAIN && signal(nearest.start) > threshold) {
        return ask(nearest.start);
      }
      int answer = askProxy(nearest);
      if (answer != NOT_ASKED) {
        return answer;
      }
    }
    if (density < MEDIAN_TOLERANCE) {
      int cut = Math.max(log.nextProxy(segment), cachedGapNear(median));
      int scan = Math.min(MAX_PIVOT_SCAN, (int) (MEDIAN_TOLERANCE / density));
      int last = Math.min(segment.end - 1, cut + scan);
      for (; cut <= last; cut++) {
        if (signal(cut) > threshold) {
          return ask(cut);
        }
        threshold *= THRESHOLD_DECAY;
      }
    }
    return NOT_ASKED;
  }

  /**
   * Asks proxies for the latest cut for as long as it stays near the median. A weak answer moves
   * the median little, so this avoids most pivot scans. Returns {@code ABSTAINS} if it ended on an
   * abstention, and otherwise {@code NOT_ASKED}.
   */
  int askProxies(int allowance) {
    Segment latest = posterior.cursor();
    while (asked() < allowance && Math.abs(posterior.lowerMass() - 0.5) < PROXY_MEDIAN_TOLERANCE) {
      updateSignals();
      int answer = askProxy(latest);
      if (answer == NOT_ASKED || answer == ABSTAINS) {
        return answer;
      }
    }
    return NOT_ASKED;
  }

  /** Asks a segment's next proxy, if it is close enough to the cut and informative enough. */
  private int askProxy(Segment segment) {
    int cut = log.nextProxy(segment);
    if (cut >= segment.end
        || posterior.density(segment) * (cut - segment.start) >= MAX_PROXY_MASS) {
      return NOT_ASKED;
    }
    double pBadPivot = list.tag(cut - 1);
    double signal = signalOf(pBadPivot);
    if (signal <= MIN_RELATIVE_GAIN * signalOf(0) || signal <= MIN_GAIN) {
      return NOT_ASKED;
    }
    int answer = askUnlogged(cut);
    log.addProxy(segment, answer, pBadPivot);
    return answer;
  }

  /** Moves a gap of the cursor's segment to a leaf boundary, if that is nearly as good a cut. */
  int cachedGapNear(int gap) {
    if (posterior.cursorDensity() >= MEDIAN_TOLERANCE) {
      return gap;
    }
    Segment segment = posterior.cursor();
    int cached = Math.max(segment.start, Math.min(segment.end - 1, list.leafBoundaryNear(gap)));
    return Math.abs(cached - gap) * posterior.cursorDensity() < MEDIAN_TOLERANCE ? cached : gap;
  }

  /** Moves a rank to a leaf boundary, if there is one within {@code distance}. */
  int cachedRankNear(int rank, int distance) {
    int cached = list.leafBoundaryNear(rank);
    return Math.abs(cached - rank) < distance ? cached : rank;
  }
}
