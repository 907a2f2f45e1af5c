package org.lasort.internal.core.ranking;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.core.model.values.ValueModel;
import org.lasort.internal.core.support.PredictedOrder;
import org.lasort.internal.core.support.Tasks;

/** What a ranking knows and believes, and the plans that follow from that. */
final class RankingState {
  /** A knockout is held for at most this share of the places, and so many questions at once. */
  private static final double MOST_KNOCKOUT_SHARE = 0.5;

  private static final int MOST_KNOCKOUT_WIDTH = 2;

  /** It has few matches to choose from at a time, so it samples only so much for each answer. */
  private static final int DRAWS_PER_MATCH = 3500;

  /** Beside the wanted places, this share of as many nodes is sorted. */
  private static final double CONTENDERS = 0.2;

  /** A node is in at most so many questions of a round. */
  private static final int MOST_PASSES = 4;

  /** An estimate of the questions left holds until one in so many of them, or of n, is answered. */
  private static final int ESTIMATE_SHARE = 8;

  final AnswerGraph graph;
  final SettledPrefix settled;
  final GivenAnswers given = new GivenAnswers();

  private final int k;
  private final PredictedChain chain;
  private final OrderSampler sampler;
  private final StallWatch watch;
  private final Knockout knockout;

  /** The number of answers from which the knockout is weighed anew. */
  private long nextWeighing;

  private @Nullable Samples samples;
  private @Nullable ChainMerge merge;
  private long estimatedTotal;
  private long nextEstimate;

  RankingState(int k, double[] scores) {
    this.k = k;
    int[] predicted = PredictedOrder.ofScores(scores, Tasks.SEQUENTIAL);
    graph = new AnswerGraph(predicted);
    settled = new SettledPrefix(graph);
    chain = new PredictedChain(graph, settled, scores, predicted);
    sampler = new OrderSampler(graph, settled, new ValueModel(scores, predicted));
    watch = new StallWatch(graph, settled, k);
    knockout = new Knockout(scores.length);
  }

  boolean isDone() {
    return settled.items() >= k;
  }

  boolean trustsPrediction() {
    return chain.holds();
  }

  void answer(int first, int second, int sign) {
    int lesser = graph.nodeOf[sign > 0 ? second : first];
    int greater = graph.nodeOf[sign > 0 ? first : second];
    boolean accepted = sign == 0 ? join(lesser, greater) : addLess(lesser, greater);
    given.add(first, second, sign, accepted);
    chain.note(first, second, sign);
    samples = null;
    if (!chain.holds()) {
      sampler.noteAnswer(graph.nodeOf[lesser], graph.nodeOf[greater]);
      watch.noteAnswer();
    }
  }

  private boolean addLess(int lesser, int greater) {
    if (!graph.addLess(lesser, greater)) {
      return false;
    }
    if (settled.isCandidate(greater) && !settled.contains(lesser)) {
      knockout.note(lesser, greater);
    }
    settled.addLess(lesser, greater);
    return true;
  }

  private boolean join(int one, int other) {
    int kept = one == other ? one : graph.join(one, other);
    if (kept >= 0 && one != other) {
      knockout.note(kept, kept == one ? other : one);
      settled.join(kept, kept == one ? other : one);
    }
    return kept >= 0;
  }

  private Samples samples() {
    if (samples == null) {
      samples = sampler.sample(Math.max(1, k - settled.items()));
    }
    return samples;
  }

  /** The settled items, and then the others in their likeliest order. */
  int[] order() {
    int[] rest =
        chain.holds() || settled.items() == graph.n
            ? AnswerGraph.sorted(settled.others(), graph.values)
            : samples().order();
    return IntStream.concat(Arrays.stream(settled.nodes()), Arrays.stream(rest))
        .flatMap(graph::items)
        .toArray();
  }

  /** About how many more answers it needs, taken a few at a time. It must not be done. */
  long questionsLeft() {
    if (chain.holds()) {
      return Math.max(1, QuestionsLeft.whileTrusted(graph.n, k, given.size()));
    }
    if (given.size() >= nextEstimate) {
      estimatedTotal = given.size() + QuestionsLeft.of(graph, samples(), k - settled.items());
      nextEstimate =
          given.size() + 1 + Math.min(graph.n, estimatedTotal - given.size()) / ESTIMATE_SHARE;
    }
    return Math.max(1, estimatedTotal - given.size());
  }

  /** Whether so many questions at once call for a knockout, which is sparing but takes its time. */
  boolean suitsKnockout(long width) {
    return width <= MOST_KNOCKOUT_WIDTH && k <= MOST_KNOCKOUT_SHARE * graph.n;
  }

  /** The next questions, beside the open ones that each node is in. It must not be done. */
  QuestionPlan plan(long width, int[] loads) {
    boolean byKnockout = suitsKnockout(width);
    if (chain.holds()) {
      QuestionPlan plan = chain.plan(k, byKnockout);
      if (plan.size() > 0) {
        return plan;
      }
      chain.abandon();
    }
    if (watch.hasStalled()) {
      if (merge == null) {
        merge =
            new ChainMerge(
                graph, Chains.of(graph, settled, k - settled.items()), k - settled.items());
      }
      return merge.plan();
    }
    return byKnockout ? planMatches(loads) : planRound(width, loads);
  }

  private QuestionPlan planMatches(int[] loads) {
    if (given.size() >= nextWeighing) {
      knockout.weigh(samples(), settled.items());
      nextWeighing = given.size() + samples().work / DRAWS_PER_MATCH;
    }
    return knockout.plan(settled, loads);
  }

  private QuestionPlan planRound(long width, int[] loads) {
    Samples drawn = samples();
    int places = k - settled.items();
    int contenders = (int) Math.min(drawn.nodes.length, places * (1 + CONTENDERS));
    QuestionPlan plan = new QuestionPlan();
    EvenPairs pairs;
    if (k == graph.n) {
      pairs = new EvenPairs(graph, drawn, contenders, node -> 1, loads);
      pairs.addPass(1, plan);
    } else {
      Elimination rest = new Elimination(graph, settled, drawn, places, contenders, width);
      pairs = new EvenPairs(graph, drawn, contenders, rest::relevance, loads);
      if (rest.isLarge()) {
        pairs.addPass(1, plan); // These come first, since they improve the pivot.
      }
      if (rest.hasGoodPivot()) {
        rest.addTo(plan, loads);
      }
      pairs.addPass(1, plan);
      if (plan.size() == 0) {
        rest.addTo(plan, loads);
      }
    }
    plan.endMain();
    for (int pass = 2; pass <= MOST_PASSES; pass++) {
      pairs.addPass(pass, plan);
    }
    return plan;
  }
}
