package org.lasort.internal.io.format;

import java.util.Optional;
import java.util.function.Predicate;

/** One way to split a file into rows, such as "at commas", or "the second sheet". */
public interface RowSource {
  /** The name of a column of row names, for which R and pandas write none. */
  String ROW_NAMES = "row.names";

  /** Gives each row to an action, from the start of the file, until the action returns false. */
  void read(Predicate<Row> action);

  /** How the file is read, to follow the words "read as". */
  String description();

  /** The header, if the format itself says which it is. It is then none of the rows. */
  default Optional<Row> header() {
    return Optional.empty();
  }

  /** What a row's number is called in messages. */
  default String place(int line) {
    return "line " + line;
  }

  /** Whether each cell has its own address, so that a short row cannot shift values. */
  default boolean hasFixedColumns() {
    return false;
  }

  /** Whether the file hides a column from those who open it. Known once rows have been read. */
  default boolean isHidden(int column) {
    return false;
  }

  /** Whether this reading wins a tie with another, as that at commas does in a .csv file. */
  default boolean isPreferred() {
    return false;
  }
}
