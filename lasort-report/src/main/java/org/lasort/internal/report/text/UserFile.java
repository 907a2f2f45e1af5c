package org.lasort.internal.report.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lasort.internal.io.InputException;

/** Reads a text file that another program wrote. */
public final class UserFile {
  /** Hundreds of times a long JMH run's file, and little enough for the heap. */
  private static final int MOST_BYTES = 100_000_000;

  private UserFile() {}

  /** The file's text: UTF-16 or UTF-8 with or without a byte-order mark, or else Latin-1. */
  public static String text(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = Files.size(file) > MOST_BYTES ? null : in.readNBytes(MOST_BYTES + 1);
      if (bytes == null || bytes.length > MOST_BYTES) {
        throw new InputException(
            file + " is over " + MOST_BYTES / 1_000_000 + " MB; split it into smaller files");
      }
      String text = decode(bytes);
      return text.startsWith("\ufeff") ? text.substring(1) : text;
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }

  private static String decode(byte[] bytes) {
    if (bytes.length > 1
        && (bytes[0] == 0 || (bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff))) {
      return new String(bytes, StandardCharsets.UTF_16BE);
    }
    if (bytes.length > 1
        && (bytes[1] == 0 || (bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe))) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      // Before JDK 18, JMH on Windows wrote in the system's code page.
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
  }
}
