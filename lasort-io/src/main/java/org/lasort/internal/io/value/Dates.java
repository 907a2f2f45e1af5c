package org.lasort.internal.io.value;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Dates and timestamps, in seconds since 1970, and times of day. The time is cut out wherever it
 * stands and the rest is read word by word, which covers more spellings than a list of {@code
 * DateTimeFormatter} patterns could.
 */
final class Dates {
  /** As in POSIX, 69 is 1969 and 68 is 2068. */
  private static final int FIRST_SHORT_YEAR = 1969;

  private static final Pattern TIME =
      Pattern.compile(
          "(?:^|T|[ ,_:]+(?:at )?)(?<hour>\\d{1,2})(?=:| ?[AaPp]\\.?[Mm])(?::(?<minute>[0-5]\\d))?"
              + "(?::(?<second>[0-5]\\d|60)(?:[.,](?<fraction>\\d+))?)?(?![\\d:])"
              + "(?: ?(?<amPm>[AaPp])\\.?[Mm]\\b\\.?)?(?: ?(?<zone>Z|[A-Z]{2,4}T|UTC)\\b)?"
              + "(?: ?(?<offset>[+-]\\d{1,2}(?::?\\d\\d)?)\\b)?(?: [A-Z]{3,4}$| ?\\(.*\\)|\\[.*\\])?");

  private static final Pattern COMPACT =
      Pattern.compile("^(\\d{4})(\\d\\d)(\\d\\d)T(\\d\\d)(\\d\\d)(\\d\\d)");

  private static final Pattern NUMERIC =
      Pattern.compile("(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d{1,2})\\.?");

  private static final Pattern YEAR_FIRST =
      Pattern.compile(
          "(\\d{4})(?:[-/\u5E74\uB144]|\\.(?=.*\\.)) ?(\\d{1,2})"
              + "(?:[-/.\u6708\uC6D4] ?(\\d{1,2})[.\u65E5\uC77C]?|[\u6708\uC6D4])?");

  private static final Pattern QUARTER =
      Pattern.compile("(\\d{4})[- ]?Q([1-4])|Q([1-4])[- /]?(\\d{4})");

  private static final Pattern WORD = Pattern.compile("(\\d+)(?:st|nd|rd|th|er)?|\\p{L}+|[^-/., ]");
  private static final Pattern FILLER =
      Pattern.compile("of|de|(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?");

  /**
   * Hours from UTC. Only zones with summer time are needed, as only they change within a column.
   */
  private static final Map<String, Integer> ZONES =
      Map.ofEntries(
          entry("Z", 0),
          entry("UTC", 0),
          entry("GMT", 0),
          entry("BST", 1),
          entry("WET", 0),
          entry("WEST", 1),
          entry("CET", 1),
          entry("CEST", 2),
          entry("EET", 2),
          entry("EEST", 3),
          entry("AEST", 10),
          entry("AEDT", 11),
          entry("EST", -5),
          entry("EDT", -4),
          entry("CST", -6),
          entry("CDT", -5),
          entry("MST", -7),
          entry("MDT", -6),
          entry("PST", -8),
          entry("PDT", -7));

  /** Loaded on first use, since locale data is slow to load and most files have no such date. */
  private static final class MonthNames {
    static final Map<String, Integer> ALL = load();

