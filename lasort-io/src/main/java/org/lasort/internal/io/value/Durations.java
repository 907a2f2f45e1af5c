package org.lasort.internal.io.value;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lengths of time, in seconds: 2:10:05, 1:02.35, 2h 10m, PT2H10M, and pandas' 1 days 02:10:05. */
final class Durations {
  private static final int MINUTE = 60;
  private static final int HOUR = 60 * MINUTE;
  private static final int DAY = 24 * HOUR;

  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:(?<days>\\d{1,6}) ?d(?:ays?)?,? )?(?<first>\\d{1,9}):(?<second>[0-5]\\d)"
              + "(?::(?<third>[0-5]\\d))?(?:[.,](?<fraction>\\d+))?");

  /** Python writes an hour below zero as "-1 day, 23:00:00", and pandas as "-1 days +23:00:00". */
  private static final Pattern DAYS_BELOW_ZERO =
      Pattern.compile("-(\\d{1,6}) days?(?:, | \\+)(\\d\\d?:\\d\\d:.*)");

  /** As in athletics and cycling: 1'23.45, 1'23"45, and 2h10 for hours and minutes. */
  private static final Pattern PRIMES =
      Pattern.compile("(\\d{1,4})['\u2019\u2032]([0-5]\\d)(?:(?:[.,\"\u2033]|'')(\\d+))?");

  private static final Pattern BARE_MINUTES = Pattern.compile("\\d+h[0-5]\\d");
  private static final Pattern ISO = Pattern.compile("P(?:[\\d.,]+[WD])*(?:T(?:[\\d.,]+[HMS])+)?");

  /** From the longest to the shortest, which is the order in which they must come. */
  private static final List<TimeUnitName> UNITS =
      List.of(
          new TimeUnitName("w|wks?|weeks?", 7 * DAY, 0),
          new TimeUnitName("d|days?", DAY, 0),
          new TimeUnitName("h|hrs?|hours?", HOUR, 0),
          new TimeUnitName("m|mins?|minutes?|['\u2019\u2032](?!')", MINUTE, 0),
          new TimeUnitName("s|secs?|seconds?|[\"\u2033]|''", 1, 0),
          new TimeUnitName("ms|msecs?", 1, 3),
          new TimeUnitName("[u\u00B5\u03BC]s", 1, 6),
          new TimeUnitName("ns", 1, 9));

  private static final Pattern WITH_UNITS =
      Pattern.compile(
          UNITS.stream()
              .map(
                  unit ->
                      "(?:(\\d(?:[\\d.,]*\\d)?) ?(?:"
                          + unit.names
                          + ")(?![a-z])\\.?,? ?(?:and )?)?")
              .collect(Collectors.joining()),
          Pattern.CASE_INSENSITIVE);

  /** A unit whose length is {@code seconds} divided by 10 to the power of {@code scale}. */
  private record TimeUnitName(String names, int seconds, int scale) {}

  private Durations() {}

  static @Nullable Quantity parse(String text, DecimalMark mark) {
    Matcher below = DAYS_BELOW_ZERO.matcher(text);
    Quantity rest = below.matches() ? parse(below.group(2), mark) : null;
    if (rest != null) {
      BigDecimal days = BigDecimal.valueOf(Long.parseLong(below.group(1)) * DAY);
      return new Quantity(rest.value().subtract(days), rest.spelling());
    }
    boolean gap = text.startsWith("+");
    boolean negative = text.startsWith("-");
    String unsigned = gap || negative ? text.substring(1).strip() : text;
    Matcher primes = PRIMES.matcher(unsigned);
    Matcher clock =
        CLOCK.matcher(primes.matches() ? primes.replaceFirst("$1:$2.$3") + "0" : unsigned);
    Quantity length = clock.matches() ? clock(clock) : withUnits(unsigned, mark);
    if (length == null || !(gap || negative)) {
      return length;
    }
    return gap
        ? new Quantity(length.value(), Spelling.GAP)
        : new Quantity(length.value().negate(), length.spelling());
  }

  private static Quantity clock(Matcher clock) {
    long first = Long.parseLong(clock.group("first"));
    long seconds = first * MINUTE + wholeNumber(clock, "second");
    String fraction = DecimalMark.part(clock, "fraction");
    Spelling spelling =
        first < DAY / HOUR && fraction.isEmpty() ? Spelling.SHORT_CLOCK : Spelling.MINUTES_CLOCK;
    if (clock.group("third") != null || clock.group("days") != null) {
      seconds = wholeNumber(clock, "days") * DAY + seconds * MINUTE + wholeNumber(clock, "third");
      spelling = Spelling.DURATION;
    }
    return new Quantity(new BigDecimal(seconds + "." + fraction), spelling);
  }

  /** The number in a group of digits, or 0 if the group is absent. */
  private static long wholeNumber(Matcher parts, String group) {
    return Long.parseLong("0" + DecimalMark.part(parts, group));
  }

  private static @Nullable Quantity withUnits(String text, DecimalMark mark) {
    String units = BARE_MINUTES.matcher(text).matches() ? text + "m" : text;
    Matcher parts =
        WITH_UNITS.matcher(ISO.matcher(text).matches() ? text.replaceAll("[PT]", "") : units);
    if (!parts.matches() || parts.group().isEmpty()) {
      return null;
    }
    BigDecimal seconds = BigDecimal.ZERO;
    for (int i = 0; i < UNITS.size(); i++) {
      String number = parts.group(i + 1);
      BigDecimal count = number == null ? BigDecimal.ZERO : mark.parse(number);
      if (count == null) {
        return null;
      }
      TimeUnitName unit = UNITS.get(i);
      seconds = seconds.add(count.multiply(BigDecimal.valueOf(unit.seconds, unit.scale)));
    }
    return new Quantity(seconds, Spelling.DURATION);
  }
}
