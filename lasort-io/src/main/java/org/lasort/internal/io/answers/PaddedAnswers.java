package org.lasort.internal.io.answers;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lasort.internal.io.format.DelimitedText;
import org.lasort.internal.io.format.Row;
import org.lasort.internal.io.format.RowSource;

/** The rows of a file of format version 2, to which a user may add lines of only three cells. */
record PaddedAnswers(DelimitedText text) implements RowSource {

  @Override
  public void read(Predicate<Row> action) {
    text.read(row -> action.test(row.size() == Answer.REQUIRED_COLUMNS ? padded(row) : row));
  }

  private static Row padded(Row row) {
    List<String> cells = IntStream.range(0, Answer.COLUMNS.size()).mapToObj(row::cell).toList();
    return new Row(row.line(), row.lastLine(), cells, row.types());
  }

  @Override
  public String description() {
    return text.description();
  }
}
