package org.lasort.internal.generators.tables.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.generators.tables.Limits;
import org.lasort.internal.io.InputException;

/** A user's file, known by its first bytes: text, gzipped text or a workbook. */
public final class Container {
  private static final String GZIP = "\u001F\u008B";
  private static final String ZIP = "PK\3\4";

  /** Reaches the mark of a tar archive, and the first record of indented JSON. */
  private static final int START_BYTES = 4_096;

  private static final int BUFFER = 1 << 16;

  private final Path file;
  private final @Nullable Charset charset;
  private final boolean gzipped;
  private final byte[] start;

  private Container(Path file, @Nullable Charset charset) throws IOException {
    this.file = file;
    this.charset = charset;
    try (InputStream in = Files.newInputStream(file)) {
      gzipped = new String(in.readNBytes(GZIP.length()), ISO_8859_1).equals(GZIP);
    }
    try (InputStream in = bytes()) {
      start = in.readNBytes(START_BYTES);
    }
  }

  /**
   * Looks at a file, and refuses it if it is of a kind that is not read.
   *
   * @param encoding the name of a character set, or null to detect it
   */
  public static Container of(Path file, @Nullable String encoding) {
    Charset charset = encoding == null ? null : TextDecoder.charset(encoding);
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      if (attributes.isDirectory()) {
        throw new InputException(file, "this is a folder: name a file in it");
      }
      if (!attributes.isRegularFile()) {
        throw new InputException(file, "a pipe or device cannot be read twice: save it to a file");
      }
      if (attributes.size() > (long) Limits.FILE_GIB << 30) {
        throw new InputException(
            file, "larger than the limit of " + Limits.FILE_GIB + " GiB: use a part of it");
      }
      Container container = new Container(file, charset);
      if (container.isWorkbook()) {
        UnpackedSize.checkWorkbook(file);
      } else {
        ForeignFormat.refuse(file, new String(container.start, ISO_8859_1));
      }
      return container;
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  public Path file() {
    return file;
  }

  public boolean isWorkbook() {
    return !gzipped && new String(start, ISO_8859_1).startsWith(ZIP);
  }

  /** The beginning of the text. */
  public String start() {
    return charset == null ? TextDecoder.decode(start) : new String(start, charset);
  }

  /** Refuses a gzipped file that unpacks past the limits, before any of its rows is kept. */
  public void checkUnpackedSize() {
    try {
      if (gzipped) {
        UnpackedSize.checkGzip(file);
      }
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** The text from its start. */
  public TextDecoder text() {
    try {
      return new TextDecoder(bytes(), charset);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** How a text of this file was read, as far as it has been. */
  public String describe(TextDecoder text) {
    return (gzipped ? "gzipped " : "") + text.encoding();
  }

  private InputStream bytes() throws IOException {
    InputStream in = Files.newInputStream(file);
    try {
      return gzipped ? new GZIPInputStream(in, BUFFER) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** The refusal for a fault in reading a file's bytes. */
  public static InputException unreadable(Path file, IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return new InputException(file, "no such file: check the path");
    }
    if (cause instanceof AccessDeniedException) {
      return new InputException(file, "no permission to read it: grant it, or use a copy");
    }
    if (cause instanceof ZipException || cause instanceof EOFException) {
      return new InputException(
          file, "a packed file that is damaged or cut short: fetch it again, or save it as CSV");
    }
    return new InputException(file, "cannot be read: " + cause.getMessage());
  }
}
