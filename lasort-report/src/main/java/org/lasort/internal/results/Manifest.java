package org.lasort.internal.results;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * The content of {@code results.json}.
 *
 * @param formatVersion the version of the folder's format
 * @param name the experiment's name
 * @param experiment the experiment with every default filled in, in the form that users write
 * @param command the command line that repeats the run
 * @param started when the run began, in ISO 8601
 * @param shard which of the experiment's shards this folder holds, from 1
 * @param shards how many shards there are; 1 for a whole run
 * @param complete false while the run lasts, or if it was cut short
 * @param environment what produced the results
 * @param algorithms the algorithms that ran, in the registry's order
 * @param workloads the workloads that ran
 */
public record Manifest(
    int formatVersion,
    String name,
    JsonNode experiment,
    String command,
    String started,
    int shard,
    int shards,
    boolean complete,
    Environment environment,
    List<AlgorithmInfo> algorithms,
    List<WorkloadInfo> workloads) {
  /** The newest format: the one that is written. */
  public static final int FORMAT_VERSION = 1;

  Manifest withComplete(boolean ended) {
    return new Manifest(
        formatVersion,
        name,
        experiment,
        command,
        started,
        shard,
        shards,
        ended,
        environment,
        algorithms,
        workloads);
  }
}
