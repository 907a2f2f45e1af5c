package org.lasort.internal.report.chart;

import static java.util.Objects.requireNonNull;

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
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.commons.lang3.StringUtils;

/** Writes a page's charts as SVG and PNG files, into a folder beside the page. */
public final class Figures {
  /** For a page that has no figure files. */
  public static final Figures NONE = new Figures(List.of());

  private static final String FOLDER = "figures";

  /** This file lists the figures, so that the next report can remove them and no other files. */
  private static final String INDEX_FILE = ".drawn";

  /** This is several times what the largest preset needs. It bounds the time to write a report. */
  private static final int MAX_FIGURES = 400;

  private static final int MAX_NAME_LENGTH = 100;

  /** This makes a PNG about 1,500 pixels wide, which is five inches at 300 dpi. */
  private static final int PNG_SCALE = 2;

  /** Matches everything but lower-case letters, digits and decimal points. */
  private static final Pattern UNSAFE = Pattern.compile("[^a-z0-9.]+|\\.(?![0-9])");

  private static final Pattern SAFE_NAME = Pattern.compile("[a-z0-9][a-z0-9.-]*");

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
    Set<String> usedNames = new HashSet<>();
    for (Chart chart : charts.subList(0, Math.min(MAX_FIGURES, charts.size()))) {
      String stem = fileStem(chart.title());
      String name = stem;
      for (int copy = 2; !usedNames.add(name); copy++) {
        name = stem + "-" + copy;
      }
      names.put(chart, name);
    }
    String tooMany =
        "Only the first %s of %s charts were drawn as figures; the page has them all. For the others, report on a smaller experiment.";
    warning =
        charts.size() > MAX_FIGURES
            ? Optional.of(tooMany.formatted(MAX_FIGURES, charts.size()))
            : Optional.empty();
  }

  private static boolean canDrawText() {
    if (System.getProperty("java.awt.headless") == null) {
      // Otherwise a stale DISPLAY stops the JVM from drawing even into a file.
      System.setProperty("java.awt.headless", "true");
    }
    return PrintChart.hasFont();
  }

  /** Turns a title, which may hold a user's text, into a safe file name without an extension. */
  private static String fileStem(String title) {
    String lower = title.toLowerCase(Locale.ROOT).replaceAll("(?<=[0-9]),(?=[0-9])", "");
    String words = UNSAFE.matcher(lower).replaceAll("-").replaceAll("-+", "-");
    String stem = StringUtils.strip(StringUtils.left(words, MAX_NAME_LENGTH), "-.");
    return stem.isEmpty() ? "chart" : stem;
  }

  /** Says why some charts have no files, if that is so. */
  public Optional<String> warning() {
    return warning;
  }

  /** Returns the path of a chart's files relative to the page, without the extension. */
  public Optional<String> link(Chart chart) {
    return Optional.ofNullable(names.get(chart)).map(name -> FOLDER + "/" + name);
  }

  /** Draws the figures, on all cores, beside a page in the given folder. */
  public void write(Path pageFolder) throws IOException {
    Path folder = pageFolder.resolve(FOLDER);
    deletePreviousFigures(folder);
    if (names.isEmpty()) {
      return;
    }
    Files.createDirectories(folder);
    Files.write(folder.resolve(INDEX_FILE), names.values().stream().sorted().toList());
    try {
      List.copyOf(names.keySet()).parallelStream()
          .forEach(chart -> draw(chart, folder, requireNonNull(names.get(chart))));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static void deletePreviousFigures(Path folder) throws IOException {
    Path index = folder.resolve(INDEX_FILE);
    if (Files.isRegularFile(index)) {
      for (String name : Files.readAllLines(index, StandardCharsets.ISO_8859_1)) {
        if (SAFE_NAME.matcher(name).matches()) {
          Files.deleteIfExists(folder.resolve(name + ".svg"));
          Files.deleteIfExists(folder.resolve(name + ".png"));
        }
      }
      Files.delete(index);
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
