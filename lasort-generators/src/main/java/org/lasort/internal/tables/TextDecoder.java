package org.lasort.internal.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns a file's bytes into text. Unless the user or the first bytes say otherwise the text is
 * UTF-8, in which a stray byte is taken as Windows-1252. That reads either encoding in one pass,
 * and also a file that has been edited in both.
 */
final class TextDecoder implements Closeable {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  /** The first bytes of zip (so xlsx and ods), xls, gzip, Parquet, SQLite and PDF files. */
  private static final Pattern BINARY =
      Pattern.compile(
          "PK\\x03\\x04|\\xD0\\xCF\\x11\\xE0|\\x1F\\x8B|PAR1\\x15|SQLite format 3\\x00|%PDF-");

  private static final int BUFFER = 1 << 16;

  private final ReadableByteChannel channel;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER);
  private final @Nullable Charset given;
  private @Nullable CharsetDecoder decoder;
  private boolean binary;
  private boolean sawStrayByte;

  TextDecoder(ReadableByteChannel channel, @Nullable Charset given) {
    this.channel = channel;
    this.given = given;
  }

  static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new TableException(
          "unknown --encoding " + Names.quote(name) + ": use a name like UTF-8 or windows-1252");
    }
  }

  /** The next piece of text, which is empty at the end and valid until the next call. */
  CharBuffer next() throws IOException {
    chars.clear();
    boolean ended = false;
    while (chars.position() == 0 && !ended) {
      ended = channel.read(bytes) < 0;
      bytes.flip();
      if (decoder == null) {
        String start = new String(bytes.array(), 0, Math.min(bytes.limit(), 64), ISO_8859_1);
        binary = BINARY.matcher(start).lookingAt();
        decoder = (given != null ? given : detect(start)).newDecoder();
      }
      decode(decoder, ended);
      bytes.compact();
    }
    return chars.flip();
  }

  private void decode(CharsetDecoder decoder, boolean ended) throws IOException {
    CoderResult result = decoder.decode(bytes, chars, ended);
    while (result.isError() && chars.hasRemaining()) {
      if (given == null && decoder.charset().equals(UTF_8)) {
        byte stray = bytes.get();
        char letter = new String(new byte[] {stray}, WINDOWS_1252).charAt(0);
        // Windows-1252 leaves five bytes undefined. They must stay distinct, for the sake of keys.
        chars.put(letter == '\uFFFD' ? (char) Byte.toUnsignedInt(stray) : letter);
        sawStrayByte = true;
        result = decoder.decode(bytes, chars, ended);
      } else if (chars.position() > 0) {
        return; // The good text goes first, so that the fault is reported on its own line.
      } else {
        result.throwException();
      }
    }
  }

  private static Charset detect(String start) {
    if (start.startsWith("\u00FF\u00FE\0\0")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.startsWith("\0\0\u00FE\u00FF")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.startsWith("\u00FF\u00FE") || mostlyZero(start, 1)) {
      return UTF_16LE;
    }
    return start.startsWith("\u00FE\u00FF") || mostlyZero(start, 0) ? UTF_16BE : UTF_8;
  }

  /** UTF-16 with no byte-order mark shows in the zero that goes with each ASCII character. */
  private static boolean mostlyZero(String start, int offset) {
    int zeros = 0;
    for (int i = 0; i + 1 < start.length(); i += 2) {
      zeros += start.charAt(i + offset) == 0 && start.charAt(i + 1 - offset) != 0 ? 1 : 0;
    }
    return zeros > start.length() / 4;
  }

  boolean isBinary() {
    return binary;
  }

  /** The encoding, as far as the file has been read. */
  String encoding() {
    return sawStrayByte ? WINDOWS_1252.name() : decoder == null ? "" : decoder.charset().name();
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
