package org.lasort.internal.report.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lasort.internal.report.results.AlgorithmInfo.Bound;
import org.lasort.internal.report.results.Control;
import org.lasort.internal.report.text.Numbers;

/**
 * How good the prediction of a user's table is, by what it saves over a shuffled one. The JDK's
 * sort would not do as the yardstick, since it gains little from ties. Nor would displacement:
 * newcomers or a reversed order move items far, and cost a good sorter little.
 */
record Grade(CellCounts counts) {
  private static final double VERY_GOOD = 0.5;
  private static final double GOOD = 0.25;
  private static final double WEAK = 0.1;

  /**
   * Every sort needs n - 1 comparisons, and with many ties few more. A prediction that saves this
   * share of the rest is good, unless the saving is {@link #NEGLIGIBLE}.
   */
  private static final double NEARLY_ALL = 0.75;

  private static final double NEGLIGIBLE = 0.01;

  /**
   * In standard deviations of the shuffles: a smaller saving may be luck. With 3, up to one random
   * prediction of 40 items in 600 would pass.
   */
  private static final double BEYOND_CHANCE = 4;

  /** Luck is rarely flawless, so a prediction that saves all there is to save needs less proof. */
  private static final double BEYOND_CHANCE_IF_FLAWLESS = 3;

  /** With distinct items and a shuffled prediction, the sorter is within this share of the JDK. */
  private static final double WITHOUT_TIES = 0.05;

  private Control control() {
    return counts.trial().total();
  }

  private double gain() {
    return control().shuffled() - control().clean();
  }

  private double saving() {
    return gain() / control().shuffled();
  }

  private double avoidable() {
    return control().shuffled() - counts.trial().unavoidable();
  }

  /** A large table is shuffled once, and has none. */
  private double deviation() {
    return Double.isNaN(control().shuffledDeviation()) ? 0 : control().shuffledDeviation();
  }

  private boolean beyondChance() {
    return gain()
        > deviation() * (gain() >= avoidable() ? BEYOND_CHANCE_IF_FLAWLESS : BEYOND_CHANCE);
  }

  private boolean savesNearlyAll() {
    return saving() >= NEGLIGIBLE && gain() >= NEARLY_ALL * avoidable();
  }

  /** Whether it is known to be of some use. */
  boolean useful() {
    return beyondChance() && (saving() >= WEAK || savesNearlyAll());
  }

  private String word() {
    if (!useful()) {
      return "of no real use";
    }
    return saving() >= VERY_GOOD
        ? "very good"
        : saving() >= GOOD || savesNearlyAll() ? "good" : "weak";
  }

  /** The grade, what it rests on, and how far off the items are. */
  String words() {
    List<String> sentences = new ArrayList<>();
    if (control().known()) {
      sentences.add("For sorting, the prediction is " + word() + ".");
      sentences.add(evidence());
      overGroups().ifPresent(sentences::add);
    } else {
      sentences.add(
          "The prediction is not graded, since these results have no counts with a shuffled one;"
              + " a new and whole run of \"lasort count\" has them.");
    }
    displacement().ifPresent(sentences::add);
    return String.join(" ", sentences);
  }

  private String evidence() {
    if (avoidable() <= 0) {
      return "These items are too few or too much alike for any prediction to save a comparison.";
    }
    long n = counts.trial().items();
    String figures =
        "With it %s needs %s comparisons per item, and with it shuffled %s"
            .formatted(
                counts.trial().sorter(),
                Numbers.fixed(control().clean() / n),
                Numbers.fixed(control().shuffled() / n));
    if (!useful() && saving() < WEAK) {
      return figures + ".";
    }
    String remark =
        !useful()
            ? ", which among so few items may be luck"
            : saving() < GOOD && savesNearlyAll() ? ", and there is little more to save" : "";
    return figures + ": a saving of " + Numbers.percent(saving()) + remark + ".";
  }

  private Optional<String> overGroups() {
    ControlExperiment trial = counts.trial();
    if (trial.savings().size() < 2) {
      return Optional.empty();
    }
    return Optional.of(
        "It helped on %s of %s; luck alone would on about half. The saving runs from %s to %s, with a median of %s."
            .formatted(
                Numbers.whole((double) trial.helped()),
                Numbers.counted(trial.savings().size(), "group"),
                Numbers.percent(trial.savingAt(0)),
                Numbers.percent(trial.savingAt(1)),
                Numbers.percent(trial.savingAt(0.5))));
  }

  private Optional<String> displacement() {
    double places = places(counts.errorSum(Bound.DISPLACEMENT));
    double random = places(control().shuffledLogDisplacement() / counts.trial().items());
    if (Double.isNaN(places) || random == 0) {
      return Optional.empty();
    }
    if (places == 0) {
      return Optional.of("Every item is in its true place.");
    }
    String against =
        Double.isNaN(random) ? "" : ", against " + rounded(random) + " for a random guess";
    boolean misleading = places > random / 2 && useful();
    return Optional.of(
        "A typical item is %s places off%s%s."
            .formatted(
                rounded(places),
                against,
                misleading ? "; ties, newcomers or a reversed order can make that look bad" : ""));
  }

  private static double places(double meanLog) {
    return Math.pow(2, meanLog) - 2;
  }

  private static String rounded(double places) {
    return places < 10 ? Numbers.significant(places, 2) : Numbers.whole(places);
  }

  /** Keeps a saving against the JDK's sort from passing for the prediction's, where it is not. */
  Optional<String> credit() {
    if (!control().known()) {
      return Optional.of("Ties may make that saving, and not the prediction.");
    }
    double anyway = savedByTies();
    if (anyway > mostWithoutTies()) {
      return Optional.of(
          "Ties make %s: with the prediction shuffled, %s still needs %s fewer than the JDK's sort."
              .formatted(
                  useful() ? "part of that saving" : "that saving, or most of it",
                  counts.trial().sorter(),
                  Numbers.percent(anyway)));
    }
    return Optional.empty();
  }

  /** Whether the items are known to have too few ties for those to make a saving. */
  boolean withoutTies() {
    return savedByTies() <= mostWithoutTies();
  }

  /** On a few items, one count of the JDK's sort varies as much as the shuffles do. */
  private double mostWithoutTies() {
    return Math.max(WITHOUT_TIES, BEYOND_CHANCE * deviation() / control().shuffled());
  }

  /** What a shuffled prediction still saves against the JDK's sort; NaN if that is not known. */
  private double savedByTies() {
    return 1 - control().shuffled() / counts.trial().items() / counts.score(RunCatalog.JDK_UNAIDED);
  }
}
