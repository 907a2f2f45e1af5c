package org.lasort.internal.generators.tables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.generators.tables.container.Container;
import org.lasort.internal.generators.tables.header.Columns;
import org.lasort.internal.generators.tables.header.TableFile;
import org.lasort.internal.generators.tables.rows.Row;
import org.lasort.internal.io.InputException;

/**
 * Reads a file of answers: a table with the columns {@code first}, {@code second} and {@code
 * winner}. A last line that a crash has cut off is dropped; any other damage is refused.
 */
public final class AnswersFile {
  /** Its columns, apart from that of the groups. */
  public static final List<String> COLUMNS = List.of("first", "second", "winner");

  /**
   * The words for a winner, by their sign from -1: the item that belongs nearer the top is less.
   */
  public static final List<String> WINNERS = List.of("first", "tie", "second");

  /** Whatever writes keys must quote them properly, so no quote is taken for text. */
  private static final Dialect QUOTED =
      new Dialect(null, null, null, true, null, false, null, null);

  /**
   * One row.
   *
   * @param group empty if there are no groups
   * @param sign as of {@code compare(first, second)}
   * @param place where it stands, such as "line 3"
   */
  public record Entry(
      String group, String first, String second, int sign, Supplier<String> place) {}

  /**
   * What reading found.
   *
   * @param notes lines for the user
   * @param cutOff whether the last line was dropped
   */
  public record Outcome(List<String> notes, boolean cutOff) {}

  private final TableFile file;
  private final Consumer<Entry> action;

  /** The number of the last line, if no line break ends it; else 0. */
  private final int unfinishedLine;

  /** The line after the last row that was taken, while the fault can still be one of form. */
  private int nextLine;

  private AnswersFile(TableFile file, Consumer<Entry> action) {
    this.file = file;
    this.action = action;
    unfinishedLine = unfinishedLine(file.path());
    nextLine = file.layout().dataLine();
  }

  /** Gives each answer to an action, in the order of the file. */
  public static Outcome read(Path path, @Nullable String groupColumn, Consumer<Entry> action) {
    List<String> names = Stream.concat(COLUMNS.stream(), Stream.ofNullable(groupColumn)).toList();
    return new AnswersFile(TableFile.open(path, new Columns(List.of(), names), QUOTED), action)
        .read();
  }

  private Outcome read() {
    String name = file.path().getFileName() + ": ";
    try {
      List<String> notes = file.forEachRow(this::take, /* textMayFollow= */ false);
      return new Outcome(notes.stream().map(note -> name + note).toList(), false);
    } catch (InputException e) {
      if (unfinishedLine == 0 || nextLine != unfinishedLine) {
        throw e;
      }
      return new Outcome(List.of(name + "dropped line " + nextLine + ", which is cut off"), true);
    }
  }

  private void take(Row row) {
    List<String> cells = file.layout().labels().stream().map(row::cell).toList();
    Supplier<String> place = () -> file.layout().format().place(row.line());
    String winner = cells.get(2).toLowerCase(Locale.ROOT);
    if (!WINNERS.contains(winner)) {
      nextLine = WINNERS.stream().anyMatch(word -> word.startsWith(winner)) ? nextLine : -1;
      throw new InputException(
          file.path(),
          place.get(),
          Names.quote(cells.get(2)) + " is no winner: write first, second or tie");
    }
    nextLine = -1;
    String group = cells.size() > COLUMNS.size() ? cells.get(COLUMNS.size()) : "";
    action.accept(new Entry(group, cells.get(0), cells.get(1), WINNERS.indexOf(winner) - 1, place));
    nextLine = row.lastLine() + 1;
  }

  private static int unfinishedLine(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] buffer = new byte[1 << 16];
      int breaks = 0;
      byte last = '\n';
      for (int length = in.read(buffer); length > 0; length = in.read(buffer)) {
        for (int at = 0; at < length; at++) {
          breaks += buffer[at] == '\n' ? 1 : 0;
        }
        last = buffer[length - 1];
      }
      // UTF-16 ends its line break with a zero.
      return last == '\n' || last == '\r' || last == 0 ? 0 : breaks + 1;
    } catch (IOException e) {
      throw Container.unreadable(path, e);
    }
  }
}
