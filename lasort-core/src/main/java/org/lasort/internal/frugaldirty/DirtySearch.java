package org.lasort.internal.frugaldirty;

import static org.lasort.internal.frugaldirty.AnswerTable.ABSTAINS;
import static org.lasort.internal.frugaldirty.AnswerTable.SOUND;
import static org.lasort.internal.frugaldirty.AnswerTable.SUSPECT;

import java.util.Random;

/**
 * Chooses the dirty questions about an item. A question's worth, roughly in bits, is how evenly it
 * splits the posterior times how much an answer about that pivot can be trusted. The search asks
 * the best question near the median until none is worth asking, and then a few that show the item's
 * kind, so that later searches know whether it makes a good pivot.
 */
final class DirtySearch {
  /** Low enough to confirm both bounds, which is how errors made on the way come to light. */
  private static final double LEAST_WORTH = 0.004;

  /** Each pivot passed over lowers the standard by this factor, which keeps a choice short. */
  private static final double PATIENCE = 0.9;

  /** A cut may move over this much mass to reach a landmark; it loses under 3% of its worth. */
  private static final double DETOUR = 0.08;

  /**
   * An item is given up only if it would be hopeless with this many times the chance to be sound.
   */
  private static final double BENEFIT_OF_DOUBT = 10;

  // An interview ends when the kind is about 99% certain. More asks than these gained nothing.
  private static final double LEAST_KIND_WORTH = 0.02;
  private static final int INTERVIEW_ASKS = 12;
  private static final int INTERVIEW_CHOICE = 12;

  /** Multiples of the golden ratio spread evenly over the unit interval. */
  private static final double GOLDEN_STEP = 0.6180339887498949;

  private static final int NO_CUT = 0;

  private final AnswerTable table;
  private final Posterior posterior;
  private final Hearing hearing;
  private final PivotList list;
  private final Random random;
  private double roamingShare;

  DirtySearch(
      AnswerTable table, Posterior posterior, Hearing hearing, PivotList list, Random random) {
    this.table = table;
    this.posterior = posterior;
    this.hearing = hearing;
    this.list = list;
    this.random = random;
  }

  /**
   * Opens the hearing of an item and asks at most {@code allowance} questions. If only the exact
   * gap is of use, it gives up once the answers are too weak to find that within the allowance.
   */
  void search(int item, int allowance, boolean exactOnly) {
    hearing.open(item);
    if (list.size() == 0 || allowance == 0) {
      return;
    }
    double leastSignal = exactOnly ? (double) Math.getExponent(list.size()) / allowance : 0;
    locate(allowance, leastSignal);
    int asks = hearing.asks();
    interview(Math.min(allowance, asks + INTERVIEW_ASKS));
    if (hearing.asks() > asks) {
      locate(allowance, leastSignal);
    }
  }

  private void locate(int allowance, double leastSignal) {
    boolean roaming = false;
    while (hearing.asks() < allowance) {
      double suspicion = posterior.suspicion();
      double hopeful = 1 - BENEFIT_OF_DOUBT * (1 - suspicion);
      if (table.placeSignal(SOUND, hopeful > 0 ? hopeful : 0) < leastSignal) {
        return;
      }
      // An abstention leaves the median where it was, and the judge may be as unsure of the
      // pivot's neighbours. So the next question goes elsewhere.
      if (roaming) {
        roamingShare = (roamingShare + GOLDEN_STEP) % 1;
      }
      int cut = chooseNear(roaming ? roamingShare : 0.5, suspicion);
      if (cut == NO_CUT && !roaming) {
        return;
      }
      roaming = cut != NO_CUT && hearing.ask(cut) == ABSTAINS;
    }
  }

  /** Tries the cuts outwards from a quantile, until no farther one is likely to be better. */
  private int chooseNear(double share, double suspicion) {
    int lowCut = gapNear(share);
    int highCut = lowCut + 1;
    Segment lowSegment = posterior.cursor();
    Segment highSegment = lowSegment;
    double lowMass = posterior.massBefore(lowCut);
    double highMass = lowMass + posterior.cursorDensity();
    double withSound = table.placeSignal(SOUND, suspicion);
    double withSuspect = table.placeSignal(SUSPECT, suspicion);
    double standard = withSound > withSuspect ? withSound : withSuspect;
    double bestWorth = LEAST_WORTH;
    int bestCut = NO_CUT;
    while (lowCut > 0 || highCut <= list.size()) {
      boolean low = highCut > list.size() || (lowCut > 0 && share - lowMass < highMass - share);
      int cut = low ? lowCut-- : highCut++;
      double mass = low ? lowMass : highMass;
      double balance = 4 * mass * (1 - mass);
      double worth = balance * (withSound + list.suspicion(cut - 1) * (withSuspect - withSound));
      if (low && cut == lowSegment.start) {
        worth *= hearing.novelty(lowSegment);
        lowSegment = lowSegment.lower;
      } else if (!low && cut == highSegment.end) {
        highSegment = highSegment.upper;
        worth *= hearing.novelty(highSegment);
      } else {
        standard *= PATIENCE;
      }
      if (worth > bestWorth) {
        bestWorth = worth;
        bestCut = cut;
      }
      if (bestWorth >= balance * standard) {
        break;
      } else if (low) {
        lowMass -= posterior.density(lowSegment);
      } else {
        highMass += posterior.density(highSegment);
      }
    }
    return bestCut;
  }

  /**
   * The gap at a quantile, or a landmark if one is nearly as good. All searches share the
   * landmarks, so those items stay in the processor's cache and their kinds are well known.
   */
  private int gapNear(double share) {
    int gap = posterior.quantile(share);
    Segment home = posterior.cursor();
    int landmark = Math.max(home.start, Math.min(home.end - 1, list.landmarkNear(gap)));
    return Math.abs(landmark - gap) * posterior.cursorDensity() < DETOUR ? landmark : gap;
  }

  /** Asks about far pivots, of the kind whose answers best tell a sound item from a suspect. */
  private void interview(int allowance) {
    boolean withSuspect = table.kindSignal(SUSPECT) > table.kindSignal(SOUND);
    double signal = table.kindSignal(withSuspect ? SUSPECT : SOUND);
    while (hearing.asks() < allowance) {
      double suspicion = posterior.suspicion();
      if (4 * suspicion * (1 - suspicion) * signal < LEAST_KIND_WORTH) {
        return;
      }
      int best = random.nextInt(list.size());
      int end = Math.min(list.size(), best + INTERVIEW_CHOICE);
      for (int rank = best + 1; rank < end; rank++) {
        if ((list.suspicion(rank) > list.suspicion(best)) == withSuspect) {
          best = rank;
        }
      }
      hearing.ask(best + 1);
    }
  }
}
