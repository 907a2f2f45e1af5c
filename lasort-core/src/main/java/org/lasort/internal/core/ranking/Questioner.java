package org.lasort.internal.core.ranking;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lasort.internal.core.support.Seeds;

/**
 * Hands out the questions of one ranking and takes its answers. docs/ranking.md has the method.
 *
 * <p>The answers form an {@link AnswerGraph}. An {@link OrderSampler} draws orders that agree with
 * it, and from those a {@link QuestionPlan} is made: of {@link EvenPairs} to sort, and of an {@link
 * Elimination} or a {@link Knockout} for the items past the wanted places. Only the graph decides
 * what is asked twice or proved, so a poor plan costs questions and never the result.
 */
public final class Questioner {
  /** Memory is about 500 bytes an item, beside the answers. */
  public static final int MOST_ITEMS = 10_000_000;

  /** A plan is made anew once one of so many of its main questions has been answered. */
  private static final int PLAN_SHARE = 4;

  /**
   * A plan takes time in proportion to n, so with open questions it waits for n over this answers.
   */
  private static final int ITEMS_PER_ANSWER = 24;

  /** Spare questions fill a round up to this share of n. */
  private static final double SPARE_SHARE = 0.18;

  private final RankingState state;
  private final AnswerGraph graph;
  private final Set<Long> open = new LinkedHashSet<>();
  private final Set<Long> withdrawn = new HashSet<>();
  private QuestionPlan plan = new QuestionPlan();
  private boolean byKnockout;

  /** The answers and withdrawals since the plan was made. */
  private int news = 1;

  /** For the first k of the items, of which there are at least as many. */
  public Questioner(int k, double[] scores) {
    state = new RankingState(k, scores);
    graph = state.graph;
  }

  /** At most so many further questions, each as its two items. */
  public List<int[]> next(int most) {
    List<int[]> questions = new ArrayList<>();
    if (state.isDone() || most == 0) {
      return questions;
    }
    long width = (long) open.size() + most;
    boolean knockout = state.suitsKnockout(width);
    boolean stale = news > plan.mainSize() / PLAN_SHARE && isWorthPlanning();
    if (stale || (knockout != byKnockout && open.isEmpty())) {
      replan(width);
    }
    List<int[]> putOff = new ArrayList<>();
    while (questions.size() < most) {
      if (!plan.hasMain() && news > 0 && isWorthPlanning()) {
        replan(width);
      }
      if (!plan.hasMain()
          && !(plan.hasNext() && news == 0 && open.size() < SPARE_SHARE * graph.n)) {
        break;
      }
      int[] pair = plan.next();
      if (withdrawn.contains(key(pair[0], pair[1]))) {
        putOff.add(pair);
      } else {
        ask(pair, questions);
      }
    }
    for (int at = 0; at < putOff.size() && questions.isEmpty(); at++) {
      ask(putOff.get(at), questions);
    }
    if (open.isEmpty()) {
      // Nothing is known of the order of two candidates.
      ask(state.settled.candidates(), questions);
    }
    return questions;
  }

  private boolean isWorthPlanning() {
    return news >= Math.min(open.size(), graph.n / ITEMS_PER_ANSWER);
  }

  private void replan(long width) {
    byKnockout = state.suitsKnockout(width);
    plan = state.plan(width, loads());
    news = 0;
  }

  /** For each node, its open questions. */
  private int[] loads() {
    int[] loads = new int[graph.n];
    for (long key : open) {
      loads[graph.nodeOf[(int) (key >> Integer.SIZE)]]++;
      loads[graph.nodeOf[(int) key]]++;
    }
    return loads;
  }

  /** Which item is shown first follows a hash of the pair, since judges like the first. */
  private void ask(int[] pair, List<int[]> questions) {
    long key = key(pair[0], pair[1]);
    int one = graph.nodeOf[pair[0]];
    int other = graph.nodeOf[pair[1]];
    if (!open.contains(key) && graph.isOpen(one, other)) {
      open.add(key);
      withdrawn.remove(key);
      int low = Math.min(pair[0], pair[1]);
      int high = Math.max(pair[0], pair[1]);
      questions.add(Seeds.mix(key) < 0 ? new int[] {low, high} : new int[] {high, low});
    }
  }

  private static long key(int one, int other) {
    return (long) Math.min(one, other) << Integer.SIZE | Math.max(one, other);
  }

  /** Takes the sign of a comparison of two different items. */
  public void answer(int first, int second, int sign) {
    open.remove(key(first, second));
    withdrawn.remove(key(first, second));
    news++;
    boolean trusted = state.trustsPrediction();
    state.answer(first, second, sign);
    if (trusted && !state.trustsPrediction()) {
      plan = new QuestionPlan();
    }
  }

  /** Puts an open question off until there is no other. */
  public void withdraw(int first, int second) {
    if (open.remove(key(first, second))) {
      withdrawn.add(key(first, second));
      news++;
    }
  }

  /** The number of leading places that are proved, which may be more than are wanted. */
  public int settled() {
    return state.settled.items();
  }

  /** About how many more answers it needs. */
  public long questionsLeft() {
    return state.isDone() ? 0 : state.questionsLeft();
  }

  /** All items: the settled ones, and then the best guess. */
  public int[] order() {
    return state.order();
  }

  public GivenAnswers answers() {
    return state.given;
  }

  /** Each conflict, by the numbers of its answers. The first was set aside. */
  public List<int[]> conflicts() {
    return state.given.conflicts(graph);
  }
}
