package org.lasort.internal.report.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The best baseline against the best of the library's sorters, on one input.
 *
 * @param scoreboard the input and its scores
 * @param baseline the id of the best baseline
 * @param librarySorter the id of the library's best sorter
 */
public record Matchup(Scoreboard scoreboard, String baseline, String librarySorter) {
  /** Returns a matchup for each input on which both a baseline and a library sorter ran. */
  public static List<Matchup> all(List<? extends Scoreboard> scoreboards, RunCatalog catalog) {
    List<Matchup> matchups = new ArrayList<>();
    for (Scoreboard board : scoreboards) {
      Optional<String> baseline = board.best(catalog::isBaseline);
      Optional<String> librarySorter = board.best(catalog::isInLibrary);
      if (baseline.isPresent() && librarySorter.isPresent()) {
        matchups.add(new Matchup(board, baseline.get(), librarySorter.get()));
      }
    }
    return matchups;
  }

  public boolean baselineWins() {
    return scoreboard.beats(baseline, librarySorter);
  }

  /** Returns by what fraction the library sorter's score is above the baseline's. */
  public double deficit() {
    return scoreboard.score(librarySorter) / scoreboard.score(baseline) - 1;
  }
}
