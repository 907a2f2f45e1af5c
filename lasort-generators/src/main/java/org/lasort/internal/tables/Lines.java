package org.lasort.internal.tables;

import java.io.IOException;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/** A text file's lines, however they end. Unlike a BufferedReader, it keeps to {@link Limits}. */
final class Lines implements AutoCloseable {
  private final Path file;
  private final TextDecoder decoder;
  private final StringBuilder line = new StringBuilder();
  private CharBuffer text = CharBuffer.allocate(0);
  private boolean afterReturn;
  private int count;

  Lines(Path file, @Nullable String encoding) {
    Charset charset = encoding == null ? null : TextDecoder.charset(encoding);
    this.file = file;
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      if (attributes.isDirectory()) {
        throw new TableException(file, "this is a folder: name a file in it");
      }
      if (!attributes.isRegularFile()) {
        throw new TableException(file, "a pipe or device cannot be read twice: save it to a file");
      }
      if (attributes.size() > (long) Limits.FILE_GIB << 30) {
        throw new TableException(
            file, "larger than the limit of " + Limits.FILE_GIB + " GiB: use a part of it");
      }
      decoder = new TextDecoder(Files.newByteChannel(file), charset);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** The next line without its end, or null after the last. */
  @Nullable String next() {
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
        throw new TableException(
            file, count + 1, "longer than the limit of " + limit + ": give a table, a row a line");
      }
    }
    return line.isEmpty() ? null : finishLine();
  }

  private String finishLine() {
    if (++count > Limits.LINES) {
      throw new TableException(
          file, "over the limit of " + Names.count(Limits.LINES, "line") + ": use a part of it");
    }
    return line.toString();
  }

  private boolean refill() {
    try {
      text = decoder.next();
    } catch (IOException e) {
      throw unreadable(e);
    }
    if (decoder.isBinary()) {
      throw new TableException(file, "a spreadsheet, archive or other binary file: save it as CSV");
    }
    return text.hasRemaining();
  }

  private TableException unreadable(IOException cause) {
    if (cause instanceof CharacterCodingException) {
      return new TableException(
          file, count + 1, "not " + encoding() + " text: name its encoding with --encoding");
    }
    if (cause instanceof NoSuchFileException) {
      return new TableException(file, "no such file: check the path");
    }
    if (cause instanceof AccessDeniedException) {
      return new TableException(file, "no permission to read it: grant it, or use a copy");
    }
    return new TableException(file, "cannot be read: " + cause.getMessage());
  }

  String encoding() {
    return decoder.encoding();
  }

  @Override
  public void close() {
    try {
      decoder.close();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }
}
