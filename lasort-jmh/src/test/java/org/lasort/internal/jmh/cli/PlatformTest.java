package org.lasort.internal.jmh.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What differs between operating systems: a machine's name, and the terminal's encoding. */
class PlatformTest {
  @TempDir Path folder;

  /** {@code texts} has the content of files and the output of commands. */
  private static Platform platform(
      String os, Map<String, String> variables, Map<String, String> texts) {
    return new Platform(
        os,
        variables,
        file -> Optional.ofNullable(texts.get(file)),
        command -> Optional.ofNullable(texts.get(command)));
  }

  @Test
  void aMacIsKnownByItsHardware() {
    Platform mac =
        platform(
            "Mac OS X",
            Map.of(),
            Map.of(
                "hostname",
                "Mac-mini.local",
                "/usr/sbin/sysctl -n machdep.cpu.brand_string",
                "Apple M2",
                "/usr/sbin/ioreg -r -d 1 -c IOPlatformExpertDevice",
                """
                +-o J473AP  <class IOPlatformExpertDevice>
                    {
                      "IOPlatformUUID" = "00000000-1111-2222-3333-444444444444"
                      "model" = <"Mac14,3">
                    }
                """));

    assertThat(mac.hostId()).isEqualTo("00000000-1111-2222-3333-444444444444");
    assertThat(mac.cpu()).contains("Apple M2");
  }

  @Test
  void windowsNamesThatWereCutOffAreToldApart() {
    Map<String, String> cut = Map.of("COMPUTERNAME", "BENCHMARK-AGENT");

    assertThat(platform("Windows 11", cut, Map.of("hostname", "benchmark-agent-2")).hostId())
        .isEqualTo("benchmark-agent-2");
    assertThat(
            platform("Windows 11", Map.of("COMPUTERNAME", "PC"), Map.of("hostname", "pc")).hostId())
        .isEqualTo("PC");
  }

  @Test
  void linuxAndOtherSystemsAreKnownByName() {
    Platform linux =
        platform(
            "Linux",
            Map.of(),
            Map.of(
                "/proc/sys/kernel/hostname",
                "node7",
                "/proc/cpuinfo",
                "model\t: 85\nmodel name\t: Fast: 3 GHz\nstepping\t: 7"));

    assertThat(linux.hostId()).isEqualTo("node7");
    assertThat(linux.cpu()).contains("Fast: 3 GHz");
    assertThat(platform("FreeBSD", Map.of(), Map.of("hostname", "bsd")).hostId()).isEqualTo("bsd");
  }

  @ParameterizedTest
  @CsvSource({
    "test.encoding, UTF-8, é€",
    "test.encoding, IBM850, é\\u20ac",
    "sun.test.encoding, IBM850, é\\u20ac",
    "test.encoding, US-ASCII, \\u00e9\\u20ac"
  })
  void aStreamUsesTheEncodingOfItsProperty(String property, String encoding, String shown)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    System.setProperty(property, encoding);
    try (PrintWriter writer = StandardStream.writer(bytes, "test")) {
      writer.print("é€");
    } finally {
      System.clearProperty(property);
    }

    assertThat(bytes.toString(encoding)).isEqualTo(shown);
  }

  @Test
  void aMessageIsInTheEncodingOfStandardError() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("e.json"), "{\"counts\": [{\"workload\": \"é€\"}]}", UTF_8);

    assertThat(printed("stderr.encoding", "IBM850", "run ?", file)).contains("\"é\\u20ac\"");
  }

  @Test
  void standardOutputHasAnEncodingOfItsOwn() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("e.json"),
            "{\"name\": \"année\", \"counts\": [{\"workload\": \"random\"}]}");

    assertThat(printed("stdout.encoding", "IBM850", "run ? --dry-run", file)).contains("année: ");
  }

  private String printed(String property, String encoding, String line, Path file)
      throws Exception {
    Path log = folder.resolve("log");
    Cli.start(
            log,
            List.of("-Dfile.encoding=ISO-8859-1", "-D" + property + "=" + encoding),
            line,
            file)
        .waitFor();
    return new String(Files.readAllBytes(log), Charset.forName(encoding));
  }
}
