package org.lasort.internal.io.value;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Numbers with words or signs around them: ranks such as =2, and amounts such as US$1.2bn. */
final class Amounts {
  private static final Pattern RANK =
      Pattern.compile(
          "(?i)(?:(?:=|T-?|tied?|joint) ?)?(?:(?:#|no\\.?|\u2116) ?)?(\\d{1,9})"
              + "(?:st|nd|rd|th|\\.?[\u00BA\u00AA]|\\.|\u4F4D)?(?: ?(?:=|\\+|\\((?:t|tied?|=)\\)|tied?))?");

  /** A band of ranks. It must rise, which sets it apart from the month 2024-03. */
  private static final Pattern BAND =
      Pattern.compile("[=#]?([1-9]\\d{0,8}) ?[-\u2013\u2014] ?([1-9]\\d{0,8})");

  private static final String CURRENCY =
      "[A-Z]{0,3}\\p{Sc}|"
          + currencyCodes()
          + "|(?:kr|Rs|Rp|Fr|\u0440\u0443\u0431)\\.?|RM|Ft|lei|TL|z\u0142|K\u010D|\u5186|\u5143";

  /** The accounting format of spreadsheets shows zero as a dash beside the currency. */
  private static final Pattern ZERO =
      Pattern.compile("(?:%1$s) *[-\u2013]|[-\u2013] *(?:%1$s)".formatted(CURRENCY));

  /** The powers of ten that suffixes stand for. */
  private static final Map<String, Integer> POWERS =
      powers(
          "3 k thousand tsd",
          "4 \u4E07",
          "5 lakh lakhs",
          "6 m mm mn mil mio mln million millions",
          "7 cr crore crores",
          "8 \u5104 \u4EBF",
          "9 b bn bil bln mrd billion billions",
          "12 t tn tr trn trillion trillions");

  private static final Pattern AMOUNT =
      Pattern.compile(
          ("(?<sign>[+-]?) *(?:(?<before>%s) *)?(?<number>-?[.,]?\\d(?:[\\d.,'\u2019 ]*\\d)?(?:[eE][+-]?\\d+| *%%)?)"
                  + "(?: ?(?<suffix>(?i:%s))\\.?)?(?: *(?<after>%s))?(?<lateSign>-?)")
              .formatted(CURRENCY, String.join("|", POWERS.keySet()), CURRENCY));

  /** Accountants write a negative number in brackets, with its currency inside or outside. */
  private static final Pattern BRACKETS =
      Pattern.compile("^([A-Z]{0,3}\\p{Sc} *)?\\(([^()]*)\\)( *\\p{Sc})?$");

  private Amounts() {}

  private static String currencyCodes() {
    return Currency.getAvailableCurrencies().stream()
        .map(Currency::getCurrencyCode)
        .collect(Collectors.joining("|", "(?=[A-Z]{3})(?:", ")"));
  }

  private static Map<String, Integer> powers(String... lines) {
    Map<String, Integer> powers = new HashMap<>();
    for (String line : lines) {
      List<String> words = List.of(line.split(" "));
      words.stream().skip(1).forEach(word -> powers.put(word, Integer.valueOf(words.get(0))));
    }
    return Map.copyOf(powers);
  }

  static boolean isZero(String text) {
    return ZERO.matcher(text).matches();
  }

  static @Nullable Quantity parse(String text, DecimalMark mark) {
    Matcher rank = RANK.matcher(text);
    if (rank.matches()) {
      return new Quantity(new BigDecimal(rank.group(1)), Spelling.RANK);
    }
    Matcher band = BAND.matcher(text);
    if (band.matches() && Integer.parseInt(band.group(1)) < Integer.parseInt(band.group(2))) {
      return new Quantity(new BigDecimal(band.group(1)), Spelling.RANK);
    }
    Matcher parts = AMOUNT.matcher(BRACKETS.matcher(text).replaceFirst("-$1$2$3"));
    return parts.matches() ? amount(parts, mark) : null;
  }

  private static @Nullable Quantity amount(Matcher parts, DecimalMark mark) {
    String before = DecimalMark.part(parts, "before");
    String after = DecimalMark.part(parts, "after");
    String currency = after.isEmpty() ? before : after; // The code in "$5 USD" says more.
    String suffix = DecimalMark.part(parts, "suffix");
    String number = parts.group("sign") + parts.group("lateSign") + parts.group("number");
    BigDecimal value = mark.parse(number);
    boolean twoSymbols =
        (before + after)
                .chars()
                .filter(c -> Character.getType(c) == Character.CURRENCY_SYMBOL)
                .distinct()
                .count()
            > 1;
    // With no currency, "mm" is more likely millimetres than millions.
    if (value == null || twoSymbols || (currency.isEmpty() && suffix.equals("mm"))) {
      return null;
    }
    Spelling spelling = suffix.isEmpty() ? Spelling.NUMBER : Spelling.SUFFIXED;
    if (currency.isEmpty() && suffix.equals("m")) {
      spelling = Spelling.MILLIONS_OR_MINUTES;
    } else if (currency.isEmpty() && suffix.equalsIgnoreCase("t") && number.matches("\\d+")) {
      spelling = Spelling.TRILLIONS_OR_TIE;
    }
    int power = POWERS.getOrDefault(suffix.toLowerCase(Locale.ROOT), 0);
    return new Quantity(value.scaleByPowerOfTen(power), spelling, currency);
  }
}
