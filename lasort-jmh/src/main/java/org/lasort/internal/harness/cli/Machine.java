package org.lasort.internal.harness.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lasort.internal.results.Environment;
import picocli.CommandLine.IVersionProvider;

/** Describes what produces the results. */
final class Machine implements IVersionProvider {
  @Override
  public String[] getVersion() {
    return new String[] {"lasort " + Build.CURRENT.version() + " (" + Build.CURRENT.commit() + ")"};
  }

  static Environment environment() {
    return new Environment(
        Build.CURRENT.version(),
        Build.CURRENT.commit(),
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
