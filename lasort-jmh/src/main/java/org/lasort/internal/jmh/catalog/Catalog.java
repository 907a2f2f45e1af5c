package org.lasort.internal.jmh.catalog;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.lasort.generators.Workload;
import org.lasort.generators.Workloads;
import org.lasort.internal.io.InputException;
import org.lasort.internal.report.results.Timing;

/** The algorithms and workloads of one run by id: the two registries, and what the user adds. */
public final class Catalog {
  /** Built-in ids that the first release lacked. A user's plug-in or table may have one already. */
  private static final Set<String> LATER_IDS =
      Set.of("auto", "frugal-multi", "gaussian", "heavy-tail", "radix-keys");

  private static final Map<String, Ranker> RANKERS = new LinkedHashMap<>();

  static {
    Ranker.all().forEach(ranker -> RANKERS.put(ranker.id(), ranker));
  }

  private final Map<String, Algorithm> algorithms = new LinkedHashMap<>();
  private final Map<String, Workload> workloads = new LinkedHashMap<>();
  private final Plugins plugins;

  public Catalog(List<Path> pluginJars) {
    plugins = Plugins.load(pluginJars);
    Stream.concat(
            Algorithms.all().stream().filter(each -> !givesWay(each.id(), pluginAlgorithms())),
            plugins.algorithms().stream())
        .forEach(algorithm -> add(algorithms, "algorithm", algorithm.id(), algorithm));
    Stream.concat(
            Workloads.all().stream().filter(each -> !givesWay(each.id(), pluginWorkloads())),
            plugins.workloads().stream())
        .forEach(workload -> add(workloads, "workload", workload.id(), workload));
  }

  private static boolean givesWay(String builtIn, List<String> usersIds) {
    return LATER_IDS.contains(builtIn) && usersIds.contains(builtIn);
  }

  /** Whether a table with this id would pass for one of the workloads. */
  public boolean reserves(String id) {
    return workloads.containsKey(id) && (!LATER_IDS.contains(id) || pluginWorkloads().contains(id));
  }

  private static <T> void add(Map<String, T> known, String kind, String id, T value) {
    checkId(kind, id);
    if (id.equals(Timing.COPY_ONLY) || known.putIfAbsent(id, value) != null) {
      throw new InputException("two " + kind + "s are called " + id + "; rename the plug-in's");
    }
  }

  /** Ids end up in file names and on command lines, so they are kept plain. */
  public static void checkId(String kind, String id) {
    if (!String.valueOf(id).matches("[a-z0-9][a-z0-9-]{0,79}")) {
      throw new InputException(
          "\""
              + id
              + "\" cannot be the id of a "
              + kind
              + "; use up to 80 lower-case letters, digits and hyphens");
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

  public List<String> pluginWorkloads() {
    return plugins.workloads().stream().map(Workload::id).toList();
  }

  public Algorithm algorithm(String id) {
    return find(algorithms, "algorithm", id);
  }

  /** Whether the id is that of a ranker. A plug-in's sorter keeps its own. */
  public boolean isOnlyRanker(String id) {
    return !algorithms.containsKey(id) && RANKERS.containsKey(id);
  }

  /** A ranker, or a sorter that can be counted in its place. */
  public Ranker ranker(String id) {
    Algorithm sorter = algorithms.get(id);
    return sorter != null && sorter.adapter().countable()
        ? Ranker.of(sorter)
        : find(RANKERS, "ranking algorithm", id);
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
