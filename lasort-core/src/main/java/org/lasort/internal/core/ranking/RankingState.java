package org.lasort.internal.core.ranking;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.core.model.values.ValueModel;
import org.lasort.internal.core.support.PredictedOrder;
import org.lasort.internal.core.support.Tasks;

/** Holds the answers and samples of a ranking, and chooses the strategy for its next questions. */
final class RankingState {
  /** A knockout saves questions by ruling items out, so it is used only for k up to n / 2. */
  private static final double MAX_KNOCKOUT_FRACTION = 0.5;

  /** A knockout takes many rounds, so it is used only when rounds are this narrow anyway. */
  private static final int MAX_KNOCKOUT_WIDTH = 2;

  /** A knockout replans after nearly every answer, so its sampling is limited to this rate. */
  private static final int DRAWS_PER_ANSWER = 3500;

  /** The <em>contenders</em>, which get sorted, are the likely top k and this fraction more. */
  private static final double CONTENDER_MARGIN = 0.2;

  /** The number of passes over the uncertain pairs. Each may give a node one more question. */
  private static final int MAX_PASSES = 4;

  /** The estimate of the questions left is renewed after min(n, estimate) / 8 answers. */
  private static final int ESTIMATE_DIVISOR = 8;

  final AnswerGraph graph;
  final SettledPrefix settled;
  final GivenAnswers given = new GivenAnswers();

  private final int k;
  private final PredictedOrderCheck predictionCheck;
  private final OrderSampler sampler;
  private final StallDetector stallDetector;
  private final KnockoutTournament knockout;

  /** The number of answers at which the knockout's weights are next updated. */
  private long nextWeightUpdate;

  /** The samples for planning. Drawing them advances the sampler. */
  private @Nullable Samples samples;

  /** The samples for queries. A fork of the sampler draws them, so no later question changes. */
  private @Nullable Samples querySamples;

  private @Nullable ChainMerge chainMerge;
  private long estimatedTotal;
  private long nextEstimate;

  RankingState(int k, double[] scores) {
    this.k = k;
    int[] predicted = PredictedOrder.ofScores(scores, Tasks.SEQUENTIAL);
    graph = new AnswerGraph(predicted);
    settled = new SettledPrefix(graph);
    predictionCheck = new PredictedOrderCheck(graph, settled, scores, predicted);
    sampler = new OrderSampler(graph, settled, new ValueModel(scores, predicted));
    stallDetector = new StallDetector(graph, settled, k);
    knockout = new KnockoutTournament(scores.length);
  }

  boolean isDone() {
    return settled.items() >= k;
  }

  boolean predictionHolds() {
    return predictionCheck.holds();
  }

  void answer(int first, int second, int sign) {
    int lesser = graph.nodeOf[sign > 0 ? second : first];
    int greater = graph.nodeOf[sign > 0 ? first : second];
    boolean accepted = sign == 0 ? merge(lesser, greater) : addEdge(lesser, greater);
    given.add(first, second, sign, accepted);
    predictionCheck.recordAnswer(first, second, sign);
    samples = null;
    querySamples = null;
    if (!predictionCheck.holds()) {
      sampler.recordAnswer(graph.nodeOf[lesser], graph.nodeOf[greater]);
      stallDetector.recordAnswer();
    }
  }

  private boolean addEdge(int lesser, int greater) {
    if (!graph.addEdge(lesser, greater)) {
      return false;
    }
    if (settled.isCandidate(greater) && !settled.contains(lesser)) {
      knockout.recordWin(lesser, greater);
    }
    settled.addEdge(lesser, greater);
    return true;
  }

  private boolean merge(int one, int other) {
    int survivor = one == other ? one : graph.merge(one, other);
    if (survivor >= 0 && one != other) {
      int absorbed = survivor == one ? other : one;
      knockout.recordWin(survivor, absorbed);
      settled.merge(survivor, absorbed);
    }
    return survivor >= 0;
  }