    private static Map<String, Integer> load() {
      Map<String, Integer> months = new HashMap<>(Map.of("sept", 9, "mrz", 3));
      for (String language : List.of("en", "de", "es", "fr", "it", "nl", "pt")) {
        for (Month month : Month.values()) {
          for (TextStyle style :
              List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.SHORT_STANDALONE)) {
            String name = month.getDisplayName(style, Locale.forLanguageTag(language));
            months.putIfAbsent(name.toLowerCase(Locale.ROOT).replace(".", ""), month.getValue());
          }
        }
      }
      return Map.copyOf(months);
    }
  }

  private Dates() {}

  /** Parses a cell. A date such as 05/03/2024 is read in the first of the orders that suits it. */
  static @Nullable Quantity parse(String cell, List<DateOrder> orders) {
    String text = COMPACT.matcher(cell).replaceFirst("$1-$2-$3T$4:$5:$6");
    Matcher time = TIME.matcher(text);
    if (!time.find()) {
      LocalDate date = date(text, orders);
      return date == null ? null : new Quantity(BigDecimal.valueOf(midnight(date)), Spelling.DATE);
    }
    String rest = (text.substring(0, time.start()) + " " + text.substring(time.end())).strip();
    LocalDate date = rest.isEmpty() ? LocalDate.EPOCH : date(rest, orders);
    long hour = Durations.wholeNumber(time, "hour");
    String amPm = time.group("amPm");
    if (date == null || hour > (amPm == null ? 24 : 12) || (amPm == null && rest.isEmpty())) {
      return null;
    }
    if (amPm != null) {
      hour = hour % 12 + (amPm.equalsIgnoreCase("p") ? 12 : 0);
    }
    String zone = DecimalMark.part(time, "zone");
    String offset = time.group("offset");
    int offsetMinutes = offset == null ? 60 * ZONES.getOrDefault(zone, 0) : minutesOf(offset);
    long minutes = 60 * hour + Durations.wholeNumber(time, "minute") - offsetMinutes;
    BigDecimal seconds =
        BigDecimal.valueOf(midnight(date) + 60 * minutes + Durations.wholeNumber(time, "second"))
            .add(new BigDecimal("0." + DecimalMark.part(time, "fraction")));
    String unknownZone = offset != null || ZONES.containsKey(zone) ? "" : zone;
    Spelling spelling;
    if (rest.isEmpty()) {
      spelling = Spelling.TIME_OF_DAY;
    } else if (offset == null && !ZONES.containsKey(zone)) {
      spelling = Spelling.DATE;
    } else {
      spelling = offsetMinutes == 0 ? Spelling.UTC_DATE : Spelling.ZONED_DATE;
    }
    return new Quantity(seconds, spelling, unknownZone);
  }

  /** The three numbers of a date whose meaning depends on a {@link DateOrder}, or none. */
  static List<String> numbersIn(String text) {
    Matcher date = NUMERIC.matcher(TIME.matcher(text).replaceFirst(" ").strip());
    return date.matches() ? List.of(date.group(1), date.group(3), date.group(4)) : List.of();
  }

  /** The date that such numbers are in one order, or null if there is none. */
  static @Nullable LocalDate of(List<String> numbers, DateOrder order) {
    return of(order.pick('Y', numbers), order.pick('M', numbers), order.pick('D', numbers));
  }

  private static long midnight(LocalDate date) {
    return date.toEpochSecond(LocalTime.MIDNIGHT, ZoneOffset.UTC);
  }

  private static int minutesOf(String offset) {
    int digits = Integer.parseInt(offset.replace(":", ""));
    return offset.length() <= "+00".length() ? 60 * digits : 60 * (digits / 100) + digits % 100;
  }

  private static @Nullable LocalDate date(String text, List<DateOrder> orders) {
    Matcher iso = YEAR_FIRST.matcher(text);
    if (iso.matches()) {
      return of(iso.group(1), iso.group(2), requireNonNullElse(iso.group(3), "1"));
    }
    List<String> numbers = numbersIn(text);
    if (!numbers.isEmpty()) {
      return orders.stream()
          .map(order -> of(numbers, order))
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(null);
    }
    Matcher quarter = QUARTER.matcher(text);
    if (quarter.matches()) {
      int number = Integer.parseInt(requireNonNullElse(quarter.group(2), quarter.group(3)));
      return of(
          requireNonNullElse(quarter.group(1), quarter.group(4)),
          String.valueOf(3 * number - 2),
          "1");
    }
    return withMonthName(text);
  }

  private static @Nullable LocalDate withMonthName(String text) {
    List<String> numbers = new ArrayList<>();
    List<String> names = new ArrayList<>();
    Matcher word =
        WORD.matcher(Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT));
    while (word.find()) {
      if (word.group(1) != null) {
        numbers.add(word.group(1));
      } else if (!FILLER.matcher(word.group()).matches()) {
        names.add(word.group());
      }
    }
    // "Mar 24" could be a day or a year, so one number must be a year in full.
    boolean yearFirst = !numbers.isEmpty() && numbers.get(0).length() == 4;
    if (names.size() != 1 || numbers.size() > 2 || (numbers.size() < 2 && !yearFirst)) {
      return null;
    }
    Integer month = MonthNames.ALL.get(names.get(0));
    String day = numbers.size() == 1 ? "1" : numbers.get(yearFirst ? 1 : 0);
    return month == null ? null : of(numbers.get(yearFirst ? 0 : 1), month.toString(), day);
  }

  private static @Nullable LocalDate of(String year, String month, String day) {
    if ((year.length() != 2 && year.length() != 4) || day.length() > 2) {
      return null;
    }
    int fullYear = Integer.parseInt(year);
    if (year.length() == 2) {
      fullYear = FIRST_SHORT_YEAR + Math.floorMod(fullYear - FIRST_SHORT_YEAR, 100);
    }
    int monthOfYear = Integer.parseInt(month);
    if (!ChronoField.MONTH_OF_YEAR.range().isValidValue(monthOfYear)) {
      return null;
    }
    YearMonth yearMonth = YearMonth.of(fullYear, monthOfYear);
    int dayOfMonth = Integer.parseInt(day);
    return yearMonth.isValidDay(dayOfMonth) ? yearMonth.atDay(dayOfMonth) : null;
  }
}
