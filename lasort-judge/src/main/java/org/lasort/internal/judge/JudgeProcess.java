package org.lasort.internal.judge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.lasort.internal.io.CsvWriter;
import org.lasort.internal.io.answers.Answer;

/** One running copy of a judge. It has one question at a time. */
final class JudgeProcess {
  /** An answer is one word; this is enough to show what came instead. */
  private static final int MAX_LINE_BYTES = 200;

  /** How many bytes from the end of its standard error are kept for the error message. */
  private static final int ERROR_TAIL_BYTES = 2000;

  /** How long a judge that is ending gets to finish its output. */
  private static final long GRACE_MILLIS = 1000;

  private final ProcessGroups groups;
  private final Process process;
  private final ExecutorService pipes = Executors.newFixedThreadPool(2, JudgeProcess::daemon);
  private final Future<?> errorReader;
  private volatile byte[] errorTail = {};
  private volatile boolean answered;

  JudgeProcess(String command, ProcessGroups groups) {
    this.groups = groups;
    try {
      process = groups.start(command);
    } catch (IOException e) {
      throw new JudgeFailure("it could not be started: " + e.getMessage());
    }
    errorReader = pipes.submit(this::readErrors);
  }

  static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "judge");
    thread.setDaemon(true);
    return thread;
  }

  private int readErrors() throws IOException {
    byte[] buffer = new byte[ERROR_TAIL_BYTES];
    InputStream errors = process.getErrorStream();
    for (int length = errors.read(buffer); length > 0; length = errors.read(buffer)) {
      byte[] before = errorTail;
      int kept = Math.min(before.length, ERROR_TAIL_BYTES - length);
      errorTail =
          ByteBuffer.allocate(kept + length)
              .put(before, before.length - kept, kept)
              .put(buffer, 0, length)
              .array();
    }
    return 0;
  }

  /** Whether it has ended by itself after an answer, as a judge for one question does. */
  boolean hasExited() {
    return answered && !process.isAlive();
  }

  /**
   * The sign of its answer to a line of JSON.
   *
   * @throws JudgeFailure once it has been killed for giving none
   */
  int ask(byte[] question, Duration limit) throws InterruptedException {
    try {
      return pipes.submit(() -> exchange(question)).get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw failure(
          "it gave no answer within "
              + CsvWriter.number(limit.toMillis() / 1000.0)
              + " s (--timeout); a judge must flush each line");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof JudgeFailure badOutput) {
        throw failure(String.valueOf(badOutput.getMessage()));
      }
      boolean ended = process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS);
      throw failure(
          ended
              ? "it ended with exit code " + process.exitValue()
              : "it closed its input or output");
    }
  }

  private int exchange(byte[] question) throws IOException {
    // A line too many would be taken for the next answer, and shift all that follow.
    refuseExtraOutput();
    process.getOutputStream().write(question);
    process.getOutputStream().flush();
    String line = "";
    while (line.isEmpty()) {
      line = readLine();
    }
    OptionalInt sign = Answer.signOf(line.replaceFirst("^\"(.*)\"$", "$1"));
    if (sign.isEmpty()) {
      throw new JudgeFailure("it printed \"" + line + "\" where first, second or tie belongs");
    }
    refuseExtraOutput();
    return sign.getAsInt();
  }

  private void refuseExtraOutput() throws IOException {
    InputStream out = process.getInputStream();
    if (answered && out.available() > 0) {
      String extra =
          new String(out.readNBytes(Math.min(MAX_LINE_BYTES, out.available())), UTF_8).strip();
      if (!extra.isEmpty()) {
        throw new JudgeFailure("it printed \"" + extra + "\" beside its answer");
      }
    }
  }

  private String readLine() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    InputStream out = process.getInputStream();
    for (int next = out.read(); next != '\n' && line.size() < MAX_LINE_BYTES; next = out.read()) {
      if (next < 0 && line.size() == 0) {
        throw new EOFException();
      } else if (next < 0) {
        break;
      }
      line.write(next);
    }
    answered = true;
    return line.toString(UTF_8).strip();
  }

  private JudgeFailure failure(String what) throws InterruptedException {
    answered = false;
    groups.kill(process);
    try {
      errorReader.get(GRACE_MILLIS, TimeUnit.MILLISECONDS);
    } catch (ExecutionException | TimeoutException e) {
      errorReader.cancel(true); // Go on with what has been read so far.
    }
    pipes.shutdownNow();
    String errors = new String(errorTail, UTF_8).strip().replaceAll("\\s*\\R\\s*", " | ");
    return new JudgeFailure(
        what + (errors.isEmpty() ? "" : ". Its standard error ends with: " + errors));
  }

  /** Tells it that no more questions come. */
  void closeInput() {
    pipes.execute(
        () -> {
          try {
            process.getOutputStream().close();
          } catch (IOException gone) {
            groups.kill(process);
          }
        });
    pipes.shutdown();
  }

  /** Gives it until a time of {@link System#nanoTime} to end, and then kills what is left. */
  void awaitExit(long deadline) throws InterruptedException {
    process.waitFor(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    groups.kill(process);
  }
}
