package org.lasort.internal.generators.tables.rows;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.generators.tables.Limits;
import org.lasort.internal.generators.tables.Names;
import org.lasort.internal.generators.tables.container.Container;
import org.lasort.internal.generators.tables.container.Lines;
import org.lasort.internal.io.InputException;

/** A pass over a sheet. A formula gives the value that was saved with it. */
final class SheetRows implements RowReader {
  private final SheetFormat format;
  private final int firstLine;
  private final ReadableWorkbook workbook;
  private final SheetCells sheetCells = new SheetCells();
  private final Occurrences emptyFormulas =
      new Occurrences(
          "took %s with no saved value as empty, the first in %s; a spreadsheet fills them in when it saves the file",
          "formula");
  private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
  private int line;

  SheetRows(SheetFormat format, int firstLine) {
    this.format = format;
    this.firstLine = firstLine;
    try {
      workbook = open(format.file().toFile());
    } catch (IOException | RuntimeException e) {
      throw SheetFormat.damaged(format.file(), e);
    }
    try {
      rows = workbook.getSheet(format.index()).orElseThrow().openStream().iterator();
    } catch (IOException | RuntimeException e) {
      close();
      throw SheetFormat.damaged(format.file(), e);
    }
  }

  /** Only its style shows that a number is a date, but a workbook need not have styles. */
  private static ReadableWorkbook open(File file) throws IOException {
    boolean styled;
    try (ZipFile zip = new ZipFile(file, ISO_8859_1)) {
      styled = zip.stream().anyMatch(part -> part.getName().matches("(?i).*styles[^/]*\\.xml"));
    }
    return new ReadableWorkbook(file, new ReadingOptions(styled, true));
  }

  @Override
  public @Nullable Row next() {
    Row row = read();
    if (row != null && row.characters() > Limits.ROW_CHARACTERS) {
      throw new InputException(
          format.file(),
          format.place(line),
          "longer than the limit of "
              + Names.count(Limits.ROW_CHARACTERS, "character")
              + ": shorten its cells");
    }
    Lines.checkCount(format.file(), line);
    return row;
  }

  private @Nullable Row read() {
    try {
      while (rows.hasNext()) {
        var stored = rows.next();
        // A row need not state its number.
        line = Math.max(line + 1, stored.getRowNum());
        if (line >= firstLine) {
          return rowOf(stored);
        }
      }
      return null;
    } catch (RuntimeException e) {
      throw SheetFormat.damaged(format.file(), e);
    }
  }

  private Row rowOf(Iterable<Cell> stored) {
    List<String> cells = new ArrayList<>(List.of(""));
    BitSet typed = new BitSet();
    for (Cell cell : stored) {
      String text = cell == null ? "" : sheetCells.text(cell);
      if (!text.isEmpty()) {
        cells.addAll(Collections.nCopies(cell.getColumnIndex() + 1 - cells.size(), ""));
        cells.set(cell.getColumnIndex(), text);
        typed.set(cell.getColumnIndex(), cell.getValue() instanceof BigDecimal);
      } else if (cell != null && cell.getType() == CellType.FORMULA) {
        emptyFormulas.add(line);
      }
    }
    return new Row(line, line, cells, false, typed::get);
  }

  @Override
  public String describe() {
    return "a workbook, " + format.label();
  }

  @Override
  public List<String> notes() {
    return Occurrences.notes(format, emptyFormulas);
  }

  @Override
  public void close() {
    try {
      workbook.close();
    } catch (IOException e) {
      throw Container.unreadable(format.file(), e);
    }
  }
}
