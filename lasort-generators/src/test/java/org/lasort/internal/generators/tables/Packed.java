package org.lasort.internal.generators.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes gzipped files, and workbooks from their XML, so that a test decides every part. */
final class Packed {
  /** A cell's styles by number: none, a built-in date, a timestamp, elapsed time and a unit. */
  private static final String STYLES =
      """
      <styleSheet xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'><numFmts><numFmt numFmtId="164" formatCode="dd/mm/yyyy\\ hh:mm"/>
      <numFmt numFmtId="165" formatCode="[Red]0.0&quot; days&quot;"/></numFmts>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="46"/>
      <xf numFmtId="165"/></cellXfs></styleSheet>""";

  private static final String OVERRIDE =
      "<Override PartName='/xl/%1$s.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.%1$s+xml'/>";

  private static final String NAMESPACE =
      "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
  private static final String LINKS =
      "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>%s</Relationships>";
  private static final String LINK =
      "<Relationship Id='%s' Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/%s' Target='%s.xml'/>";

  private Packed() {}

  static byte[] gzip(byte[] content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static byte[] zip(Map<String, String> entries) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (var entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** The parts of a workbook with some shared strings, and with sheets called S1, S2 and so on. */
  static Map<String, String> workbook(List<String> strings, String... sheets) {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put(
        "[Content_Types].xml",
        "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'>"
            + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
            + "<Default Extension='xml' ContentType='application/xml'/>"
            + OVERRIDE.formatted("styles")
            + OVERRIDE.formatted("sharedStrings")
            + "</Types>");
    parts.put("xl/styles.xml", STYLES);
    parts.put(
        "xl/sharedStrings.xml",
        strings.stream()
            .map(text -> "<si><t>" + text + "</t></si>")
            .collect(Collectors.joining("", "<sst " + NAMESPACE + ">", "</sst>")));
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      list.append("<sheet name='S%1$s' sheetId='%1$s' r:id='r%1$s'/>".formatted(i));
      links.append(LINK.formatted("r" + i, "worksheet", "worksheets/" + i));
      parts.put(
          "xl/worksheets/" + i + ".xml",
          "<worksheet " + NAMESPACE + "><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
    }
    parts.put(
        "xl/workbook.xml",
        "<workbook "
            + NAMESPACE
            + " xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
            + list
            + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", LINKS.formatted(links));
    parts.put("_rels/.rels", LINKS.formatted(LINK.formatted("r", "officeDocument", "xl/workbook")));
    return parts;
  }

  /** A row of cells, each given as its XML, a number or text. */
  static String row(Object... cells) {
    return Stream.of(cells).map(Packed::cell).collect(Collectors.joining("", "<row>", "</row>"));
  }

  private static String cell(Object cell) {
    if (cell instanceof String text) {
      return text.startsWith("<c") ? text : "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }
    return styled(0, cell);
  }

  static String styled(int style, Object number) {
    return "<c s='" + style + "'><v>" + number + "</v></c>";
  }
}
