package org.lasort.internal.generators.tables;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The level of each of a table's predictions, in the order in which the user gave them. */
record TableLevels(String meaning, List<Double> values) {
  /**
   * Takes the name of the truth, and then those of the predictions. If all are numbers, such as
   * years, a level is the prediction's age.
   */
  static TableLevels of(List<String> names) {
    if (names.stream().allMatch(name -> name.strip().matches("-?[0-9]{1,15}(\\.[0-9]{1,9})?"))) {
      List<BigDecimal> numbers = names.stream().map(String::strip).map(BigDecimal::new).toList();
      List<Double> ages =
          numbers.stream()
              .skip(1)
              .map(each -> numbers.get(0).subtract(each).doubleValue())
              .toList();
      if (Set.copyOf(ages).size() == ages.size()) {
        return new TableLevels("periods between prediction and truth", ages);
      }
    }
    return numbered(names.size() - 1);
  }

  static TableLevels numbered(int predictions) {
    return new TableLevels(
        "number of the prediction",
        IntStream.rangeClosed(1, predictions).asDoubleStream().boxed().toList());
  }

  /** Which prediction has a level, or -1. */
  int indexOf(double level) {
    return values.indexOf(level + 0.0); // Adding zero turns -0.0 into 0.0.
  }

  String show(int index) {
    return BigDecimal.valueOf(values.get(index)).stripTrailingZeros().toPlainString();
  }
}
