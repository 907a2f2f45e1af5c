package org.lasort.internal.jmh.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds the machine's identity and its CPU model on each operating system.
 *
 * @param os the {@code os.name}
 * @param variables the environment
 * @param file returns the text of a file, if it exists
 * @param program returns the output of a command, if it succeeds
 */
record Platform(
    String os,
    Map<String, String> variables,
    Function<String, Optional<String>> file,
    Function<String, Optional<String>> program) {
  /**
   * Windows truncates {@code COMPUTERNAME} to this length, which can cut off the number that
   * distinguishes similar machines.
   */
  private static final int NETBIOS_LENGTH = 15;

  private static final int COMMAND_TIMEOUT_SECONDS = 10;

  static Platform current() {
    return new Platform(
        System.getProperty("os.name"), System.getenv(), Platform::read, Platform::output);
  }

  /**
   * A text that distinguishes this machine from others of the same model. It is the host name,
   * except on a Mac, whose name may change with the network and is often not unique. There it is
   * the hardware UUID.
   */
  String hostId() {
    return onMac("/usr/sbin/ioreg -r -d 1 -c IOPlatformExpertDevice")
        .flatMap(text -> find("\"IOPlatformUUID\" = \"(.+)\"", text))
        .or(() -> file.apply("/proc/sys/kernel/hostname").map(String::strip))
        .or(() -> variable("COMPUTERNAME").filter(name -> name.length() < NETBIOS_LENGTH))
        .or(() -> program.apply("hostname"))
        .or(() -> variable("COMPUTERNAME"))
        .or(() -> variable("HOSTNAME"))
        .orElse("");
  }

  Optional<String> cpu() {
    return onMac("/usr/sbin/sysctl -n machdep.cpu.brand_string")
        .or(
            () ->
                file.apply("/proc/cpuinfo").flatMap(text -> find("(?m)^model name.*?:(.*)", text)))
        .or(() -> variable("PROCESSOR_IDENTIFIER"));
  }

  private Optional<String> onMac(String command) {
    return os.startsWith("Mac") ? program.apply(command) : Optional.empty();
  }

  private Optional<String> variable(String name) {
    return Optional.ofNullable(variables.get(name));
  }

  private static Optional<String> find(String regex, String text) {
    return Pattern.compile(regex)
        .matcher(text)
        .results()
        .findFirst()
        .map(at -> at.group(1).strip());
  }

  private static Optional<String> read(String file) {
    // A file in /proc/sys reports no size and must be read in a single call, so use a buffered
    // reader.
    try (BufferedReader text = Files.newBufferedReader(Path.of(file))) {
      return Optional.of(text.lines().collect(Collectors.joining("\n")));
    } catch (IOException | UncheckedIOException notLinux) {
      return Optional.empty();
    }
  }

  /** Runs a command. Its output is read after it ends, so it must fit into the pipe's buffer. */
  private static Optional<String> output(String command) {
    try {
      Process process =
          new ProcessBuilder(command.split(" ", -1))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try {
        return process.waitFor(COMMAND_TIMEOUT_SECONDS, TimeUnit.SECONDS)
                && process.exitValue() == 0
            ? Optional.of(new String(process.getInputStream().readAllBytes(), UTF_8).strip())
            : Optional.empty();
      } finally {
        process.destroy();
      }
    } catch (IOException noSuchProgram) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }
}
