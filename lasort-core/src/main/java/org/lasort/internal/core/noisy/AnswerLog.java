package org.lasort.internal.core.noisy;

import java.util.HashMap;
import java.util.Map;
import org.lasort.internal.core.support.IntList;

/** All answers in the order given, and how often each pair has been shown each way round. */
final class AnswerLog {
  /** A judge may just repeat its mistake, so a second answer on a pair counts only this much. */
  private static final double REPEAT_WEIGHT = 0.15;

  private final IntList firsts = new IntList();
  private final IntList seconds = new IntList();
  private final IntList signs = new IntList();
  private final IntList repeats = new IntList();
  private final Map<Long, Integer> timesShown = new HashMap<>();

  /** The same for a pair in either order. */
  static long unorderedKey(int one, int other) {
    return key(Math.min(one, other), Math.max(one, other));
  }

  private static long key(int first, int second) {
    // Multiplying by an odd number keeps keys distinct, and spreads their hash codes.
    return ((long) first << Integer.SIZE | second) * 0x9e3779b97f4a7c15L;
  }

  void add(int first, int second, int sign) {
    firsts.add(first);
    seconds.add(second);
    signs.add(sign);
    repeats.add(timesAsked(first, second));
    timesShown.merge(key(first, second), 1, Integer::sum);
  }

  int timesShown(int first, int second) {
    return timesShown.getOrDefault(key(first, second), 0);
  }

  /** How often a pair has been shown, either way round. */
  int timesAsked(int one, int other) {
    return timesShown(one, other) + timesShown(other, one);
  }

  /** The number of different questions, of which each pair has two. */
  int waysShown() {
    return timesShown.size();
  }

  int size() {
    return firsts.size();
  }

  int first(int answer) {
    return firsts.get(answer);
  }

  int second(int answer) {
    return seconds.get(answer);
  }

  int sign(int answer) {
    return signs.get(answer);
  }

  /** How much an answer counts beside the first on its pair. */
  double weight(int answer) {
    return repeats.get(answer) == 0 ? 1 : REPEAT_WEIGHT / repeats.get(answer);
  }
}
