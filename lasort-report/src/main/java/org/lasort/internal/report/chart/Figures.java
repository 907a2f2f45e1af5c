package org.lasort.internal.report.chart;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.Graphics2D;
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
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** The charts as SVG and PNG files in one folder. */
public final class Figures {
  /** The folder's name, beside the page. */
  public static final String FOLDER = "figures";

  /** Lists what was drawn, so that the next report removes its own stale files and no others. */
  private static final String LIST = ".drawn";

  /** Several times what the largest preset has; it bounds the time for any experiment. */
  private static final int MOST = 400;

  private static final int LONGEST_NAME = 100;

  /** About 1,500 pixels: 300 dpi across five inches. */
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
    return PrintChart.hasFont();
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
    PrintChart print = new PrintChart(chart);
    try {
      writeSvg(print, folder.resolve(name + ".svg"));
      writePng(print, folder.resolve(name + ".png"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void writeSvg(PrintChart print, Path file) throws IOException {
    VectorGraphics2D graphics = new VectorGraphics2D();
    print.paint(graphics);
    PageSize size = new PageSize(print.width(), print.height());
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      new SVGProcessor().getDocument(graphics.getCommands(), size).writeTo(out);
    }
  }

  private static void writePng(PrintChart print, Path file) throws IOException {
    BufferedImage image =
        new BufferedImage(
            PNG_SCALE * print.width(), PNG_SCALE * print.height(), BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PNG_SCALE, PNG_SCALE);
    print.paint(graphics);
    graphics.dispose();
    // Given a plain stream, ImageIO would go through a temporary file.
    try (OutputStream out = Files.newOutputStream(file);
        ImageOutputStream png = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", png);
    }
  }
}
