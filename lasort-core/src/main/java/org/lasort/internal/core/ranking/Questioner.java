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
 * <p>The answers form an {@link AnswerGraph}. An {@link OrderSampler} draws random orders that
 * agree with it, and a {@link QuestionPlan} is made from them: {@link UncertainPairs} sort the top
 * k, and a {@link KnockoutRound}, a {@link PivotElimination} or a {@link KnockoutTournament} rules
 * out the other items. Only the graph decides what is proved, so a poor plan costs questions but
 * never gives a wrong result.
 *
 * <p>A question is <em>open</em> from when it is handed out until it is answered or withdrawn. The
 * <em>width</em> of a round is the number of questions that the caller allows to be open at once.
 * The constants in this package were tuned on the question and round counts of the benchmarks.
 */
public final class Questioner {
  /** A ranking needs about 500 bytes per item, not counting the answers. */
  public static final int MAX_ITEMS = 10_000_000;

  /** A plan is stale once more than a quarter of its primary questions have been answered. */
  private static final int REPLAN_DIVISOR = 4;

  /** Planning is O(n), so while many questions are open, replan only after n / 24 new answers. */
  private static final int ITEMS_PER_ANSWER = 24;

  /** Filler questions are added to a round only until this fraction of n questions are open. */
  private static final double FILLER_FRACTION = 0.18;

  private final RankingState state;
  private final AnswerGraph graph;
  private final Set<Long> open = new LinkedHashSet<>();
  private final Set<Long> withdrawn = new HashSet<>();
  private QuestionPlan plan = new QuestionPlan();
  private boolean planIsKnockout;

  /** The number of answers and withdrawals since the plan was made. */
  private int changesSincePlan = 1;

  /** Starts a ranking of the first k places. */
  public Questioner(int k, double[] scores) {
    assert 0 <= k && k <= scores.length;
    state = new RankingState(k, scores);
    graph = state.graph;
  }

  /** Returns up to {@code maxQuestions} new questions, each as an array of its two items. */
  public List<int[]> next(int maxQuestions) {
    List<int[]> questions = new ArrayList<>();
    if (state.isDone() || maxQuestions == 0) {
      return questions;
    }
    long width = (long) open.size() + maxQuestions;
    boolean knockout = state.shouldUseKnockout(width);
    boolean stale = changesSincePlan > plan.primarySize() / REPLAN_DIVISOR && isWorthPlanning();
    if (stale || (knockout != planIsKnockout && open.isEmpty())) {
      replan(width);
    }
    List<int[]> deferred = new ArrayList<>();
    while (questions.size() < maxQuestions) {
      if (!plan.hasPrimary() && changesSincePlan > 0 && isWorthPlanning()) {
        replan(width);
      }
      if (!plan.hasPrimary()
          && !(plan.hasNext()
              && changesSincePlan == 0
              && open.size() < FILLER_FRACTION * graph.n)) {
        break;
      }
      int[] pair = plan.next();
      if (withdrawn.contains(pairKey(pair[0], pair[1]))) {
        deferred.add(pair);
      } else {
        ask(pair, questions);
      }
    }
    for (int at = 0; at < deferred.size() && questions.isEmpty(); at++) {
      ask(deferred.get(at), questions);
    }
    if (open.isEmpty()) {
      // The plan gave nothing to ask. Any two candidates are still undecided, so ask about those.
      ask(state.settled.candidates(), questions);
    }
    assert !open.isEmpty() && questions.size() <= maxQuestions;
    return questions;
  }

  private boolean isWorthPlanning() {
    return changesSincePlan >= Math.min(open.size(), graph.n / ITEMS_PER_ANSWER);
  }

  private void replan(long width) {
    planIsKnockout = state.shouldUseKnockout(width);
    plan = state.plan(width, openCounts());
    changesSincePlan = 0;
  }

  /** Counts, for each node, the open questions that it is in. */
  private int[] openCounts() {
    int[] openCounts = new int[graph.n];
    for (long pairKey : open) {
      openCounts[graph.nodeOf[(int) (pairKey >> Integer.SIZE)]]++;
      openCounts[graph.nodeOf[(int) pairKey]]++;
    }
    return openCounts;
  }

  /**
   * Opens a question unless it is open or decided. Judges tend to favour the item that is shown
   * first, so a hash of the pair chooses which one that is.
   */
  private void ask(int[] pair, List<int[]> questions) {
    long pairKey = pairKey(pair[0], pair[1]);
    int one = graph.nodeOf[pair[0]];
    int other = graph.nodeOf[pair[1]];
    if (!open.contains(pairKey) && graph.isUndecided(one, other)) {
      open.add(pairKey);
      withdrawn.remove(pairKey);
      int low = Math.min(pair[0], pair[1]);
      int high = Math.max(pair[0], pair[1]);
      questions.add(Seeds.mix(pairKey) < 0 ? new int[] {low, high} : new int[] {high, low});
    }
  }

  private static long pairKey(int one, int other) {
    return (long) Math.min(one, other) << Integer.SIZE | Math.max(one, other);
  }

  /** Records the sign of {@code compare(first, second)}. */
  public void answer(int first, int second, int sign) {
    open.remove(pairKey(first, second));
    withdrawn.remove(pairKey(first, second));
    changesSincePlan++;
    boolean trusted = state.predictionHolds();
    state.answer(first, second, sign);
    if (trusted && !state.predictionHolds()) {
      plan = new QuestionPlan();
    }
  }

  /** Closes an open question. It is asked again only when no other is available. */
  public void withdraw(int first, int second) {
    if (open.remove(pairKey(first, second))) {
      withdrawn.add(pairKey(first, second));
      changesSincePlan++;
    }
  }

  /** Whether the answers so far imply the order of two items, or that they are equal. */
  public boolean isDecided(int first, int second) {
    return !graph.isUndecided(graph.nodeOf[first], graph.nodeOf[second]);
  }

  /** The number of leading places that are proved, which may exceed k. */
  public int settled() {
    return state.settled.items();
  }

  /** Estimates how many more answers are needed. */
  public long questionsLeft() {
    return state.isDone() ? 0 : state.questionsLeft();
  }

  /** Returns all items: first the settled ones, then the others in their most likely order. */
  public int[] order() {
    return state.order();
  }

  public GivenAnswers answers() {
    return state.given;
  }

  /** Returns the answer numbers of each conflict, with the rejected answer first. */
  public List<int[]> conflicts() {
    return state.given.conflicts(graph);
  }
}
