package org.lasort.internal.jmh.experiment;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingDouble;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lasort.internal.io.InputException;

/** One of {@code count} parts of an experiment's work. The index starts at 1. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern SYNTAX = Pattern.compile("([0-9]{1,5})/([0-9]{1,5})");

  private record Load(int shard, double seconds) {}

  public static Shard parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    if (parts.matches()) {
      Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      if (shard.index >= 1 && shard.index <= shard.count) {
        return shard;
      }
    }
    throw new InputException("--shard " + text + " is not K/N with K from 1 to N, such as 2/8");
  }

  /**
   * This shard's counting jobs. All sorts of an instance go to one shard, so it is generated only
   * once.
   */
  public List<Job.Counting> counts(Plan plan) {
    return select(plan.counts(), Job.Counting::input);
  }

  /**
   * This shard's benchmarks. Those of one input stay together, because they are compared with each
   * other.
   */
  public List<Job.Benchmark> timings(Plan plan) {
    return select(plan.timings(), Job::cell);
  }

  /**
   * Assigns the groups of jobs in order of decreasing time, each to the shard with the least work
   * so far, and returns this shard's.
   */
  private <J extends Job> List<J> select(List<J> jobs, Function<J, Object> group) {
    PriorityQueue<Load> loads =
        new PriorityQueue<>(comparingDouble(Load::seconds).thenComparingInt(Load::shard));
    for (int shard = 1; shard <= count; shard++) {
      loads.add(new Load(shard, 0));
    }
    Map<Object, Double> groups =
        jobs.stream().collect(groupingBy(group, LinkedHashMap::new, summingDouble(Job::seconds)));
    Set<Object> selected = new HashSet<>();
    for (Map.Entry<Object, Double> next :
        groups.entrySet().stream().sorted(comparingDouble(entry -> -entry.getValue())).toList()) {
      Load least = loads.remove();
      loads.add(new Load(least.shard, least.seconds + next.getValue()));
      if (least.shard == index) {
        selected.add(next.getKey());
      }
    }
    return jobs.stream().filter(job -> selected.contains(group.apply(job))).toList();
  }
}
