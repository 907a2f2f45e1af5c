package org.lasort.internal.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.xmlbeans.XmlException;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.io.InputException;
import org.lasort.internal.io.TerminalText;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTSheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STSheetState;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorkbookDocument;
import org.xml.sax.SAXException;

/** An xlsx workbook, read with POI. Its sheets are streamed; strings and styles are in memory. */
public final class Workbook {
  private static final Pattern PART_IN_MEMORY =
      Pattern.compile("(?i).*(sharedStrings|styles|workbook)[^/]*");

  static {
    // POI's own guard would refuse small sheets that merely repeat themselves; see checkParts.
    ZipSecureFile.setMinInflateRatio(0);
  }

  private final Path file;
  private final List<CTSheet> sheets;
  private final SheetCells cells;

  private Workbook(Path file, OPCPackage parts)
      throws IOException, OpenXML4JException, SAXException, XmlException {
    this.file = file;
    XSSFReader reader = new XSSFReader(parts);
    CTWorkbook workbook = WorkbookDocument.Factory.parse(reader.getWorkbookData()).getWorkbook();
    sheets = workbook.getSheets().getSheetList();
    cells =
        new SheetCells(
            new ReadOnlySharedStringsTable(parts, /* includePhoneticRuns= */ false),
            reader.getStylesTable(),
            workbook.isSetWorkbookPr() && workbook.getWorkbookPr().getDate1904(),
            workbook.isSetCalcPr() && workbook.getCalcPr().getFullCalcOnLoad());
  }

  /** The sheet with a name or number or, if that is null, all that are not hidden. */
  public static List<RowSource> sources(Path file, @Nullable String wanted) {
    checkParts(file);
    Workbook workbook = withPackage(file, parts -> new Workbook(file, parts));
    List<CTSheet> chosen = workbook.choose(wanted);
    if (chosen.isEmpty()) {
      throw new InputException(
          file,
          "no %s; the sheets are %s. Give --sheet with a name, or a number from 1"
              .formatted(
                  wanted == null ? "visible sheet" : "sheet " + TerminalText.quote(wanted),
                  TerminalText.quoteAll(workbook.sheets.stream().map(CTSheet::getName).toList())));
    }
    return chosen.stream().<RowSource>map(sheet -> workbook.new Sheet(sheet)).toList();
  }

  private List<CTSheet> choose(@Nullable String wanted) {
    if (wanted == null) {
      return sheets.stream()
          .filter(sheet -> sheet.getState().equals(STSheetState.VISIBLE))
          .toList();
    }
    // A name wins against a number, since sheets are often called 2024.
    return Stream.concat(
            sheets.stream()
                .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(wanted.strip())),
            IntStream.range(0, sheets.size())
                .filter(index -> wanted.equals(String.valueOf(index + 1)))
                .mapToObj(sheets::get))
        .limit(1)
        .toList();
  }

  /** Refuses a zip archive that is no xlsx workbook, or that unpacks past the limits. */
  private static void checkParts(Path file) {
    // Any byte is a letter in this character set, so the names of entries cannot be at fault.
    try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
      if (zip.getEntry("[Content_Types].xml") == null || zip.getEntry("xl/workbook.bin") != null) {
        throw new InputException(
            file,
            "a zip archive, ods or xlsb file, but no xlsx workbook: unpack it, or save it as CSV");
      }
      long size = 0;
      for (ZipEntry part : Collections.list(zip.entries())) {
        if (part.getSize() > (long) Limits.MAX_IN_MEMORY_MIB << 20
            && PART_IN_MEMORY.matcher(part.getName()).matches()) {
          throw new InputException(
              file,
              "its shared strings or styles unpack to more than the limit of %s MiB: save it as CSV"
                  .formatted(Limits.MAX_IN_MEMORY_MIB));
        }
        size += part.getSize();
        Limits.checkSize(file, size, Files.size(file));
        // An entry's declared size may be false.
        try (InputStream content = zip.getInputStream(part)) {
          content.skipNBytes(part.getSize());
          if (content.read() >= 0) {
            throw new ZipException("an entry is larger than it declares");
          }
        }
      }
    } catch (IOException e) {
      throw InputFile.unreadable(file, e);
    }
  }

  /** Work on an open workbook. */
  private interface PackageAction<T> {
    T apply(OPCPackage parts)
        throws IOException, OpenXML4JException, SAXException, XmlException, XMLStreamException;
  }

  private static <T> T withPackage(Path file, PackageAction<T> action) {
    try {
      OPCPackage parts = OPCPackage.open(file.toFile(), PackageAccess.READ);
      try {
        return action.apply(parts);
      } finally {
        parts.revert(); // Closes it without saving.
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException
        | OpenXML4JException
        | SAXException
        | XmlException
        | XMLStreamException
        | RuntimeException e) {
      // POI reports a faulty workbook with exceptions of many kinds.
      throw new InputException(
          "%s: a workbook that is damaged, or in a rare form such as Strict Open XML (%s): save it as CSV, or again as xlsx"
              .formatted(file, TerminalText.quote(String.valueOf(e.getMessage()))),
          e);
    }
  }

  private final class Sheet implements RowSource {
    private final CTSheet sheet;
    private final BitSet hiddenColumns = new BitSet();

    Sheet(CTSheet sheet) {
      this.sheet = sheet;
    }

    @Override
    public void read(Predicate<Row> action) {
      withPackage(
          file,
          parts -> {
            try (InputStream xml = new XSSFReader(parts).getSheet(sheet.getId())) {
              new SheetParser(file, xml, cells).read(hiddenColumns, action);
              return this;
            }
          });
    }

    @Override
    public boolean isHidden(int column) {
      return hiddenColumns.get(column);
    }

    @Override
    public String description() {
      return "sheet " + TerminalText.quote(sheet.getName());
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
}
