package org.lasort.internal.io.format;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A file with an item on each line. */
public record PlainList(InputFile file) implements RowSource {
  /** The name of a list's only column. */
  static final String COLUMN = "item";

  @Override
  public void read(Predicate<Row> action) {
    file.readLines(action);
  }

  @Override
  public Optional<Row> header() {
    return Optional.of(new Row(0, List.of(COLUMN)));
  }

  @Override
  public boolean hasFixedColumns() {
    return true;
  }

  @Override
  public String description() {
    return "a plain list; --separator or --key would make it a table";
  }
}
