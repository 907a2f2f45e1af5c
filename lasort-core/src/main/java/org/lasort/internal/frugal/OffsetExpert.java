package org.lasort.internal.frugal;

import static org.lasort.internal.frugal.OffsetHistogram.PATHS;
import static org.lasort.internal.frugal.OffsetHistogram.UNKNOWN;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An expert that names a landmark and a scale for each item, and learns the rest. An item is either
 * wild, and as likely at one rank as at another, or at an offset from the landmark drawn from a
 * histogram. There is a histogram for each context and scale.
 *
 * <p>Rank r is the interval from r to r + 1 on a line. Its first part stands for the gap below key
 * r, and its last, as long as the share of equal answers, for the key itself.
 */
abstract class OffsetExpert implements Expert {
  /** Scales up to the ruler's full one are told apart to the nearest half. */
  private static final int SCALES = 2 * Ruler.FULL_SCALE + 1;

  /** In place of a median: the open ranks are about equally likely, so bisection is best. */
  private static final int LEVEL = Integer.MAX_VALUE;

  /** A search leaves its medians to later ones only if its bounds cut off less than this. */
  private static final double CUT_OFF = 0.15;

  /** Ranks count as level when the histogram adds less than this share to the wild items. */
  private static final double NEGLIGIBLE = 0.05;

  /** Few items are thought wild at first, or small sorts with honest noise would pay for it. */
  private static final double WILD_GUESS = 0.01;

  /** The guess weighs as much as this many items, and the share is a mean over the second. */
  private static final int WILD_WEIGHT = 24;

  private static final int WILD_MEMORY = 64;

  private final Prior prior;
  private final @Nullable OffsetHistogram[] histograms;
  private final RunningMean[] wildShares = new RunningMean[Arrival.SITUATIONS];
  private final Ruler ruler = new Ruler();
  private OffsetHistogram histogram;
  private RunningMean wildShare;

  /** The weight that wild items give to each rank, where the histogram's is 1 in all. */
  private double wild;

  OffsetExpert(Prior prior, int contexts) {
    this.prior = prior;
    histograms = new OffsetHistogram[contexts * Arrival.SITUATIONS * SCALES];
    histogram = histogram(0, 1);
    Arrays.setAll(wildShares, situation -> new RunningMean(WILD_GUESS, WILD_WEIGHT, WILD_MEMORY));
    wildShare = wildShares[0];
  }

  /** Sets what the calls that follow are about. The landmark lies just below the given rank. */
  final void aim(Arrival arrival, int landmark, double scale, int context) {
    int situation = arrival.situation();
    ruler.lay(landmark, scale);
    histogram = histogram(context * Arrival.SITUATIONS + situation, scale);
    wildShare = wildShares[situation];
    // The odds stay finite even if every item is wild.
    wild = wildShare.get() / ((1.001 - wildShare.get()) * (arrival.high - arrival.low + 1));
  }

  /** Asks at the median of the probability that is left, until the open ranks are level. */
  @Override
  public void guide(Arrival arrival, Search search) {
    int[] medians = histogram.medians;
    int halfGap = (int) (search.gapShare() * (Ruler.TICKS / 2.0));
    int firstLow = search.low();
    int firstHigh = search.high();
    int path = 1;
    while (search.mayBet()) {
      int median = medians[path];
      if (median == LEVEL) {
        return;
      }
      long rank = (ruler.rankTicks(median) - halfGap) >> Ruler.TICK_BITS;
      if (median == UNKNOWN || rank < search.low() - 1 || rank > search.high()) {
        boolean keep = path < PATHS && median == UNKNOWN && isTypical(firstLow, firstHigh);
        median = median(search.low(), search.high() + search.gapShare());
        if (keep) {
          medians[path] = median;
        } else {
          path = PATHS;
        }
        if (median == LEVEL) {
          return;
        }
        rank = (ruler.rankTicks(median) - halfGap) >> Ruler.TICK_BITS;
      }
      int pivot = Math.max(search.low(), Math.min(search.high() - 1, (int) rank));
      path = Math.min(PATHS, search.isAbove(pivot) ? 2 * path + 1 : 2 * path);
    }
  }

  @Override
  public double probability(Arrival arrival, int rank) {
    return probabilityWithin(arrival.low, arrival.high, rank);
  }

  /** The probability of a rank, given that it lies in {@code low..high}. */
  final double probabilityWithin(int low, int high, int rank) {
    return (below(rank + 1.0) - below(rank)) / (below(high + 1.0) - below(low));
  }

  /** Splits the item between the histogram and the wild share by how well each explains it. */
  @Override
  public void learn(Arrival arrival, int rank) {
    double offset = ruler.offset(rank + 0.5);
    int bucket = Buckets.of(offset);
    double wildDensity = wild * ruler.ranksPerOffset(offset);
    double wildPart = wildDensity / (wildDensity + histogram.density(bucket));
    wildShare.add(wildPart);
    histogram.add(bucket, 1 - wildPart);
  }

  /** Whether a search within these bounds may leave its medians to later ones. */
  private boolean isTypical(int low, int high) {
    return histogram.below(ruler.offset(high + 1.0)) - histogram.below(ruler.offset(low))
        > 1 - CUT_OFF;
  }

  /**
   * The offset, in ticks, that halves the weight between two points on the line of ranks, or LEVEL.
   */
  private int median(double from, double to) {
    double lower = below(from);
    double upper = below(to);
    // Looking just inside keeps a point on an edge out of the bucket beyond it.
    int bucket = Buckets.of(ruler.offset(from + 0.001));
    int last = Buckets.of(ruler.offset(to - 0.001));
    if (bucket == last || upper - lower < (1 + NEGLIGIBLE) * wild * (to - from)) {
      return LEVEL;
    }
    double half = (lower + upper) / 2;
    for (int span = last + 1 - bucket; span > 1; span -= span / 2) {
      bucket += belowBucket(bucket + span / 2) <= half ? span / 2 : 0;
    }
    double start = belowBucket(bucket);
    double part = (half - start) / (belowBucket(bucket + 1) - start);
    double offset = Buckets.edge(bucket) + part / Buckets.inverseWidth(bucket);
    // So far out that it has no count in ticks, bisection is as good as anything.
    return Math.abs(offset) * Ruler.TICKS < LEVEL ? (int) Math.floor(offset * Ruler.TICKS) : LEVEL;
  }

  private double below(double rank) {
    return histogram.below(ruler.offset(rank)) + wild * rank;
  }

  private double belowBucket(int bucket) {
    return histogram.belowBucket(bucket) + wild * ruler.rank(Buckets.edge(bucket));
  }

  private OffsetHistogram histogram(int context, double scale) {
    int halves = Math.max(1, Math.min(SCALES - 1, (int) (2 * scale + 0.5)));
    OffsetHistogram found = histograms[context * SCALES + halves];
    if (found == null) {
      found = new OffsetHistogram(prior, halves / 2.0);
      histograms[context * SCALES + halves] = found;
    }
    return found;
  }
}
