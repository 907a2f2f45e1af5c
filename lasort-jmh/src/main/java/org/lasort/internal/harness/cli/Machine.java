package org.lasort.internal.harness.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.lasort.internal.results.Environment;
import picocli.CommandLine.IVersionProvider;

/** Describes this build of lasort and the machine that it runs on. */
final class Machine implements IVersionProvider {
  @Override
  public String[] getVersion() {
    Environment environment = environment();
    return new String[] {"lasort " + environment.version() + " (" + environment.commit() + ")"};
  }

  static Environment environment() {
    Properties build = new Properties();
    try (InputStream in = Machine.class.getResourceAsStream("build.properties")) {
      build.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String commit =
        build.getProperty("commit").startsWith("$") ? "unknown" : build.getProperty("commit");
    // Where the commit does not pin down the code, the build's time does: results of edited code
    // must not be taken for those of the code before.
    boolean pinned = build.getProperty("edited").equals("false");
    return new Environment(
        build.getProperty("version"),
        pinned ? commit : commit + "+" + build.getProperty("built"),
        System.getProperty("java.vm.name") + " " + Runtime.version(),
        List.copyOf(ManagementFactory.getRuntimeMXBean().getInputArguments()),
        System.getProperty("os.name") + " " + System.getProperty("os.arch"),
        cpu(),
        Runtime.getRuntime().availableProcessors());
  }

  /** The CPU and the host, whose name is hashed because reports get published. */
  static String host() {
    String name =
        firstLine("/proc/sys/kernel/hostname", "")
            .or(() -> variable("COMPUTERNAME"))
            .or(() -> variable("HOSTNAME"))
            .orElse("");
    return cpu()
        + ", "
        + Runtime.getRuntime().availableProcessors()
        + " cores, host "
        + "%08x".formatted(name.hashCode());
  }

  private static String cpu() {
    return firstLine("/proc/cpuinfo", "model name")
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .or(() -> variable("PROCESSOR_IDENTIFIER"))
        .orElse(System.getProperty("os.arch"));
  }

  private static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name));
  }

  private static Optional<String> firstLine(String file, String start) {
    try (Stream<String> lines = Files.lines(Path.of(file))) {
      return lines.filter(line -> line.startsWith(start)).findFirst();
    } catch (IOException | UncheckedIOException notLinux) {
      return Optional.empty();
    }
  }
}
