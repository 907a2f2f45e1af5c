package org.lasort.internal.jmh.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.lasort.PositionalSorter;
import org.lasort.RankingFactory;
import org.lasort.generators.Workload;

/** Builds plug-ins for tests. */
final class PluginJar {
  /** The end of a sorter's body that makes it correct. */
  static final String SORTS = "return org.lasort.PositionalSorters.fast().order(p, c);";

  private PluginJar() {}

  /** The source of a positional sorter whose predictions are {@code p} and comparator {@code c}. */
  static String sorter(String name, String body) {
    return "public class "
        + name
        + " implements org.lasort.PositionalSorter { public int[] order(int[] p, org.lasort.IndexComparator c) { "
        + body
        + " } }";
  }

  /** Compiles the sources into a new jar in the folder. */
  static Path of(Path folder, List<String> sources) throws IOException {
    Path classes = Files.createTempDirectory(folder, "classes");
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    for (String source : sources) {
      String name = Markdown.compile(source, classes, System.getProperty("java.class.path"));
      Class<?> service =
          source.contains("implements Workload")
              ? Workload.class
              : source.contains("implements RankingFactory")
                  ? RankingFactory.class
                  : PositionalSorter.class;
      Files.writeString(
          services.resolve(service.getName()),
          name + "\n",
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    }
    Path jar = Path.of(classes + " with a space.jar");
    Markdown.tool("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
    return jar;
  }
}
