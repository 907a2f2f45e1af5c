package org.lasort.internal.jmh.experiment;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.nio.file.Path;
import java.util.List;

/**
 * What a user asks for, in a file or on the command line. {@link Planner} checks it.
 *
 * <p>The components of this record and of the records within it are the keys of an experiment file.
 * Stored runs are matched by that JSON text. So components must keep their names and their order,
 * and a new one must be left out of the JSON unless the user sets it.
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
@JsonIgnoreProperties({"formatVersion", "fingerprint"})
public record Experiment(
    String name,
    Long seed,
    List<Path> plugins,
    List<Block> counts,
    List<Block> timings,
    JmhSettings jmh) {
  private static final long DEFAULT_SEED = 1;

  /** Fills in the defaults for keys that a file leaves out. */
  public Experiment {
    seed = requireNonNullElse(seed, DEFAULT_SEED);
    jmh = requireNonNullElse(jmh, JmhSettings.DEFAULT);
  }

  /** An experiment with default settings, which will be named after its first workload. */
  public static Experiment of(List<Block> counts, List<Block> timings) {
    return new Experiment("", DEFAULT_SEED, List.of(), counts, timings, JmhSettings.DEFAULT);
  }
}