  private Samples samples() {
    if (samples == null) {
      samples = sampler.sample(Math.max(1, k - settled.items()));
    }
    return samples;
  }

  private Samples querySamples() {
    if (querySamples == null) {
      querySamples = sampler.fork().sample(Math.max(1, k - settled.items()));
    }
    return querySamples;
  }

  int[] order() {
    int[] rest =
        predictionCheck.holds() || settled.items() == graph.n
            ? AnswerGraph.sortByKey(settled.unsettledNodes(), graph.values)
            : querySamples().order();
    return IntStream.concat(Arrays.stream(settled.nodes()), Arrays.stream(rest))
        .flatMap(graph::items)
        .toArray();
  }

  long questionsLeft() {
    assert !isDone();
    if (predictionCheck.holds()) {
      return Math.max(1, QuestionsLeft.whilePredictionHolds(graph.n, k, given.size()));
    }
    if (given.size() >= nextEstimate) {
      estimatedTotal = given.size() + QuestionsLeft.of(graph, querySamples(), k - settled.items());
      nextEstimate =
          given.size() + 1 + Math.min(graph.n, estimatedTotal - given.size()) / ESTIMATE_DIVISOR;
    }
    return Math.max(1, estimatedTotal - given.size());
  }

  boolean shouldUseKnockout(long width) {
    return width <= MAX_KNOCKOUT_WIDTH && k <= MAX_KNOCKOUT_FRACTION * graph.n;
  }

  /** Plans the next questions. {@code openCounts} has the number of open questions of each node. */
  QuestionPlan plan(long width, int[] openCounts) {
    assert !isDone();
    boolean byKnockout = shouldUseKnockout(width);
    if (predictionCheck.holds()) {
      QuestionPlan plan = predictionCheck.plan(k, byKnockout);
      if (plan.size() > 0) {
        return plan;
      }
      predictionCheck.abandon();
    }
    if (stallDetector.hasStalled()) {
      if (chainMerge == null) {
        int places = k - settled.items();
        chainMerge = new ChainMerge(graph, ChainDecomposition.of(graph, settled, places), places);
      }
      return chainMerge.plan(width);
    }
    return byKnockout ? planKnockout(openCounts) : planRound(width, openCounts);
  }

  private QuestionPlan planKnockout(int[] openCounts) {
    if (given.size() >= nextWeightUpdate) {
      knockout.updateWeights(samples(), settled.items());
      nextWeightUpdate = given.size() + samples().work / DRAWS_PER_ANSWER;
    }
    return knockout.plan(settled, openCounts);
  }

  private QuestionPlan planRound(long width, int[] openCounts) {
    Samples drawn = samples();
    int places = k - settled.items();
    int contenders = (int) Math.min(drawn.nodes.length, places * (1 + CONTENDER_MARGIN));
    QuestionPlan plan = new QuestionPlan();
    UncertainPairs pairs;
    if (k == graph.n) {
      pairs = new UncertainPairs(graph, drawn, contenders, node -> 1, openCounts);
      pairs.addPass(1, plan);
    } else {
      PivotElimination elimination = new PivotElimination(graph, drawn, places, contenders, width);
      pairs = new UncertainPairs(graph, drawn, contenders, elimination::relevance, openCounts);
      if (elimination.isLarge()) {
        pairs.addPass(1, plan); // These come first, since they improve the pivot.
      }
      if (elimination.hasGoodPivot()) {
        elimination.addTo(plan, openCounts);
      } else {
        KnockoutRound.addTo(plan, elimination.remaining(), openCounts);
      }
      pairs.addPass(1, plan);
      if (plan.size() == 0 && elimination.hasPivot()) {
        elimination.addTo(plan, openCounts);
      }
    }
    plan.endPrimary();
    for (int pass = 2; pass <= MAX_PASSES; pass++) {
      pairs.addPass(pass, plan);
    }
    return plan;
  }
}
