package org.lasort.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lasort.IndexComparator;
import org.lasort.Ranking;
import org.lasort.contract.Patterns.Keys;
import org.lasort.contract.Patterns.Predictions;

/**
 * A {@link Ranking} is exact, and asks nothing that it already knows, however its calls are
 * interleaved.
 */
public interface RankingContract {
  /** A ranking that is driven at random, with the transitive closure of the answers it accepted. */
  final class Session {
    final int n;
    final int k;
    final double[] scores;
    final Set<Ranking.Question> open = new LinkedHashSet<>();
    final Set<Set<Integer>> asked = new HashSet<>();

    /** For each item, those known to be at least as great. */
    final BitSet[] atLeast;

    Ranking ranking;
    int rejected;

    Session(int k, double[] scores) {
      this.k = Math.min(k, scores.length);
      this.scores = scores;
      n = scores.length;
      ranking = Ranking.top(k, scores);
      atLeast = IntStream.range(0, n).mapToObj(item -> new BitSet()).toArray(BitSet[]::new);
      IntStream.range(0, n).forEach(item -> atLeast[item].set(item));
    }

    void next(int maxCount) {
      List<Ranking.Question> questions = ranking.next(maxCount);
      assertThat(questions.size()).isLessThanOrEqualTo(maxCount);
      for (Ranking.Question question : questions) {
        assertThat(asked.add(Set.of(question.first(), question.second()))).as("new").isTrue();
        assertThat(knows(question.first(), question.second())).as("implied").isFalse();
      }
      open.addAll(questions);
      assertThat(ranking.isDone() || !open.isEmpty()).as("done or waiting").isTrue();
    }

    boolean knows(int one, int other) {
      return atLeast[one].get(other) || atLeast[other].get(one);
    }

    void answer(int first, int second, int sign) {
      ranking.answer(first, second, sign);
      open.removeAll(
          List.of(new Ranking.Question(first, second), new Ranking.Question(second, first)));
      int known = Boolean.compare(atLeast[second].get(first), atLeast[first].get(second));
      if (knows(first, second)) {
        rejected += known == Integer.signum(sign) ? 0 : 1;
        return;
      }
      for (int[] edge :
          new int[][] {{first, second, sign}, {second, first, -Integer.signum(sign)}}) {
        for (int item = 0; edge[2] <= 0 && item < n; item++) {
          if (atLeast[item].get(edge[0])) {
            atLeast[item].or(atLeast[edge[1]]);
          }
        }
      }
    }

    void step(SplittableRandom random, IndexComparator judge) {
      int move = random.nextInt(100);
      Ranking.Question any =
          open.stream().skip(random.nextInt(open.size() + 1)).findFirst().orElse(null);
      if (any == null || move < 15) {
        next(move % 5 == 0 ? Integer.MAX_VALUE : 1 + random.nextInt(6));
      } else if (move < 25) {
        ranking.withdraw(any);
        open.remove(any);
        asked.remove(Set.of(any.first(), any.second()));
      } else if (move < 30) {
        int first = random.nextInt(n);
        int second = (first + 1 + random.nextInt(n - 1)) % n;
        answer(first, second, judge.compare(first, second));
      } else if (move == 30) {
        resume();
      } else if (move == 31) {
        checkOrder();
      } else {
        answer(any.first(), any.second(), judge.compare(any.first(), any.second()));
      }
    }

    void resume() {
      Ranking resumed = Ranking.top(k, scores);
      ranking.answers().forEach(each -> resumed.answer(each.first(), each.second(), each.sign()));
      assertThat(resumed.settled()).isEqualTo(ranking.settled());
      open.forEach(question -> asked.remove(Set.of(question.first(), question.second())));
      open.clear();
      ranking = resumed;
    }

