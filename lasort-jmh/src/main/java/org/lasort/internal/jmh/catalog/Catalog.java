package org.lasort.internal.jmh.catalog;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lasort.generators.Workload;
import org.lasort.generators.Workloads;
import org.lasort.internal.io.InputException;
import org.lasort.internal.report.results.Timing;

/**
 * The algorithms and workloads that a run can use, by id: the built-in ones and those of the user's
 * plug-ins.
 */
public final class Catalog {
  private final Map<String, Ranker> rankers = new LinkedHashMap<>();
  private final Map<String, Algorithm> algorithms = new LinkedHashMap<>();
  private final Map<String, Workload> workloads = new LinkedHashMap<>();
  private final Plugins plugins;

  public Catalog(List<Path> pluginJars) {
    plugins = Plugins.load(pluginJars);
    register(algorithms, "algorithm", Algorithms.all(), plugins.algorithms(), Algorithm::id);
    register(workloads, "workload", Workloads.all(), plugins.workloads(), Workload::id);
    register(rankers, "ranker", Ranker.all(), plugins.rankers(), Ranker::id);
    for (String id : pluginRankers()) {
      if (pluginAlgorithms().contains(id)) {
        throw new InputException("a sorter and a ranker are called " + id + "; rename one");
      }
      algorithms.remove(id);
    }
  }

  /**
   * Adds the built-in entries, then the plug-ins'. A plug-in shadows a built-in entry with its id.
   */
  private static <T> void register(
      Map<String, T> entries,
      String kind,
      List<T> builtIn,
      List<T> fromPlugins,
      Function<T, String> idOf) {
    builtIn.forEach(entry -> entries.put(idOf.apply(entry), entry));
    fromPlugins.forEach(entry -> entries.remove(idOf.apply(entry)));
    for (T entry : fromPlugins) {
      String id = idOf.apply(entry);
      checkId(kind, id);
      if (id.equals(Timing.COPY_ONLY) || entries.putIfAbsent(id, entry) != null) {
        throw new InputException("two " + kind + "s are called " + id + "; rename the plug-in's");
      }
    }
  }

  public boolean hasWorkload(String id) {
    return workloads.containsKey(id);
  }

  /** Refuses an id that would be awkward in a file name or on a command line. */
  public static void checkId(String kind, String id) {
    if (!String.valueOf(id).matches("[a-z0-9][a-z0-9-]{0,79}")) {
      throw new InputException(
          "\"%s\" cannot be the id of a %s; use up to 80 lower-case letters, digits and hyphens"
              .formatted(id, kind));
    }
  }

  public Collection<Algorithm> algorithms() {
    return algorithms.values();
  }

  public Collection<Workload> workloads() {
    return workloads.values();
  }

  public List<String> pluginAlgorithms() {
    return plugins.algorithms().stream().map(Algorithm::id).toList();
  }

  /** The rankers that no plug-in's sorter shadows. */
  public List<Ranker> rankers() {
    return rankers.values().stream().filter(ranker -> isOnlyRanker(ranker.id())).toList();
  }

  public List<String> pluginRankers() {
    return plugins.rankers().stream().map(Ranker::id).toList();
  }

  public List<String> pluginWorkloads() {
    return plugins.workloads().stream().map(Workload::id).toList();
  }

  public Algorithm algorithm(String id) {
    return find(algorithms, "algorithm", id);
  }

  /** Whether the id names a ranker that no plug-in's sorter shadows. */
  public boolean isOnlyRanker(String id) {
    return !algorithms.containsKey(id) && rankers.containsKey(id);
  }

  /** The ranker with this id, or a countable sorter used as a ranker. */
  public Ranker ranker(String id) {
    Algorithm sorter = algorithms.get(id);
    return sorter != null && sorter.adapter().countable()
        ? Ranker.of(sorter)
        : find(rankers, "ranking algorithm", id);
  }

  public Workload workload(String id) {
    return find(workloads, "workload", id);
  }

  private static <T> T find(Map<String, T> known, String kind, String id) {
    T value = known.get(id);
    if (value == null) {
      throw InputException.unknown(kind, id, known.keySet());
    }
    return value;
  }
}
