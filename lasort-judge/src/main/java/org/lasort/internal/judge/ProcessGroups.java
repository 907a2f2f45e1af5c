package org.lasort.internal.judge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Starts shell commands so that nothing of them outlives this JVM, however it ends. Each gets a
 * process group of its own. A small shell, the <em>reaper</em>, is told of them through a pipe, and
 * kills them when that pipe closes, as it does even after {@code kill -9}.
 *
 * <p>Without {@code setsid}, as on macOS, the reaper can kill only the command's own process. On
 * Windows there is none. An orderly end still kills all descendants there.
 */
final class ProcessGroups implements AutoCloseable {
  static final boolean WINDOWS = File.separatorChar == '\\';

  /** Each line lists the groups to kill at once, and after a colon those to kill at the end. */
  private static final String REAPER =
      """
      trap '' INT HUP TERM
      end() { for id in $1; do kill -s KILL -- "-$id" || kill -s KILL "$id"; done; }
      while IFS=: read -r now later; do end "$now"; live=$later; done
      end "$live"
      """;

  private final List<String> prefix = hasSetsid() ? List.of("setsid") : List.of();
  private final Set<Process> live = new HashSet<>();
  private @Nullable Process reaper;
  private boolean closed;

  private static boolean hasSetsid() {
    return !WINDOWS
        && Stream.of(requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1))
            .anyMatch(folder -> new File(folder, "setsid").canExecute());
  }

  /** The command reaches the shell as it is, and nothing is added to it. */
  Process start(String command) throws IOException {
    startReaper();
    Process process = shell(command).start(); // Outside the lock, so that copies start together.
    synchronized (this) {
      live.add(process);
      notifyReaper("");
      if (closed) {
        kill(process);
      }
    }
    return process;
  }

  private synchronized void startReaper() throws IOException {
    if (closed) {
      throw new IOException("the run is ending");
    }
    if (reaper == null && !WINDOWS) {
      reaper =
          shell(REAPER)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
    }
  }

  private ProcessBuilder shell(String command) {
    Stream<String> words =
        WINDOWS ? Stream.of("cmd.exe", "/c", command) : Stream.of("/bin/sh", "-c", command);
    return new ProcessBuilder(Stream.concat(prefix.stream(), words).toList());
  }

  /**
   * Kills a command with all that it has started. Its streams stay open, to be read to their end.
   */
  synchronized void kill(Process process) {
    if (live.remove(process)) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.toHandle().destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
      notifyReaper(prefix.isEmpty() ? "" : String.valueOf(process.pid()));
    }
  }

  private void notifyReaper(String toKill) {
    if (reaper != null) {
      String others =
          live.stream()
              .map(process -> String.valueOf(process.pid()))
              .collect(Collectors.joining(" "));
      try {
        reaper.getOutputStream().write((toKill + ":" + others + "\n").getBytes(UTF_8));
        reaper.getOutputStream().flush();
      } catch (IOException gone) {
        reaper = null; // The next command starts another.
      }
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    List.copyOf(live).forEach(this::kill);
    if (reaper != null) {
      try {
        reaper.getOutputStream().close();
        reaper.waitFor(1, TimeUnit.SECONDS);
      } catch (IOException e) {
        reaper.destroyForcibly();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
