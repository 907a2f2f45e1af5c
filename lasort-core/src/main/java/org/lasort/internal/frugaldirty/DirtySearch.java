package org.lasort.internal.frugaldirty;

import static org.lasort.internal.frugaldirty.AnswerTable.ABSTAINS;
import static org.lasort.internal.frugaldirty.AnswerTable.SOUND;
import static org.lasort.internal.frugaldirty.AnswerTable.SUSPECT;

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

  // An interview ends when the kind is about 99% certain. More asks than these gain little.
  private static final double LEAST_KIND_WORTH = 0.02;
  private static final int INTERVIEW_ASKS = 12;

  // Where plain bisection stops. Within these limits it costs no measurable clean comparisons.
  private static final double LEAST_ON_COURSE = 0.6;
  private static final double LEAST_BISECTION_SIGNAL = 0.5;

  /** How many neighbours are tried for a pivot of the right kind: two cache lines. */
  private static final int REACH = 16;

  private static final int NO_CUT = 0;

  private final AnswerTable table;
  private final Posterior posterior;
  private final Hearing hearing;
  private final PivotList list;
  private double roamingShare;

  DirtySearch(AnswerTable table, Posterior posterior, Hearing hearing, PivotList list) {
    this.table = table;
    this.posterior = posterior;
    this.hearing = hearing;
    this.list = list;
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
    bisect(allowance);
    locate(allowance, leastSignal);
    int asks = hearing.asks();
    interview(Math.min(allowance, asks + INTERVIEW_ASKS));
    if (hearing.asks() > asks) {
      locate(allowance, leastSignal);
    }
  }

  /**
   * Plain bisection, for as long as it is probably on course for a sound item. It chooses nearly as
   * {@link #locate} would in a fraction of the time, as no pivot waits for the posterior.
   */
  private void bisect(int allowance) {
    double withSound = table.placeSignal(SOUND, posterior.suspicion());
    double withSuspect = table.placeSignal(SUSPECT, posterior.suspicion());
    if (withSound < LEAST_BISECTION_SIGNAL) {
      return;
    }
    double chanceRight = (1 + Math.sqrt(table.placeSignal(SOUND, 0))) / 2;
    double onCourse = 1;
    int low = 0;
    int high = list.size();
    while (low < high && onCourse > LEAST_ON_COURSE && hearing.asks() < allowance) {
      int detour = (int) (DETOUR * (high - low));
      int cut = landmarkWithin((low + high + 1) >>> 1, detour);
      int last = Math.min(high, cut + Math.min(detour + 1, REACH));
      while (cut <= last && worthOf(cut, withSound, withSuspect) < PATIENCE * withSound) {
        cut++;
      }
      int answer = cut <= last ? hearing.askAhead(cut) : ABSTAINS;
      if (answer == ABSTAINS) {
        break;
      } else if (table.suggestsGreater(answer)) {
        low = cut;
      } else {
        high = cut - 1;
      }
      onCourse *= chanceRight;
    }
    hearing.catchUp();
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
        roamingShare = nextShare(roamingShare);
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
      double worth = balance * worthOf(cut, withSound, withSuspect);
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

  /** What an even split at this cut would be worth, given that for a pivot of each kind. */
  private double worthOf(int cut, double withSound, double withSuspect) {
    return withSound + list.suspicion(cut - 1) * (withSuspect - withSound);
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

  /**
   * Asks about pivots from all over the list, of the kind whose answers best tell a sound item from
   * a suspect. The places are the same for every item, which keeps those pivots in the cache.
   */
  private void interview(int allowance) {
    boolean withSuspect = table.kindSignal(SUSPECT) > table.kindSignal(SOUND);
    double signal = table.kindSignal(withSuspect ? SUSPECT : SOUND);
    double share = 0;
    while (hearing.asks() < allowance) {
      double suspicion = posterior.suspicion();
      if (4 * suspicion * (1 - suspicion) * signal < LEAST_KIND_WORTH) {
        return;
      }
      share = nextShare(share);
      int best = landmarkWithin((int) (share * list.size()), list.size() / (4 * INTERVIEW_ASKS));
      int end = Math.min(list.size(), best + Math.min(REACH, list.size() / INTERVIEW_ASKS));
      for (int rank = best + 1; rank < end; rank++) {
        if ((list.suspicion(rank) > list.suspicion(best)) == withSuspect) {
          best = rank;
        }
      }
      hearing.ask(Math.min(list.size(), best + 1));
    }
  }

  private int landmarkWithin(int rank, int distance) {
    int landmark = list.landmarkNear(rank);
    return Math.abs(landmark - rank) < distance ? landmark : rank;
  }

  /** Steps of the golden ratio spread evenly over the unit interval. */
  private static double nextShare(double share) {
    double next = share + 0.6180339887498949;
    return next < 1 ? next : next - 1;
  }
}
