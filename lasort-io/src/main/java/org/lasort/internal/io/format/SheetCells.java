package org.lasort.internal.io.format;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.lang3.time.DurationFormatUtils;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.jspecify.annotations.Nullable;

/** Writes a sheet's cells as text: numbers in full, dates as in ISO 8601, and times as h:mm:ss. */
final class SheetCells {
  /** A cell's text, and how it was stored. */
  record Content(String text, Row.Type type) {}

  /** A workbook stores dates and times as numbers of days; only their style tells them apart. */
  private enum Display {
    NUMBER,
    DATE,
    TIME
  }

  /** East Asian formats that a workbook gives by number alone: ECMA-376, 18.8.30. */
  private static final Pattern ASIAN_DATE = Pattern.compile("2[7-9]|3[016]|5[0-8]");

  private static final Pattern ASIAN_TIME = Pattern.compile("3[2-5]");

  /** Quoted and escaped text, padding, colours and locales; but not the [h] of elapsed time. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general");

  /** 31 December 9999. A spreadsheet shows no later date, nor one below 0. */
  private static final int LAST_DAY = 2_958_465;

  private final SharedStrings strings;
  private final @Nullable StylesTable styles;
  private final boolean countsFrom1904;
  private final boolean needsCalculation;
  private final Map<Integer, Display> displays = new HashMap<>();

  /**
   * Takes what the whole workbook shares.
   *
   * @param needsCalculation whether it asks to be calculated when opened. Programs that cannot
   *     calculate set this, and save 0 as the value of each formula.
   */
  SheetCells(
      SharedStrings strings,
      @Nullable StylesTable styles,
      boolean countsFrom1904,
      boolean needsCalculation) {
    this.strings = strings;
    this.styles = styles;
    this.countsFrom1904 = countsFrom1904;
    this.needsCalculation = needsCalculation;
  }

  /** A cell, from its XML attributes {@code t} and {@code s} and its stored value. */
  Content content(String type, int style, boolean isFormula, String value) {
    if (isFormula
        && type.equals("n")
        && (value.isEmpty() || (needsCalculation && value.equals("0")))) {
      return new Content("=", Row.Type.UNCALCULATED_FORMULA);
    }
    if (value.isEmpty()) {
      return new Content("", Row.Type.TEXT);
    }
    String text =
        switch (type) {
          case "n" ->
              number(new BigDecimal(value.strip()), displays.computeIfAbsent(style, this::display));
          case "s" -> strings.getItemAt(Integer.parseInt(value.strip())).getString();
          case "b" -> String.valueOf(value.equals("1"));
          case "d" -> value.replaceFirst("T00:00:00(\\.0+)?Z?$", "");
          default -> new XSSFRichTextString(value).getString(); // Decodes escapes such as _x000D_.
        };
    return new Content(text, type.equals("n") ? Row.Type.NUMBER : Row.Type.TEXT);
  }

  private String number(BigDecimal number, Display display) {
    double value = number.doubleValue();
    if (display == Display.TIME && Math.abs(value) <= LAST_DAY) {
      long millis = Math.round(Math.abs(value) * Duration.ofDays(1).toMillis());
      String clock = DurationFormatUtils.formatDuration(millis, "H:mm:ss.SSS");
      return (value < 0 ? "-" : "") + clock.replace(".000", "");
    }
    if (display == Display.DATE && value >= 0 && value <= LAST_DAY) {
      LocalDateTime time = DateUtil.getLocalDateTime(value, countsFrom1904);
      return (time.toLocalTime().equals(LocalTime.MIDNIGHT) ? time.toLocalDate() : time).toString();
    }
    if (number.scale() == 0 || Double.isInfinite(value)) {
      return number.toString();
    }
    // A spreadsheet saves 0.1 as 0.10000000000000001, and some programs save 2020 as 2020.0.
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private Display display(int styleIndex) {
    XSSFCellStyle style = styles == null ? null : styles.getStyleAt(styleIndex);
    if (style == null) {
      return Display.NUMBER;
    }
    String code = style.getDataFormatString();
    if (code == null || code.startsWith("reserved")) {
      String id = String.valueOf(style.getDataFormat());
      code = ASIAN_DATE.matcher(id).matches() ? "y" : ASIAN_TIME.matcher(id).matches() ? "h" : "";
    }
    String fields = LITERAL.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    if (fields.contains("y") || fields.contains("d") || fields.contains("mmm")) {
      return Display.DATE;
    }
    return fields.contains("h") || fields.contains("s") || fields.contains("[m")
        ? Display.TIME
        : Display.NUMBER;
  }
}
