package org.lasort.internal.io.format;

import static java.util.Objects.requireNonNullElse;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.util.XMLHelper;

/**
 * Streams the rows of a sheet's XML. POI's own handler does not serve: it fails on dates that are
 * stored as text, and does not tell which cells are numbers or formulas.
 */
final class SheetParser {
  private final Path file;
  private final XMLStreamReader xml;
  private final SheetCells cells;
  private int line;
  private long rowLength;

  SheetParser(Path file, InputStream sheet, SheetCells cells) throws XMLStreamException {
    this.file = file;
    this.xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(sheet);
    this.cells = cells;
  }

  /** Notes the hidden columns, which come before the rows, and gives each row to an action. */
  void read(BitSet hiddenColumns, Predicate<Row> action) throws XMLStreamException {
    boolean wanted = true;
    while (wanted && nextStartWithin("worksheet")) {
      if (xml.getLocalName().equals("col") && isHiddenColumn()) {
        int last = Math.min(Limits.MAX_COLUMNS, Integer.parseInt(attribute("max", "")));
        hiddenColumns.set(Integer.parseInt(attribute("min", "")) - 1, last);
      } else if (xml.getLocalName().equals("row")) {
        // Rows and cells need not state their addresses.
        line = Math.max(line + 1, Integer.parseInt(attribute("r", "0")));
        Limits.checkLines(file, line);
        wanted = action.test(readRow());
      }
    }
  }

  private boolean isHiddenColumn() {
    return attribute("hidden", "").matches("1|true")
        || Double.parseDouble(attribute("width", "1")) == 0;
  }

  private Row readRow() throws XMLStreamException {
    List<String> texts = new ArrayList<>();
    List<Row.Type> types = new ArrayList<>();
    rowLength = 0;
    while (nextStartWithin("row")) {
      if (xml.getLocalName().equals("c")) {
        String address = attribute("r", "");
        int column = address.isEmpty() ? texts.size() : new CellAddress(address).getColumn();
        if (column < texts.size() || column >= Limits.MAX_COLUMNS) {
          throw new XMLStreamException("a cell is out of place in row " + line);
        }
        while (texts.size() < column) {
          texts.add("");
          types.add(Row.Type.TEXT);
        }
        SheetCells.Content content = readCell();
        texts.add(content.text());
        types.add(content.type());
      }
    }
    Row row = Row.typed(line, texts, types);
    checkLength(row.length());
    return row;
  }

  private SheetCells.Content readCell() throws XMLStreamException {
    String type = attribute("t", "n");
    int style = Integer.parseInt(attribute("s", "0"));
    boolean isFormula = false;
    StringBuilder value = new StringBuilder();
    while (nextStartWithin("c")) {
      switch (xml.getLocalName()) {
        case "f" -> isFormula = true;
        case "v", "t" -> appendText(value);
        case "rPh" -> nextStartWithin("rPh"); // Skips the one text of a phonetic guide.
        default -> {}
      }
    }
    return cells.content(type, style, isFormula, value.toString());
  }

  private void appendText(StringBuilder value) throws XMLStreamException {
    for (xml.next(); !xml.isEndElement(); xml.next()) {
      rowLength += xml.getTextLength();
      checkLength(rowLength);
      value.append(xml.getText());
    }
  }

  private void checkLength(long length) {
    if (length > Limits.MAX_ROW_CHARACTERS) {
      throw Limits.rowTooLong(file, "row " + line);
    }
  }

  /** Moves to the next start of an element, or returns false at the end of the enclosing one. */
  private boolean nextStartWithin(String enclosing) throws XMLStreamException {
    while (xml.hasNext()) {
      xml.next();
      if (xml.isStartElement()) {
        return true;
      }
      if (xml.isEndElement() && xml.getLocalName().equals(enclosing)) {
        break;
      }
    }
    return false;
  }

  private String attribute(String name, String otherwise) {
    return requireNonNullElse(xml.getAttributeValue(null, name), otherwise);
  }
}
