package org.lasort.internal.io.answers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lasort.internal.io.CsvWriter;
import org.lasort.internal.io.InputException;
import org.lasort.internal.io.LockFile;

/** The answers file of one run, which no other run may write to meanwhile. */
public final class AnswerStore implements AutoCloseable {
  private static final String HEADER = String.join(",", AnswersFile.COLUMNS);

  /** What a file holds, and its length without a last line that is cut off. */
  public record Content(List<Answer> answers, List<String> notes, long length) {}

  private final Path path;
  private final LockFile lock;
  private final RandomAccessFile file;
  private final List<Answer> answers;
  private final List<String> notes;
  private long length;

  private AnswerStore(Path path, LockFile lock, Content content) throws IOException {
    this.path = path;
    this.lock = lock;
    answers = new ArrayList<>(content.answers);
    notes = Stream.concat(content.notes.stream(), lock.warning().stream()).toList();
    length = content.length;
    // Unlike a FileChannel, a RandomAccessFile stays open when a thread is interrupted.
    file = new RandomAccessFile(path.toFile(), "rw");
    if (file.length() != length) {
      file.setLength(length);
    }
    file.seek(Math.max(0, length - 1));
    if (length == 0) {
      append((HEADER + "\n").getBytes(UTF_8));
    } else if (file.read() != '\n') {
      append(new byte[] {'\n'});
    }
  }

  /** Locks the file, reads it, and makes it ready for more. A damaged one is left alone. */
  public static AnswerStore open(Path path) {
    try {
      // The lock is on a separate file, because closing any handle of a file releases its lock.
      Path real = Files.exists(path) ? path.toRealPath() : path;
      LockFile lock =
          LockFile.take(
                  real.resolveSibling("." + real.getFileName() + ".lock"),
                  "other lasort writes to " + path)
              .orElseThrow(
                  () ->
                      new InputException(
                          "another lasort is writing to "
                              + path
                              + "; wait for it, or choose another --answers"));
      try {
        return new AnswerStore(path, lock, read(path));
      } catch (IOException | RuntimeException e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw InputException.cannot("write", path, e);
    }
  }

  /** Reads a file that may not exist, and changes nothing. */
  public static Content read(Path path) {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new InputException(
          path + " is no ordinary file, so it cannot keep answers; choose another --answers");
    }
    try {
      long size = Files.exists(path) ? Files.size(path) : 0;
      String start = size == 0 ? "" : start(path);
      if (HEADER.startsWith(start) && !HEADER.equals(start)) {
        return new Content(List.of(), List.of(), 0);
      }
      if (!start.matches("(?s)\uFEFF?" + HEADER + "([\r\n].*)?")) {
        throw new InputException(
            path
                + " is no answers file that sort can add to: it must be UTF-8, and begin with the line "
                + HEADER
                + "; it is left alone");
      }
      AnswersFile file = AnswersFile.open(path, null);
      List<Answer> answers = new ArrayList<>();
      file.forEach((group, answer, row) -> answers.add(answer));
      return new Content(answers, file.notes(), file.soundBytes());
    } catch (IOException e) {
      throw InputException.cannot("read", path, e);
    }
  }

  private static String start(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return new String(in.readNBytes(2 * HEADER.length()), UTF_8);
    }
  }

  private static byte[] line(Answer answer) {
    List<String> cells =
        List.of(CsvWriter.guard(answer.first()), CsvWriter.guard(answer.second()), answer.winner());
    return CsvWriter.lines(List.of(cells)).getBytes(UTF_8);
  }

  /** Lines for the user, such as that a cut-off line was dropped. */
  public List<String> notes() {
    return notes;
  }

  public synchronized List<Answer> answers() {
    return List.copyOf(answers);
  }

  /** Returns once the answer is on the disk. */
  public void add(Answer answer) {
    try {
      synchronized (this) {
        append(line(answer));
        answers.add(answer);
      }
      file.getFD().sync();
    } catch (IOException e) {
      throw new UncheckedIOException(new IOException(path + ": " + InputException.describe(e), e));
    }
  }

  /** A write that fails leaves no part of a line, so that a later one may succeed. */
  private void append(byte[] bytes) throws IOException {
    try {
      file.seek(length);
      file.write(bytes);
      length += bytes.length;
    } catch (IOException e) {
      file.setLength(length);
      throw e;
    }
  }

  /** Takes the last answer back, if there is one and it stands as this class writes it. */
  public synchronized Optional<Answer> removeLast() {
    if (answers.isEmpty()) {
      return Optional.empty();
    }
    byte[] line = line(answers.get(answers.size() - 1));
    try {
      byte[] found = new byte[(int) Math.min(length, line.length)];
      file.seek(length - found.length);
      file.readFully(found);
      if (!Arrays.equals(found, line)) {
        return Optional.empty();
      }
      length -= line.length;
      file.setLength(length);
      file.getFD().sync();
      return Optional.of(answers.remove(answers.size() - 1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try (lock) {
      file.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
