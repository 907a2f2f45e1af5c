package org.lasort.internal.frugaldirty;

import static org.lasort.internal.frugaldirty.AnswerTable.ABSTAINS;
import static org.lasort.internal.frugaldirty.AnswerTable.SOUND;
import static org.lasort.internal.frugaldirty.AnswerTable.SUSPECT;

/**
 * Chooses the dirty questions about an item. A question's worth, roughly in bits, is how evenly it
 * splits the posterior times how much an answer about that pivot can be trusted. The search asks
 * the best question near the median until none is worth asking, and then a few that show the item's
 * kind, so that later searches know whether it makes a good pivot.
 *
 * <p>Finding the very best question takes longer than asking it, so a quick one that is nearly as
 * good goes first: a repeat, a landmark, or a <em>stand-in</em>. That is a pivot so close to an old
 * cut that its answer can be weighed there.
 */
final class DirtySearch {
  /** Low enough to confirm both bounds, which is how errors made on the way come to light. */
  private static final double LEAST_WORTH = 0.004;

  /** Each pivot passed over lowers the standard by this factor, which keeps a choice short. */
  private static final double PATIENCE = 0.9;

  /** A cut may move over this much mass to reach a landmark; it loses under 3% of its worth. */
  private static final double DETOUR = 0.08;

  /** A volley goes on while its cut is this near the median, where it keeps 70% of its worth. */
  private static final double VOLLEY_DETOUR = 0.27;

  /** The most mass between a cut and a stand-in. Four times as much costs 2% more comparisons. */
  private static final double STAND_IN_MASS = 0.01;

  /** A stand-in or a repeat is quick to ask, so this share of a new question's worth will do. */
  private static final double QUICK_STANDARD = 0.7;

  /** An interview takes the first pivot whose kind is in no more doubt than this. */
  private static final double CLEAR_KIND = 0.1;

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
  private static final int NOT_ASKED = -1;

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
      double share = roaming ? roamingShare : 0.5;
      int gap = posterior.quantile(share);
      int answer = roaming ? NOT_ASKED : askQuickly(gap, suspicion);
      if (answer == NOT_ASKED) {
        int cut = chooseNear(gapNear(gap), share, suspicion);
        if (cut == NO_CUT && !roaming) {
          return;
        }
        answer = cut == NO_CUT ? NOT_ASKED : hearing.ask(cut);
      }
      roaming = answer == ABSTAINS || (answer != NOT_ASKED && volley(allowance) == ABSTAINS);
    }
  }

  /**
   * Asks the first good question within a detour of the median gap, if there is one. An old cut is
   * best, as it needs no new segment and its pivots are in the processor's cache.
   */
  private int askQuickly(int gap, double suspicion) {
    double withSound = table.placeSignal(SOUND, suspicion);
    double withSuspect = table.placeSignal(SUSPECT, suspicion);
    double standard = PATIENCE * (withSound > withSuspect ? withSound : withSuspect);
    if (standard < LEAST_WORTH) {
      return NOT_ASKED;
    }
    Segment home = posterior.cursor();
    double density = posterior.cursorDensity();
    double below = 0.5 - posterior.lowerMass();
    double above = density * (home.end - home.start) - below;
    if ((below < above ? below : above) < DETOUR) {
      Segment old = below < above ? home : home.upper;
      if (hearing.novelty(old) > QUICK_STANDARD
          && worthOf(old.start, withSound, withSuspect) > standard) {
        return hearing.ask(old.start);
      } else if (hasStandIn(old, suspicion)) {
        return hearing.askStandIn(old);
      }
    }
    if (density < DETOUR) {
      int cut = Math.max(hearing.standIn(home), gapNear(gap));
      int last = Math.min(home.end - 1, cut + Math.min(REACH, (int) (DETOUR / density)));
      for (; cut <= last; cut++) {
        if (worthOf(cut, withSound, withSuspect) > standard) {
          return hearing.ask(cut);
        }
        standard *= PATIENCE;
      }
    }
    return NOT_ASKED;
  }

  /**
   * Asks stand-ins at the latest cut for as long as it stays near the median, and returns the last
   * answer. A weak answer moves the median little, so this saves most of the choosing.
   */
  private int volley(int allowance) {
    Segment latest = posterior.cursor();
    int answer = NOT_ASKED;
    while (answer != ABSTAINS
        && hearing.asks() < allowance
        && Math.abs(posterior.lowerMass() - 0.5) < VOLLEY_DETOUR
        && hasStandIn(latest, posterior.suspicion())) {
      answer = hearing.askStandIn(latest);
    }
    return answer;
  }

  /** Whether a segment's next pivot splits the posterior as its first cut does, and is any good. */
  private boolean hasStandIn(Segment segment, double suspicion) {
    int cut = hearing.standIn(segment);
    if (cut >= segment.end || posterior.density(segment) * (cut - segment.start) >= STAND_IN_MASS) {
      return false;
    }
    double withSound = table.placeSignal(SOUND, suspicion);
    double worth = worthOf(cut, withSound, table.placeSignal(SUSPECT, suspicion));
    return worth > QUICK_STANDARD * withSound && worth > LEAST_WORTH;
  }

  /** Tries the cuts outwards from a quantile, until no farther one is likely to be better. */
  private int chooseNear(int gap, double share, double suspicion) {
    int lowCut = gap;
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
   * A gap of the cursor's segment, or a landmark if one is nearly as good. All searches share the
   * landmarks, so those items stay in the processor's cache and their kinds are well known.
   */
  private int gapNear(int gap) {
    if (posterior.cursorDensity() >= DETOUR) {
      return gap;
    }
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
      double ideal = withSuspect ? 1 : 0;
      for (int rank = best + 1;
          rank < end && Math.abs(list.suspicion(best) - ideal) > CLEAR_KIND;
          rank++) {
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
