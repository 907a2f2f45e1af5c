package org.lasort.internal.report.text;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.lasort.internal.report.stats.GeometricSummary;
import org.lasort.internal.report.stats.TimeRatio;

/**
 * Formats numbers for readers, the same in every locale. NaN and infinity give {@link #UNKNOWN}.
 */
public final class Numbers {
  /** Stands for a figure that was not measured. */
  public static final String UNKNOWN = "–";

  /** The units of time from nanoseconds up, each 1,000 times the one before. */
  public static final List<String> TIME_UNITS = List.of("ns", "µs", "ms", "s");

  private static final List<String> BYTE_UNITS = List.of("B", "kB", "MB", "GB");

  /** The smallest value that becomes 1,000 when rounded to three digits. */
  private static final double ROUNDS_TO_THOUSAND = 999.5;

  /** Enough digits for any level that a user writes, but not for floating-point rounding errors. */
  private static final int PLAIN_DIGITS = 12;

  private Numbers() {}

  /** Formats with two decimals, as in "1,234.50". */
  public static String fixed(double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%,.2f", value) : UNKNOWN;
  }

  /** Formats with no decimals, as in "1,235". */
  public static String whole(double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%,.0f", value) : UNKNOWN;
  }

  /** Formats with three significant digits, or as a whole number from 1,000 on. */
  public static String compact(double value) {
    return Math.abs(value) < ROUNDS_TO_THOUSAND ? significant(value, 3) : whole(value);
  }

  /** Formats a value such as a level with all of its digits, as in "0.05". */
  public static String plain(double value) {
    return significant(value, PLAIN_DIGITS);
  }

  /** Rounds to the given significant digits, and writes no exponent and no trailing zeros. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return UNKNOWN;
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    return rounded.stripTrailingZeros().toPlainString();
  }

  /** Formats a ratio, as in "0.25×". A tiny ratio gets more decimals, so that it is not 0.00. */
  public static String ratio(double ratio) {
    return Double.isFinite(ratio) ? ratioDigits(ratio) + "×" : UNKNOWN;
  }

  private static String ratioDigits(double ratio) {
    return ratio < 0.01 ? significant(ratio, 2) : ratio < 10 ? fixed(ratio) : compact(ratio);
  }

  /** Formats the 95% interval of a ratio, as in "0.23 to 0.27". */
  public static String interval(TimeRatio ratio) {
    return ratioDigits(ratio.low()) + " to " + ratioDigits(ratio.high());
  }

  /** Formats a ratio with its interval, if it has one, as in "0.25× ±8%". */
  public static String ratioWithMargin(TimeRatio ratio) {
    return ratio(ratio.ratio()) + (ratio.precision() > 0 ? " ±" + percent(ratio.precision()) : "");
  }

  /** Formats a fraction, as in "12%" or "0.4%". Rounding never turns it into "0%" or "100%". */
  public static String percent(double fraction) {
    if (!Double.isFinite(fraction)) {
      return UNKNOWN;
    }
    if (fraction != 0 && Math.abs(fraction) < 0.00005) {
      return "<0.01%";
    }
    if (fraction >= 0.995 && fraction < 1) {
      return ">99%";
    }
    double rounded = Math.round(10_000 * fraction) / 100.0;
    return (Math.abs(rounded) < 10 ? significant(rounded, 2) : whole(rounded)) + "%";
  }

  public static String duration(double nanoseconds) {
    return withUnit(nanoseconds, TIME_UNITS);
  }

  public static String bytes(double bytes) {
    return withUnit(bytes, BYTE_UNITS);
  }

  /** Formats a count and its noun, as in "1 level" or "21 levels". */
  public static String counted(long count, String noun) {
    return whole((double) count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Formats a range, as in "1 to 2", or gives a single value if both ends look the same. */
  public static String range(double min, double max, DoubleFunction<String> format) {
    return Stream.of(format.apply(min), format.apply(max)).distinct().collect(joining(" to "));
  }

  public static String range(GeometricSummary values, DoubleFunction<String> format) {
    return range(values.min(), values.max(), format);
  }

  private static String withUnit(double value, List<String> units) {
    if (!Double.isFinite(value)) {
      return UNKNOWN;
    }
    int unit = 0;
    double scaled = value;
    while (Math.abs(scaled) >= ROUNDS_TO_THOUSAND && unit < units.size() - 1) {
      scaled /= 1000;
      unit++;
    }
    return compact(scaled) + " " + units.get(unit);
  }
}
