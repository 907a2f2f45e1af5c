package org.lasort.internal.frugal;

import org.jspecify.annotations.Nullable;

/**
 * The learned distribution of offsets from one landmark: a histogram for each context and scale.
 */
final class Offsets {
  /** Scales up to the ruler's mark are told apart to the nearest half; the rest are stretched. */
  private static final int SCALES = 2 * Ruler.SCALE_MARK + 1;

  private final Shape shape;
  private final @Nullable OffsetHistogram[] histograms;
  private final Ruler ruler = new Ruler();
  private OffsetHistogram histogram;

  Offsets(Shape shape, int contexts) {
    this.shape = shape;
    histograms = new OffsetHistogram[contexts * SCALES];
    histogram = histogram(0, 1);
  }

  /** Sets what the calls that follow are about. The origin lies just below the given rank. */
  void aim(int origin, double scale, int context) {
    ruler.lay(origin, scale);
    histogram = histogram(context, scale);
  }

  void guide(Search search) {
    search.follow(ruler, histogram);
  }

  /** The probability of a rank among {@code low..high}, before it is counted. */
  double learn(int low, int high, int rank) {
    double from = ruler.mark(rank);
    double to = ruler.mark(rank + 1.0);
    double mass = histogram.massBelow(to) - histogram.massBelow(from);
    double all = histogram.massBelow(ruler.mark(high + 1.0)) - histogram.massBelow(ruler.mark(low));
    histogram.add((from + to) / 2);
    return mass / all;
  }

  private OffsetHistogram histogram(int context, double scale) {
    int halves = Math.max(1, Math.min(SCALES - 1, (int) (2 * scale + 0.5)));
    OffsetHistogram found = histograms[context * SCALES + halves];
    if (found == null) {
      found = new OffsetHistogram(shape, halves / 2.0);
      histograms[context * SCALES + halves] = found;
    }
    return found;
  }
}
