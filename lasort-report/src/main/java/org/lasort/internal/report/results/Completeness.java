package org.lasort.internal.report.results;

import static org.lasort.internal.report.support.Grouping.groupBy;

import java.nio.file.Path;
import java.util.List;
import org.lasort.internal.io.InputException;

/** Refuses a part of a run where it would pass for the whole. */
public final class Completeness {
  private Completeness() {}

  /**
   * Checks that every run in the folder has ended, and that none lacks a shard.
   *
   * @param command the command that needs the whole run, for the message
   */
  public static void check(Path folder, List<Manifest> runs, String command) {
    if (!runs.stream().allMatch(Manifest::complete)) {
      throw new InputException(
          "the run in %s has not ended; repeat its command to finish it, then %s"
              .formatted(folder, command));
    }
    for (List<Manifest> shards :
        groupBy(runs, run -> List.of(run.identity(), run.shards())).values()) {
      long present = shards.stream().map(Manifest::shard).distinct().count();
      int expected = shards.get(0).shards();
      if (present < expected) {
        throw new InputException(
            "%s holds %s of %s shards; merge them all with `lasort report`, then %s that"
                .formatted(folder, present, expected, command));
      }
    }
  }
}
