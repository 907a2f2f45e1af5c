package org.lasort.internal.report.chart;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.knowm.xchart.VectorGraphicsEncoder;
import org.knowm.xchart.VectorGraphicsEncoder.VectorGraphicsFormat;
import org.knowm.xchart.XYChart;

/** The charts as SVG and PNG files in one folder. */
public final class Figures {
  /** The folder's name, beside the page. */
  public static final String FOLDER = "figures";

  /** Lists what was drawn, so that the next report removes its own stale files and no others. */
  private static final String LIST = ".drawn";

  /** Several times what the largest preset has; it bounds the time for any experiment. */
  private static final int MOST = 400;

  private static final int LONGEST_NAME = 100;

  /** 1,520 pixels: 300 dpi across five inches. */
  private static final int PNG_SCALE = 2;

  private static final Pattern UNSAFE = Pattern.compile("[^a-z0-9.]+|\\.(?![0-9])");
  private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9.-]*");

  private final IdentityHashMap<Chart, String> names = new IdentityHashMap<>();
  private final Optional<String> warning;

  /** Names the charts' files, and finds out whether this JVM can draw them. */
  public Figures(List<Chart> charts) {
    if (!charts.isEmpty() && !canDrawText()) {
      warning =
          Optional.of(
              "No figures were drawn, because Java finds no font here; the page and its tables are"
                  + " complete. Install fontconfig and a font (Debian: fontconfig and"
                  + " fonts-dejavu-core; Alpine: fontconfig and ttf-dejavu), then run `lasort"
                  + " report` again.");
      return;
    }
    Set<String> taken = new HashSet<>();
    for (Chart chart : charts.subList(0, Math.min(MOST, charts.size()))) {
      String stem = stem(chart.title());
      String name = stem;
      for (int copy = 2; !taken.add(name); copy++) {
        name = stem + "-" + copy;
      }
      names.put(chart, name);
    }
    warning =
        charts.size() <= MOST
            ? Optional.empty()
            : Optional.of(
                "Only the first "
                    + MOST
                    + " of "
                    + charts.size()
                    + " charts were drawn as figures;"
                    + " the page has them all. For the others, report on a smaller experiment.");
  }

  private static boolean canDrawText() {
    if (System.getProperty("java.awt.headless") == null) {
      // Otherwise a stale DISPLAY stops the JVM from drawing even into a file.
      System.setProperty("java.awt.headless", "true");
    }
    try {
      Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
      return new TextLayout("n", font, new FontRenderContext(null, true, false)).getAdvance() > 0;
    } catch (RuntimeException | LinkageError | InternalError noFont) {
      // Which of these comes depends on the JDK, and on whether the library or the font is missing.
      return false;
    }
  }

  /** A title may hold a user's text; only letters, digits and decimal points reach a file name. */
  private static String stem(String title) {
    String lower = title.toLowerCase(Locale.ROOT).replaceAll("(?<=[0-9]),(?=[0-9])", "");
    String words = UNSAFE.matcher(lower).replaceAll("-").replaceAll("-+", "-");
    String stem =
        words.substring(0, Math.min(LONGEST_NAME, words.length())).replaceAll("^[-.]+|[-.]+$", "");
    return stem.isEmpty() ? "chart" : stem;
  }

  /** Why some charts have no files. */
  public Optional<String> warning() {
    return warning;
  }

  /** The path of a chart's files from the page, without the extension. */
  public Optional<String> link(Chart chart) {
    return Optional.ofNullable(names.get(chart)).map(name -> FOLDER + "/" + name);
  }

  /** Draws the figures, on all cores, beside a page in the given folder. */
  public void write(Path pageFolder) throws IOException {
    Path folder = pageFolder.resolve(FOLDER);
    removeEarlier(folder);
    if (names.isEmpty()) {
      return;
    }
    Files.createDirectories(folder);
    Files.write(folder.resolve(LIST), names.values().stream().sorted().toList());
    try {
      names.entrySet().stream()
          .map(entry -> Map.entry(entry.getKey(), entry.getValue()))
          .toList()
          .parallelStream()
          .forEach(entry -> draw(entry.getKey(), folder, entry.getValue()));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static void removeEarlier(Path folder) throws IOException {
    Path list = folder.resolve(LIST);
    if (Files.isRegularFile(list)) {
      for (String name : Files.readAllLines(list, StandardCharsets.ISO_8859_1)) {
        if (NAME.matcher(name).matches()) {
          Files.deleteIfExists(folder.resolve(name + ".svg"));
          Files.deleteIfExists(folder.resolve(name + ".png"));
        }
      }
      Files.delete(list);
    }
  }

  private static void draw(Chart chart, Path folder, String name) {
    XYChart drawing = PrintChart.of(chart);
    try (OutputStream svg = open(folder.resolve(name + ".svg"));
        OutputStream png = open(folder.resolve(name + ".png"))) {
      VectorGraphicsEncoder.saveVectorGraphic(drawing, svg, VectorGraphicsFormat.SVG);
      ImageIO.write(raster(drawing), "png", png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static OutputStream open(Path file) throws IOException {
    return new BufferedOutputStream(Files.newOutputStream(file));
  }

  private static BufferedImage raster(XYChart drawing) {
    int width = drawing.getWidth();
    int height = drawing.getHeight();
    BufferedImage image =
        new BufferedImage(PNG_SCALE * width, PNG_SCALE * height, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PNG_SCALE, PNG_SCALE);
    drawing.paint(graphics, width, height);
    graphics.dispose();
    return image;
  }
}
