package org.lasort.internal.jmh.catalog;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import org.lasort.DirtySorter;
import org.lasort.MultiPredictorSorter;
import org.lasort.PositionalSorter;
import org.lasort.RankingFactory;
import org.lasort.generators.Workload;
import org.lasort.internal.io.InputException;
import org.lasort.internal.jmh.catalog.Algorithm.Scope;
import org.lasort.internal.report.results.AlgorithmInfo.Family;

/** The sorters, rankers and workloads that users' jars offer through {@link ServiceLoader}. */
record Plugins(List<Algorithm> algorithms, List<Ranker> rankers, List<Workload> workloads) {
  /** Loads the jars together, so that one may be a library of another. */
  static Plugins load(List<Path> jars) {
    if (jars.isEmpty()) {
      return new Plugins(List.of(), List.of(), List.of());
    }
    // The loader is never closed, because its classes are in use until the process ends.
    ClassLoader loader =
        new URLClassLoader(
            jars.stream().map(Plugins::url).toArray(URL[]::new), Plugins.class.getClassLoader());
    List<Algorithm> algorithms = new ArrayList<>();
    List<Ranker> rankers = new ArrayList<>();
    List<Workload> workloads = new ArrayList<>();
    try {
      ServiceLoader.load(PositionalSorter.class, loader)
          .forEach(sorter -> algorithms.add(entry(sorter).positional(sorter)));
      ServiceLoader.load(DirtySorter.class, loader)
          .forEach(sorter -> algorithms.add(entry(sorter).dirty(seed -> sorter)));
      ServiceLoader.load(MultiPredictorSorter.class, loader)
          .forEach(sorter -> algorithms.add(entry(sorter).multiple(seed -> sorter)));
      ServiceLoader.load(RankingFactory.class, loader)
          .forEach(
              factory -> rankers.add(Ranker.ofPlugin(id(factory), description(factory), factory)));
      ServiceLoader.load(Workload.class, loader)
          .forEach(workload -> workloads.add(checked(workload)));
    } catch (ServiceConfigurationError | LinkageError e) {
      String cause = e.getCause() == null ? "" : " (" + e.getCause() + ")";
      throw new InputException(
          "cannot load a plug-in from " + jars + ": " + e.getMessage() + cause, e);
    }
    if (algorithms.isEmpty() && rankers.isEmpty() && workloads.isEmpty()) {
      throw new InputException(
          "no sorter or workload in %s; name its class in META-INF/services/%s, or in the file for DirtySorter, MultiPredictorSorter, RankingFactory or Workload"
              .formatted(jars, PositionalSorter.class.getName()));
    }
    return new Plugins(algorithms, rankers, workloads);
  }

  /**
   * Calls the methods that the planner will call, so that an error in one is blamed on the plug-in.
   */
  private static Workload checked(Workload workload) {
    try {
      requireNonNull(workload.id(), "id()");
      requireNonNull(workload.description(), "description()");
      requireNonNull(workload.levelMeaning(), "levelMeaning()");
      for (double level : workload.defaultLevels()) {
        workload.check(level);
        requireNonNull(workload.fixedSize(level), "fixedSize()");
      }
      return workload;
    } catch (RuntimeException e) {
      String name = workload.getClass().getName();
      throw new InputException(
          "the plug-in " + name + " cannot describe itself: " + MeasurementException.describe(e),
          e);
    }
  }

  private static URL url(Path jar) {
    if (!Files.isRegularFile(jar)) {
      throw new InputException("there is no plug-in file " + jar + "; give the path of a jar");
    }
    try {
      new JarFile(jar.toFile()).close();
      return jar.toUri().toURL();
    } catch (IOException e) {
      throw new InputException(
          "the plug-in " + jar + " is not a readable jar: " + e.getMessage(), e);
    }
  }

  /** The id comes from the class name: {@code MyShellSort} becomes {@code my-shell-sort}. */
  private static String id(Object plugin) {
    return plugin
        .getClass()
        .getSimpleName()
        .replaceAll("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|[_$]+", "-")
        .toLowerCase(Locale.ROOT);
  }

  private static String description(Object plugin) {
    return "The plug-in " + plugin.getClass().getName() + ".";
  }

  private static Algorithm.Builder entry(Object sorter) {
    return Algorithm.entry(id(sorter), description(sorter))
        .family(Family.PLUGIN)
        .mayReadClock()
        .timed(Scope.ALL);
  }
}
