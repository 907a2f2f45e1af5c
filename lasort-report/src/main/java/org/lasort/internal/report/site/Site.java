package org.lasort.internal.report.site;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lasort.internal.io.InputException;
import org.lasort.internal.report.analysis.Analysis;
import org.lasort.internal.report.results.Manifest;
import org.lasort.internal.report.results.Merge;
import org.lasort.internal.report.results.OutputFolder;
import org.lasort.internal.report.results.Redaction;
import org.lasort.internal.report.results.Results;

/**
 * Adds runs to a static site. The site has no state but its result folders, which every release
 * reads, and the index is made anew from them each time.
 */
public final class Site {
  private Site() {}

  /**
   * What publishing did.
   *
   * @param added false if the site had the run already
   * @param run the run's folder in the site
   * @param index the site's front page
   * @param warnings what the publisher should know
   */
  public record Publication(boolean added, Path run, Path index, List<String> warnings) {}

  /**
   * Adds the run in a result folder to a site, which is made if need be.
   *
   * @throws InputException if the run is not whole, or the site is not ours, in use or unwritable
   */
  public static Publication publish(Path folder, Path site) {
    Results run = read(folder);
    checkWhole(folder, run);
    SignedPage index = new SignedPage(site, "publish", "--site");
    try (OutputFolder locked = index.lock()) {
      return publish(run, locked, index);
    } catch (IOException e) {
      throw InputException.cannot("publish to", site, e);
    } catch (UncheckedIOException e) {
      throw InputException.cannot("publish to", site, requireNonNull(e.getCause()));
    }
  }

  private static Publication publish(Results run, OutputFolder site, SignedPage index)
      throws IOException {
    StoredRuns stored = new StoredRuns(site.path());
    stored.discardDraft();
    List<Path> earlier = stored.list();
    List<Headlines> runs = new ArrayList<>();
    List<Path> unreadable = new ArrayList<>();
    List<String> warnings = new ArrayList<>(site.warning().stream().toList());
    Path home = null;
    // One at a time, so that the heap need not hold the rows of every run.
    for (Path folder : earlier) {
      try {
        if (OlderRun.redact(folder)) {
          warnings.add(
              folder
                  + " showed the values of JVM options, which are now hidden. If one was a secret,"
                  + " change it: copies of the site and its history still have it.");
        }
        Results results = read(folder);
        runs.add(Headlines.of(folder, results));
        // By content and not by name, since another release may store the same run in other bytes.
        home = results.equals(run) ? folder : home;
      } catch (InputException e) {
        unreadable.add(folder);
        warnings.add("A published run is left out of the charts: " + e.getMessage());
      }
    }
    if (home == null) {
      home = stored.add(run, warnings);
    }
    boolean added = !earlier.contains(home);
    if (added) {
      runs.add(Headlines.of(home, read(home)));
    }
    // Without it, GitHub Pages would run the site through Jekyll.
    Path marker = stored.site().resolve(".nojekyll");
    if (!Files.exists(marker, LinkOption.NOFOLLOW_LINKS)) {
      Files.createFile(marker);
    }
    index.write(new IndexPage(runs, unreadable).html());
    return new Publication(added, home, index.file(), List.copyOf(warnings));
  }

  /** Merging puts the rows in one order, whatever that of the files. */
  private static Results read(Path folder) {
    return Merge.of(List.of(Redaction.read(folder)));
  }

  /** A published run stays for good, and a part of one would put a false step into the charts. */
  private static void checkWhole(Path folder, Results run) {
    if (!run.manifests().stream().allMatch(Manifest::complete)) {
      throw new InputException(
          "the run in " + folder + " has not ended; repeat its command to finish it, then publish");
    }
    for (List<Manifest> parts :
        Analysis.groups(run.manifests(), part -> List.of(part.identity(), part.shards()))
            .values()) {
      long present = parts.stream().map(Manifest::shard).distinct().count();
      int shards = parts.get(0).shards();
      if (present < shards) {
        throw new InputException(
            "%s holds %s of %s shards; merge them all with `lasort report`, then publish that"
                .formatted(folder, present, shards));
      }
    }
    if (run.counts().isEmpty() && run.timings().isEmpty()) {
      throw new InputException(
          folder + " holds no counts and no timings; give a run that measured something");
    }
  }
}
