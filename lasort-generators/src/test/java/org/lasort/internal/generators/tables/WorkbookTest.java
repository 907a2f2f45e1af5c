package org.lasort.internal.generators.tables;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lasort.internal.generators.tables.Packed.row;
import static org.lasort.internal.generators.tables.Packed.styled;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sheets of xlsx workbooks. */
class WorkbookTest {
  private static final String FLAGS = "truth=b prediction=a";
  private static final String HEADER = row("a", "b");

  @TempDir Path folder;

  private Request sheets(String... sheets) {
    return request(Packed.workbook(List.of(), sheets));
  }

  private Request request(Map<String, String> parts) {
    return Request.of(folder, Packed.zip(parts), FLAGS);
  }

  @Test
  void readsSharedStringsSparseRowsAndSavedFormulas() {
    String sheet =
        """
        <row r="1"><c r="A1" t="s"><v>2</v></c></row>
        <row r="4"><c r="B4" t="s"><v>0</v></c><c r="D4" t="s"><v>1</v></c></row>
        <row r="5"><c r="D5"><v>1</v></c></row>
        <row r="7"><c r="B7"><v>5</v></c><c r="D7"><f>B7*2</f><v>10</v></c><c r="H7"><v>0</v></c></row>
        <row r="8"><c r="B8"><v>6</v></c><c r="D8" t="e"><f>NA()</f><v>#N/A</v></c></row>
        <row r="10"><c r="B10" t="s"><v>2</v></c></row>""";
    Request request = request(Packed.workbook(List.of("a", "b", "A remark"), sheet));
    assertThat(request.values()).containsExactly(List.of(1.0, 10.0, NaN), List.of(NaN, 5.0, 6.0));
    assertThat(request.notes()).contains("sheet \"S1\", header on row 4", "other text, on row 10");
    assertThat(new Request(request.file(), "truth=4 prediction=2").values())
        .isEqualTo(request.values());
  }

  @Test
  void stylesMakeDatesAndTimes() {
    Request request =
        sheets(
            HEADER
                + row(styled(3, 1.5), styled(1, 25_570))
                + row("0:30:00", styled(2, 25_570.25))
                + row(styled(3, 0), "1970-01-03"));
    assertThat(request.values())
        .containsExactly(List.of(86_400.0, 108_000.0, 172_800.0), List.of(129_600.0, 1_800.0, 0.0));
    assertThat(sheets(HEADER + row(1, styled(4, 2.5))).truth()).containsExactly(2.5);
  }

  @Test
  void knowsTheCalendarOfOldMacsAndNeedsNoStyles() {
    Map<String, String> parts = Packed.workbook(List.of(), HEADER + row(1, styled(1, 24_108)));
    parts.compute(
        "xl/workbook.xml",
        (name, xml) -> xml.replace("<sheets>", "<workbookPr date1904='1'/><sheets>"));
    assertThat(request(parts).truth()).containsExactly(86_400.0);
    parts.remove("xl/styles.xml");
    assertThat(request(parts).truth()).containsExactly(24_108.0);
  }

  @Test
  void aDecimalCommaInTextLeavesStoredNumbersAlone() {
    assertThat(sheets(HEADER + row(1, 1.234) + row(2, "2,5")).truth()).containsExactly(1.234, 2.5);
  }

  @Test
  void theColumnsChooseTheSheetOrElseTheUserDoes() {
    String notes = row("About", "this file");
    assertThat(sheets(notes, HEADER + row(1, 2), "").truth()).containsExactly(2.0);
    Request two = sheets(notes, HEADER + row(1, 2), HEADER + row(1, 3));
    assertThat(two.refusal()).contains("sheet \"S2\" or as sheet \"S3\"", "--sheet");
    assertThat(two.with("sheet=s3").truth()).containsExactly(3.0);
    assertThat(two.with("sheet=2").truth()).containsExactly(2.0);
    assertThat(two.with("sheet=x").refusal()).contains("the sheets are \"S1\", \"S2\", \"S3\"");
    assertThat(sheets(notes, notes).refusal()).contains("no column \"b\"");
  }

  @Test
  void aHiddenSheetIsReadOnlyWhenNamed() {
    Map<String, String> parts = Packed.workbook(List.of(), HEADER + row(1, 2), HEADER + row(1, 3));
    parts.compute(
        "xl/workbook.xml", (name, xml) -> xml.replace("name='S1'", "name='S1' state='hidden'"));
    assertThat(request(parts).truth()).containsExactly(3.0);
    assertThat(request(parts).with("sheet=S1").truth()).containsExactly(2.0);
  }

  @Test
  void aSavedZeroIsNoResultInAWorkbookThatAsksToBeCalculated() {
    Map<String, String> parts =
        Packed.workbook(List.of(), HEADER + row(1, "<c><f>A2*2</f><v>0</v></c>"));
    assertThat(request(parts).truth()).containsExactly(0.0);

    parts.compute(
        "xl/workbook.xml",
        (name, xml) -> xml.replace("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>"));
    assertThat(request(parts).refusal()).contains("never been calculated");
  }

  @Test
  void readsDatesThatAreStoredAsText() {
    assertThat(sheets(HEADER + row(1, "<c s='1' t='d'><v>1970-01-02T00:00:00</v></c>")).truth())
        .containsExactly(86_400.0);
  }

  @Test
  void aSheetThatOnlyExplainsTheColumnsIsNotTheTable() {
    String legend = row("Column", "Meaning") + row("a", "b") + row("c", "d");

    assertThat(sheets(legend, HEADER + row(1, 2)).truth()).containsExactly(2.0);
  }

  @Test
  void faultsAreNamed() {
    assertThat(sheets(HEADER + row(1, "<c><f>A2*2</f><v/></c>")).refusal())
        .contains("row 2, column 2", "never been calculated");
    assertThat(sheets(HEADER + row(1, "<c t='e'><v>#DIV/0!</v></c>")).refusal())
        .contains("row 2, column 2", "#DIV/0!");
    assertThat(sheets(HEADER + row(1, 2) + row("oops") + row(3, 4)).refusal())
        .contains("row 3, column 1", "oops");
    assertThat(sheets(HEADER + "<row><c>").refusal()).contains("damaged");
    assertThat(sheets(HEADER + row(1, "x".repeat(1_000_001))).refusal())
        .contains("row 2: longer than the limit");
  }
}
