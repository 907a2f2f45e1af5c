package org.lasort.internal.generators.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Packed files, their limits, and the kinds of file that are refused by name. */
class ContainersTest {
  private static final String FLAGS = "truth=b prediction=a";
  private static final byte[] TABLE = "a,b\n1,2\n".getBytes(UTF_8);

  @TempDir Path folder;

  private String refusal(byte[] content) {
    return Request.of(folder, content, FLAGS).refusal();
  }

  static Stream<Arguments> foreign() {
    return Stream.of(
        arguments("PAR1\u0015\4", "Parquet"),
        arguments("\u00D0\u00CF\u0011\u00E0\u00A1", "old xls"),
        arguments("X\n\0\0\0\3\0\4\3\1", "write.csv"),
        arguments("RDX3\nX\n\0\0\0\3", "write.csv"),
        arguments("\u00FD7zXZ\0", "xz: unpack it"),
        arguments("t.csv" + "\0".repeat(252) + "ustar\0" + "00", "an archive"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("foreign")
  void refusesByName(String start, String name) {
    assertThat(refusal(start.getBytes(ISO_8859_1))).contains(name);
    assertThat(refusal(Packed.gzip(start.getBytes(ISO_8859_1)))).contains(name);
  }

  @Test
  void namesOtherZipArchives() {
    assertThat(refusal(Packed.zip(Map.of("t.csv", "a,b")))).contains("no xlsx workbook: unpack");
    assertThat(refusal(Packed.zip(Map.of("content.xml", "<x/>")))).contains("ods");
  }

  /** A gzipped file of several members: a table, and then so many times a text. */
  private static byte[] tableAnd(int times, String text) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(Packed.gzip(TABLE));
    byte[] member = Packed.gzip(text.getBytes(UTF_8));
    for (int i = 0; i < times; i++) {
      file.writeBytes(member);
    }
    return file.toByteArray();
  }

  @Test
  void readsEveryMemberOfAGzippedFile() {
    assertThat(Request.of(folder, tableAnd(20_000, "3,4\n"), FLAGS).truth()).hasSize(20_001);
  }

  @Test
  void aGzippedFileThatIsCutShortIsRefused() {
    byte[] whole = tableAnd(1, "3,4\n".repeat(100_000));
    assertThat(refusal(Arrays.copyOf(whole, whole.length - 20))).contains("cut short");
  }

  @Test
  void limitsApplyToTheUnpackedSize() {
    assertThat(refusal(tableAnd(9_000, "x".repeat(1 << 20))))
        .contains("line 3: longer than the limit");
    assertThat(refusal(tableAnd(9_000, "3,4\n".repeat(1 << 18))))
        .contains("256 MiB at over 200 times");
    assertThat(refusal(tableAnd(100, "3,4" + "\n".repeat(1 << 20)))).contains("100,000,000 lines");
  }

  /** A workbook in which one part declares a size of our choice. */
  private static byte[] declaring(String part, int size) {
    byte[] zip = Packed.zip(Packed.workbook(List.of("x"), Packed.row("a", "b") + Packed.row(1, 2)));
    // In the central directory, the unpacked size stands 22 bytes before the name.
    int name = new String(zip, ISO_8859_1).lastIndexOf(part);
    ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(name - 22, size);
    return zip;
  }

  @Test
  void aWorkbookIsHeldToTheLimitsBeforeItIsParsed() {
    assertThat(refusal(declaring("xl/sharedStrings.xml", 300 << 20)))
        .contains("shared strings", "256 MiB");
    assertThat(refusal(declaring("xl/worksheets/1.xml", 300 << 20))).contains("200 times");
    assertThat(refusal(declaring("xl/sharedStrings.xml", 5))).contains("damaged");
    String sheet = Packed.row("<c t='s'><v>0</v></c>");
    assertThat(refusal(Packed.zip(Packed.workbook(List.of("x".repeat(1_000_001)), sheet))))
        .contains("row 1: longer than the limit");
  }
}
