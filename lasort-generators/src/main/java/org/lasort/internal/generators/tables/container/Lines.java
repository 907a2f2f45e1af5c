package org.lasort.internal.generators.tables.container;

import java.io.IOException;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.generators.tables.Limits;
import org.lasort.internal.generators.tables.Names;
import org.lasort.internal.io.InputException;

/** A text file's lines, however they end. Unlike a BufferedReader, it keeps to {@link Limits}. */
public final class Lines implements AutoCloseable {
  private final Container container;
  private final TextDecoder decoder;
  private final int firstLine;
  private final StringBuilder line = new StringBuilder();
  private CharBuffer text = CharBuffer.allocate(0);
  private boolean afterReturn;
  private int count;

  /** Opens a file so that the next line is the one with a given number, counted from 1. */
  public Lines(Container container, int firstLine) {
    this.container = container;
    this.decoder = container.text();
    this.firstLine = firstLine;
  }

  /** The next line without its end, or null after the last. */
  public @Nullable String next() {
    String next = read();
    while (next != null && count < firstLine) {
      next = read();
    }
    return next;
  }

  private @Nullable String read() {
    line.setLength(0);
    while (text.hasRemaining() || refill()) {
      char c = text.get();
      boolean restOfLineEnd = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (c == '\r' || (c == '\n' && !restOfLineEnd)) {
        return finishLine();
      }
      if (!restOfLineEnd && c != '\uFEFF') {
        line.append(c);
      }
      if (line.length() > Limits.ROW_CHARACTERS) {
        String limit = Names.count(Limits.ROW_CHARACTERS, "character");
        throw refusal("longer than the limit of " + limit + ": give a table, a row a line");
      }
    }
    return line.isEmpty() ? null : finishLine();
  }

  private String finishLine() {
    checkCount(container.file(), ++count);
    return line.toString();
  }

  /** Refuses a file with too many lines, or rows of another kind. */
  public static void checkCount(Path file, long lines) {
    if (lines > Limits.LINES) {
      throw new InputException(
          file, "over the limit of " + Names.count(Limits.LINES, "line") + ": use a part of it");
    }
  }

  private boolean refill() {
    try {
      text = decoder.next();
    } catch (CharacterCodingException e) {
      throw refusal(decoder.mismatch());
    } catch (IOException e) {
      throw Container.unreadable(container.file(), e);
    }
    return text.hasRemaining();
  }

  private InputException refusal(String message) {
    return new InputException(container.file(), "line " + (count + 1), message);
  }

  /** The number of the last line read. */
  public int number() {
    return count;
  }

  /** How the text was read, as far as it has been. */
  public String describe() {
    return container.describe(decoder);
  }

  @Override
  public void close() {
    try {
      decoder.close();
    } catch (IOException e) {
      throw Container.unreadable(container.file(), e);
    }
  }
}
