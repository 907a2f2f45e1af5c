package org.lasort.internal.io.value;

import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.NANO_OF_SECOND;
import static java.time.temporal.ChronoField.YEAR;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.text.ParsePosition;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.format.TextStyle;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Dates and timestamps, in seconds since 1970, and times of day. */
final class Dates {
  /** As in POSIX, 69 is 1969 and 68 is 2068. */
  private static final int FIRST_SHORT_YEAR = 1969;

  /**
   * A date and a time, of which either may be absent. A weekday and a region's name are ignored.
   */
  private static final Pattern PARTS =
      Pattern.compile(
          "(?i)(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?(?<date>.*?)"
              + "(?:(?:^|T|,? (?:at )?)(?<time>\\d\\d?(?::| ?[ap]m).*?)(?:\\[.*])?)?");

  /** Three numbers whose meaning depends on the {@link DateOrder}. */
  private static final Pattern NUMERIC =
      Pattern.compile("\\d\\d?([-/.])\\d\\d?\\1(\\d\\d?|\\d{4})");

  /** For a date with spaces between its parts, and with "m" and a number for a month's name. */
  private static final List<DateTimeFormatter> DATES =
      Stream.of(
              builder("uuuu M d"),
              builder("uuuu M").parseDefaulting(DAY_OF_MONTH, 1),
              builder("uuuu[ ]'q'Q").parseDefaulting(IsoFields.DAY_OF_QUARTER, 1),
              builder("'m'M uuuu").parseDefaulting(DAY_OF_MONTH, 1),
              withYear("d 'm'M ", ""),
              withYear("'m'M d ", ""))
          .map(Dates::strict)
          .toList();

  private static final Map<DateOrder, DateTimeFormatter> NUMERIC_DATES =
      Map.of(
          DateOrder.DMY, strict(withYear("d M ", "")),
          DateOrder.MDY, strict(withYear("M d ", "")),
          DateOrder.YMD, strict(withYear("", " M d")));

  private static final List<DateTimeFormatter> TIMES =
      Stream.of(
              builder("H:mm[:ss]").appendFraction(NANO_OF_SECOND, 0, 9, true),
              builder("h[:mm[:ss]][ ]a"))
          .map(time -> strict(time.appendPattern("[ ][XXX][XX][X]")))
          .toList();

  /** Loaded on first use, since locale data is slow to load and most files have no such date. */
  private static final class MonthNames {
    static final Map<String, Integer> ALL = new HashMap<>(Map.of("sept", 9));

    static {
      for (String language : List.of("en", "de", "es", "fr", "it", "nl", "pt")) {
        for (Month month : Month.values()) {
          for (TextStyle style :
              List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.SHORT_STANDALONE)) {
            String name = month.getDisplayName(style, Locale.forLanguageTag(language));
            ALL.putIfAbsent(name.toLowerCase(Locale.ROOT).replace(".", ""), month.getValue());
          }
        }
      }
    }
  }

  private Dates() {}

  private static DateTimeFormatterBuilder builder(String pattern) {
    return new DateTimeFormatterBuilder().parseCaseInsensitive().appendPattern(pattern);
  }

  /** Two patterns with a year of two or four digits between them. */
  private static DateTimeFormatterBuilder withYear(String before, String after) {
    return builder(before).appendValueReduced(YEAR, 2, 4, FIRST_SHORT_YEAR).appendPattern(after);
  }

  private static DateTimeFormatter strict(DateTimeFormatterBuilder builder) {
    return builder.toFormatter(Locale.US).withResolverStyle(ResolverStyle.STRICT);
  }

  /** Parses a cell. A date such as 05/03/2024 is read in the first of the orders that suits it. */
  static @Nullable Quantity parse(String cell, List<DateOrder> orders) {
    Matcher parts = PARTS.matcher(cell);
    if (!parts.matches()) {
      return null;
    }
    String dateText = parts.group("date");
    String timeText =
        Objects.requireNonNullElse(parts.group("time"), "0:00").replaceFirst(" ?(UTC|GMT)$", "Z");
    Optional<LocalDate> date =
        dateText.isEmpty() ? Optional.of(LocalDate.EPOCH) : date(dateText, orders);
    Optional<TemporalAccessor> time = date.flatMap(found -> firstMatch(timeText, TIMES));
    if (date.isEmpty() || time.isEmpty()) {
      return null;
    }
    LocalTime local = LocalTime.from(time.get());
    ZoneOffset offset = time.get().query(TemporalQueries.offset());
    long seconds = date.get().toEpochSecond(local, offset == null ? ZoneOffset.UTC : offset);
    Spelling spelling =
        offset == null
            ? Spelling.DATE
            : offset.equals(ZoneOffset.UTC) ? Spelling.UTC_DATE : Spelling.ZONED_DATE;
    return new Quantity(
        BigDecimal.valueOf(seconds)
            .add(BigDecimal.valueOf(local.get(NANO_OF_SECOND), 9).stripTrailingZeros()),
        dateText.isEmpty() ? Spelling.TIME_OF_DAY : spelling);
  }

  /** The date in a cell, if its meaning depends on the {@link DateOrder}. */
  static Optional<String> numericDate(String cell) {
    Matcher parts = PARTS.matcher(cell);
    return parts.matches()
        ? Optional.of(parts.group("date")).filter(NUMERIC.asMatchPredicate())
        : Optional.empty();
  }

  static Optional<LocalDate> date(String text, List<DateOrder> orders) {
    boolean isNumeric = NUMERIC.matcher(text).matches();
    String words =
        Stream.of(
                Normalizer.normalize(text, Normalizer.Form.NFC)
                    .toLowerCase(Locale.ROOT)
                    .split("[-/., ]+"))
            .map(word -> word.replaceFirst("(?<=\\d)(st|nd|rd|th)$", ""))
            .map(
                word -> word.matches("\\p{L}+") ? "m" + MonthNames.ALL.getOrDefault(word, 0) : word)
            .collect(Collectors.joining(" "));
    // "2024-05" is a month, but "2024.05" is a number with the other decimal mark.
    if (words.matches("\\d+ \\d+") && !text.matches("\\d+[-/]\\d+")) {
      return Optional.empty();
    }
    return firstMatch(words, isNumeric ? orders.stream().map(NUMERIC_DATES::get).toList() : DATES)
        .map(LocalDate::from);
  }

  private static Optional<TemporalAccessor> firstMatch(
      String text, List<DateTimeFormatter> formats) {
    for (DateTimeFormatter format : formats) {
      // Unlike the formatter's own methods, this one throws nothing.
      ParsePosition position = new ParsePosition(0);
      Object parsed = format.toFormat().parseObject(text, position);
      if (parsed != null && position.getIndex() == text.length()) {
        return Optional.of((TemporalAccessor) parsed);
      }
    }
    return Optional.empty();
  }
}
