package org.lasort.internal.jmh.judge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lasort.internal.generators.tables.AnswersFile;
import org.lasort.internal.generators.tables.Names;
import org.lasort.internal.io.CsvWriter;
import org.lasort.internal.io.InputException;
import org.lasort.internal.io.LockFile;
import org.lasort.internal.report.results.Csv;

/** The answers file of one run, which no other run may write to meanwhile. */
public final class AnswerStore implements AutoCloseable {
  private static final String HEADER = String.join(",", AnswersFile.COLUMNS);

  /** An answer on two keys, with its sign as of {@code compare(first, second)}. */
  public record Vote(String first, String second, int sign) {
    private byte[] line() {
      String winner = AnswersFile.WINNERS.get(sign + 1);
      return CsvWriter.lines(
              List.of(List.of(CsvWriter.guard(first), CsvWriter.guard(second), winner)))
          .getBytes(UTF_8);
    }
  }

  /** What a file holds, and how many of its bytes are sound. */
  public record Content(List<Vote> votes, List<String> notes, long length) {}

  private final Path path;
  private final LockFile lock;
  private final RandomAccessFile file;
  private final List<Vote> votes;
  private final List<String> notes;
  private long length;

  private AnswerStore(Path path, LockFile lock, Content content) throws IOException {
    this.path = path;
    this.lock = lock;
    votes = new ArrayList<>(content.votes);
    notes = Stream.concat(content.notes.stream(), lock.warning().stream()).toList();
    length = content.length;
    // Unlike a channel, it survives an interrupt.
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
      // Not on the file itself: to close any handle of a file gives up its lock.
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
      refuseZeros(path);
      List<Vote> votes = new ArrayList<>();
      AnswersFile.Outcome outcome =
          AnswersFile.read(path, null, entry -> votes.add(vote(path, entry)));
      return outcome.cutOff()
          ? new Content(votes, outcome.notes(), endOfLastLine(path))
          : new Content(votes, List.of(), size);
    } catch (IOException e) {
      throw InputException.cannot("read", path, e);
    }
  }

  private static String start(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return new String(in.readNBytes(2 * HEADER.length()), UTF_8);
    }
  }

  /** A crash of the machine can leave zeros in place of answers. A table would pass them over. */
  private static void refuseZeros(Path path) throws IOException {
    try (Stream<String> lines = Files.lines(path, StandardCharsets.ISO_8859_1)) {
      Iterator<String> each = lines.iterator();
      for (int line = 1; each.hasNext(); line++) {
        if (each.next().startsWith("\0")) {
          throw new InputException(
              path, "line " + line, "it is damaged, and begins with zero bytes: remove the line");
        }
      }
    }
  }

  private static Vote vote(Path path, AnswersFile.Entry entry) {
    Vote vote = new Vote(key(entry.first()), key(entry.second()), entry.sign());
    if (vote.first.isEmpty() || vote.second.isEmpty() || vote.first.equals(vote.second)) {
      throw new InputException(
          path,
          entry.place().get(),
          "an answer needs two different keys: correct it, or remove the row");
    }
    return vote;
  }

  /** Undoes {@link Csv#text}. A key that was typed may begin with an apostrophe of its own. */
  private static String key(String cell) {
    boolean guarded = cell.length() > 1 && cell.equals(CsvWriter.guard(cell.substring(1)));
    return Names.composed(guarded ? cell.substring(1) : cell);
  }

  private static long endOfLastLine(Path path) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      long end = file.length();
      do {
        file.seek(--end);
      } while (file.read() != '\n');
      return end + 1;
    }
  }

  public Path path() {
    return path;
  }

  /** What the user should know of it. */
  public List<String> notes() {
    return notes;
  }

  public synchronized List<Vote> votes() {
    return List.copyOf(votes);
  }

  /** Returns once the answer is on the disk. */
  void add(Vote vote) {
    try {
      synchronized (this) {
        append(vote.line());
        votes.add(vote);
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
  synchronized Optional<Vote> removeLast() {
    if (votes.isEmpty()) {
      return Optional.empty();
    }
    byte[] line = votes.get(votes.size() - 1).line();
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
      return Optional.of(votes.remove(votes.size() - 1));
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
