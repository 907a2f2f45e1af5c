package org.lasort.internal.io.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plain numbers, with each decimal mark. */
class DecimalMarkTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          1,234,567.5 | 1234567.5 | NaN
          1.234.567,5 | NaN | 1234567.5
          12,34,567 | 1234567 | NaN
          1'234 | 1234 | 1234
          1,234 | 1234 | 1.234
          0,123 | NaN | 0.123
          1,5 | NaN | 1.5
          1,234 567 | NaN | NaN
          1.2.3 | NaN | NaN
          .5 | 0.5 | NaN
          5. | 5 | NaN
          +1.5E-2 | 0.015 | NaN
          50% | 0.5 | 0.5
          -Inf | -Infinity | -Infinity
          1e999 | NaN | NaN
          12d | NaN | NaN
          0x10 | NaN | NaN
          2020-01-02 | NaN | NaN
          $ | NaN | NaN
          """)
  void readsNumbersStrictly(String cell, Double withPoint, Double withComma) {
    assertThat(valueOf(DecimalMark.POINT.parse(cell))).isEqualTo(withPoint);
    assertThat(valueOf(DecimalMark.COMMA.parse(cell))).isEqualTo(withComma);
  }

  private static Double valueOf(BigDecimal number) {
    return number == null ? Double.NaN : number.doubleValue();
  }
}
