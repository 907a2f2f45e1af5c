package org.lasort.internal.report.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NumbersTest {
  @Test
  void roundingNeverMakesAllOrNothing() {
    assertThat(Numbers.percent(0.997)).isEqualTo(">99%");
    assertThat(Numbers.percent(1)).isEqualTo("100%");
    assertThat(Numbers.ratio(0.0042)).isEqualTo("0.0042×");
    assertThat(Numbers.ratio(0.25)).isEqualTo("0.25×");
  }
}
