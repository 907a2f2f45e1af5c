package org.lasort.internal.generators.tables.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.generators.tables.Names;
import org.lasort.internal.io.InputException;

/**
 * Turns a file's bytes into text. Unless the user or the first bytes say otherwise the text is
 * UTF-8, in which a stray byte is taken as Windows-1252. That reads either encoding in one pass,
 * and also a file that has been edited in both.
 */
public final class TextDecoder extends Reader {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  /** Words in Western languages do not have so many accents in a row. */
  private static final Pattern NOT_WESTERN = Pattern.compile("\\P{ASCII}{4}");

  private static final int BUFFER = 1 << 16;
  private static final int START_BYTES = 64;

  private final InputStream in;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private final @Nullable Charset given;
  private @Nullable CharsetDecoder decoder;

  private boolean sawStrayByte;

  TextDecoder(InputStream in, @Nullable Charset given) {
    this.in = in;
    this.given = given;
  }

  /** Whether a small file is in a code page that {@link #decode} would garble, such as GBK. */
  public static boolean isInOtherCodePage(byte[] content) {
    String text = decode(content);
    String start = new String(content, 0, Math.min(content.length, START_BYTES), ISO_8859_1);
    return detect(start).equals(UTF_8)
        && !text.equals(new String(content, UTF_8).replace("\uFEFF", ""))
        && NOT_WESTERN.matcher(text).find();
  }

  /** The text of a small file, without its byte-order mark. It ends in U+FFFD at a fault. */
  public static String decode(byte[] content) {
    StringWriter text = new StringWriter();
    try (Reader decoder = new TextDecoder(new ByteArrayInputStream(content), null)) {
      decoder.transferTo(text);
    } catch (IOException e) {
      text.append('\uFFFD');
    }
    return text.toString();
  }

  static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "unknown --encoding " + Names.quote(name) + ": use a name like UTF-8 or windows-1252");
    }
  }

  /** The next piece of text, which is empty at the end and valid until the next call. */
  CharBuffer next() throws IOException {
    chars.clear();
    boolean ended = false;
    while (chars.position() == 0 && !ended) {
      int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
      ended = count == 0;
      bytes.position(bytes.position() + count).flip();
      if (decoder == null) {
        String start =
            new String(bytes.array(), 0, Math.min(bytes.limit(), START_BYTES), ISO_8859_1);

        decoder = (given != null ? given : detect(start)).newDecoder();
      }
      decode(decoder, ended);
      bytes.compact();
    }
    return chars.flip();
  }

  /** Leaves out byte-order marks, which files that were joined also have in the middle. */
  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = 0;
    while (count < length && (chars.hasRemaining() || (count == 0 && next().hasRemaining()))) {
      char c = chars.get();
      if (c != '\uFEFF') {
        buffer[offset + count++] = c;
      }
    }
    return count == 0 && length > 0 ? -1 : count;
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
    if (start.startsWith("\u00FF\u00FE\0\0") || start.matches("(?s)([^\0]\0{3}){2}.*")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.startsWith("\0\0\u00FE\u00FF") || start.matches("(?s)(\0{3}[^\0]){2}.*")) {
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

  /** The refusal for bytes that the encoding does not allow. */
  public String mismatch() {
    return "not " + encoding() + " text: name its encoding with --encoding";
  }

  /** The encoding, as far as the file has been read. */
  public String encoding() {
    return sawStrayByte ? WINDOWS_1252.name() : decoder == null ? "" : decoder.charset().name();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
