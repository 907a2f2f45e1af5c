package org.lasort.internal.generators.tables.rows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.generators.tables.Names;
import org.lasort.internal.io.InputException;

/**
 * One sheet of an xlsx workbook.
 *
 * @param index its position among all sheets, from 0
 */
record SheetFormat(Path file, int index, String name) implements RowFormat {
  /** The sheet with a name or number or, if that is null, all that are not hidden. */
  static List<RowFormat> of(Path file, @Nullable String wanted) {
    List<Sheet> sheets;
    try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
      sheets = workbook.getSheets().toList();
    } catch (IOException | RuntimeException e) {
      throw damaged(file, e);
    }
    List<Sheet> chosen =
        wanted == null
            ? sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList()
            : named(sheets, wanted);
    if (chosen.isEmpty()) {
      throw new InputException(
          file,
          "no %s; the sheets are %s. Give --sheet with a name, or a number from 1"
              .formatted(
                  wanted == null ? "visible sheet" : "sheet " + Names.quote(wanted),
                  Names.list(sheets.stream().map(Sheet::getName).toList())));
    }
    return chosen.stream()
        .<RowFormat>map(sheet -> new SheetFormat(file, sheet.getIndex(), sheet.getName()))
        .toList();
  }

  /** A name wins against a number, since sheets are often called 2024. */
  private static List<Sheet> named(List<Sheet> sheets, String wanted) {
    String name = Names.fold(wanted);
    return Stream.concat(
            sheets.stream().filter(sheet -> Names.fold(sheet.getName()).equals(name)),
            sheets.stream().filter(sheet -> String.valueOf(sheet.getIndex() + 1).equals(name)))
        .limit(1)
        .toList();
  }

  /** The library reports a faulty workbook with exceptions of many kinds. */
  static InputException damaged(Path file, Exception cause) {
    return new InputException(
        file,
        "a workbook that is damaged, or in a rare form such as Strict Open XML (%s): save it as CSV, or again as xlsx"
            .formatted(Names.quote(String.valueOf(cause.getMessage()))));
  }

  @Override
  public RowReader open(int firstLine, @Nullable RowShape shape) {
    return new SheetRows(this, firstLine);
  }

  @Override
  public String label() {
    return "sheet " + Names.quote(name);
  }

  @Override
  public String place(int line) {
    return "row " + line;
  }

  @Override
  public boolean hasFixedColumns() {
    return true;
  }
}
