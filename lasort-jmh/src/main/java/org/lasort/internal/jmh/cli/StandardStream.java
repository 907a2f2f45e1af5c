package org.lasort.internal.jmh.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayList;
import java.util.List;

/**
 * Standard output or error, in the encoding that the terminal expects. A character that the
 * encoding lacks is written as a Unicode escape and not as a question mark, so that different names
 * stay different.
 */
final class StandardStream extends Writer {
  private final Writer out;
  private final CharsetEncoder encoder;

  private StandardStream(OutputStream stream, Charset charset) {
    out = new OutputStreamWriter(stream, charset);
    encoder = charset.newEncoder();
  }

  /** {@code name} is {@code stdout} or {@code stderr}. */
  static PrintWriter writer(OutputStream stream, String name) {
    return new PrintWriter(new StandardStream(stream, charset(name)), true);
  }

  /**
   * JDK 19 and later always set the first property; earlier ones set the second for a terminal. In
   * JDK 17 the default charset is the platform's, or the user's {@code file.encoding}.
   */
  private static Charset charset(String name) {
    List<String> properties =
        new ArrayList<>(List.of(name + ".encoding", "sun." + name + ".encoding"));
    if (Runtime.version().feature() > 17) {
      properties.add("native.encoding");
    }
    return properties.stream()
        .map(property -> System.getProperty(property, ""))
        .filter(value -> value.matches("[A-Za-z0-9][\\w.:+-]*") && Charset.isSupported(value))
        .map(Charset::forName)
        .filter(Charset::canEncode)
        .findFirst()
        .orElse(Charset.defaultCharset());
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    for (int codePoint : new String(text, offset, length).codePoints().toArray()) {
      String character = Character.toString(codePoint);
      if (encoder.canEncode(character)) {
        out.write(character);
      } else {
        for (int i = 0; i < character.length(); i++) {
          out.write("\\u%04x".formatted((int) character.charAt(i)));
        }
      }
    }
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