    /** The order has every item, agrees with what is known, and is proved as far as it says. */
    void checkOrder() {
      int[] order = ranking.order();
      assertThat(IntStream.of(order).sorted().toArray()).isEqualTo(IntStream.range(0, n).toArray());
      assertThat(ranking.questionsLeft() == 0).isEqualTo(ranking.isDone());
      for (int early = 0; early < n; early++) {
        for (int late = early + 1; late < n; late++) {
          boolean before = atLeast[order[early]].get(order[late]);
          boolean after = atLeast[order[late]].get(order[early]);
          if (after
              ? !before || order[late] < order[early]
              : !before && early < ranking.settled()) {
            throw new AssertionError(
                "places " + early + " and " + late + " of " + Arrays.toString(order));
          }
        }
      }
    }
  }

  private static Session finished(int seed, int[] keys, IndexComparator judge) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] positions = Predictions.values()[seed % Predictions.values().length].of(keys, random);
    double[] scores =
        IntStream.of(positions)
            .mapToDouble(place -> seed % 5 == 0 && random.nextInt(3) == 0 ? Double.NaN : place)
            .toArray();
    Session session =
        new Session(
            random.nextBoolean() ? Integer.MAX_VALUE : random.nextInt(keys.length + 1), scores);
    while (!session.ranking.isDone()) {
      session.step(random, judge);
    }
    session.checkOrder();
    assertThat(session.ranking.next(5)).isEmpty();
    assertThat(session.ranking.settled()).isEqualTo(session.k);
    return session;
  }

  @Test
  default void aRankingIsExactAndStableWhateverTheOrderOfCalls() {
    checkConsistentJudges(0, 96);
  }

  @Test
  default void aJudgeWhoContradictsItselfEndsAndIsToldWhere() {
    checkContradictoryJudges(0, 45);
  }

  @Tag("heavy")
  @Test
  default void aRankingKeepsItsContractForMoreSeeds() {
    checkConsistentJudges(96, 240);
    checkContradictoryJudges(45, 120);
  }

  private static void checkConsistentJudges(int fromSeed, int toSeed) {
    for (int seed = fromSeed; seed < toSeed; seed++) {
      int[] keys =
          Keys.values()[seed / 7 % Keys.values().length].of(seed % 48, new SplittableRandom(seed));

      Session session =
          finished(
              seed,
              keys,
              (i, j) -> keys[i] < keys[j] ? Integer.MIN_VALUE : keys[i] > keys[j] ? 7 : 0);

      assertThat(IntStream.of(session.ranking.order()).limit(session.k).boxed().toList())
          .as("seed %d", seed)
          .isEqualTo(
              IntStream.range(0, keys.length)
                  .boxed()
                  .sorted(Comparator.comparingInt(item -> keys[item]))
                  .limit(session.k)
                  .toList());
      assertThat(session.ranking.conflicts()).isEmpty();
    }
  }

  private static void checkContradictoryJudges(int fromSeed, int toSeed) {
    int conflicts = 0;
    for (int seed = fromSeed; seed < toSeed; seed++) {
      SplittableRandom random = new SplittableRandom(~seed);
      int[] keys = Keys.RANDOM.of(3 + seed % 45, random);
      List<IndexComparator> liars =
          List.of(
              (i, j) -> random.nextInt(9) - 4,
              (i, j) -> -1,
              (i, j) -> Math.floorMod(i - j + 1, 3) - 1,
              (i, j) -> Math.abs(i - j) < 4 ? 0 : i - j);

      Session session = finished(seed, keys, liars.get(seed % liars.size()));

      assertThat((long) session.asked.size()).isLessThan(Patterns.comparisonLimit(keys.length));
      assertThat(session.ranking.conflicts()).hasSize(session.rejected);
      for (List<Ranking.Answer> conflict : session.ranking.conflicts()) {
        Session alone = new Session(keys.length, session.scores);
        conflict.forEach(each -> alone.answer(each.first(), each.second(), each.sign()));
        assertThat(alone.rejected).as("%s", conflict).isEqualTo(1);
        assertThat(session.ranking.answers()).containsAll(conflict);
        conflicts++;
      }
    }
    assertThat(conflicts).isGreaterThan(toSeed - fromSeed);
  }
}
