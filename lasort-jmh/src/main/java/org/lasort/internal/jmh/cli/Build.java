package org.lasort.internal.jmh.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * This build of lasort.
 *
 * @param version the release
 * @param commit the Git commit. If the source had uncommitted changes or no commit is known, a hash
 *     of the classes is appended, so that results of different code are never mixed up.
 */
record Build(String version, String commit) {
  private static final String PACKAGE = "org/lasort/";

  static final Build CURRENT = read();

  private static Build read() {
    try (InputStream in = Build.class.getResourceAsStream("build.properties")) {
      Properties build = new Properties();
      build.load(in);
      String commit =
          build.getProperty("commit").startsWith("$") ? "unknown" : build.getProperty("commit");
      boolean unmodified = build.getProperty("edited").equals("false");
      return new Build(
          build.getProperty("version"),
          unmodified ? commit : commit + "+%08x".formatted(hashOfClasses()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int hashOfClasses() throws IOException {
    long sum = 0;
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path path = Path.of(entry);
      if (Files.isRegularFile(path)) {
        try (ZipFile jar = new ZipFile(path.toFile())) {
          sum +=
              jar.stream()
                  .filter(
                      file ->
                          file.getName().startsWith(PACKAGE) && file.getName().endsWith(".class"))
                  .mapToLong(ZipEntry::getCrc)
                  .sum();
        }
      } else if (Files.isDirectory(path.resolve(PACKAGE))) {
        try (Stream<Path> files = Files.walk(path.resolve(PACKAGE))) {
          for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
            CRC32 crc = new CRC32();
            crc.update(Files.readAllBytes(file));
            sum += crc.getValue();
          }
        }
      }
    }
    return (int) sum;
  }
}
