package org.lasort.internal.generators.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lasort.generators.Instance;

/** Recorded answers as the judge of a ranking. */
class JudgeAnswersTest {
  private static final String ITEMS = "id,v,guess\na,0,3\nb,1,2\nc,2,1\nd,3,0\n";

  @TempDir Path folder;

  @BeforeEach
  void writeVotes() throws IOException {
    Files.writeString(
        folder.resolve("votes.csv"),
        """
        first,second,winner
        a,b,first
        b,a,first
        c,a,first
        b,c,first
        b,c,second
        b,c,tie
        """);
  }

  /** The answers that 40 seeds give to a question on the items with these true ranks. */
  private static List<Integer> answers(TableWorkload table, int firstRank, int secondRank) {
    TableGroup group = table.groups().get(0);
    return IntStream.range(0, 40)
        .mapToObj(
            seed -> {
              List<Integer> ranks =
                  IntStream.of(table.generate(group, 1, seed).ranks()).boxed().toList();
              return table
                  .recordedJudge(group, seed, seed)
                  .compare(ranks.indexOf(firstRank), ranks.indexOf(secondRank));
            })
        .toList();
  }

  @Test
  void aQuestionGetsOneVoteInTheOrderShownIfThereIsOne() {
    TableWorkload table = Request.of(folder, ITEMS, "key=id truth=v judge=votes.csv").load();

    assertThat(answers(table, 0, 1)).containsOnly(-1);
    assertThat(answers(table, 1, 0)).containsOnly(-1);
    assertThat(answers(table, 0, 2)).containsOnly(1);
    assertThat(answers(table, 1, 2)).containsOnly(-1, 0, 1).isEqualTo(answers(table, 1, 2));
    assertThat(answers(table, 0, 3)).containsOnly(0);
    Instance instance = table.generate(4, 1, 0);
    assertThat(instance.scores().orElseThrow()).containsOnly(Double.NaN);
  }

  @Test
  void withNoTruthTheWinsStandInAndAnItemWithNoVoteIsLeftOut() {
    Request request = Request.of(folder, ITEMS, "key=id prediction=guess judge=votes.csv");

    assertThat(request.scoresInTrueOrder()).containsExactly(1, 2, 3);
    assertThat(request.notes()).contains("by their wins in votes.csv", "1 row left out");
  }

  @Test
  void anOlderSnapshotMayHaveRowsThatAreGone() throws IOException {
    Files.writeString(folder.resolve("old.csv"), ITEMS);
    String flags = "key=id value=v previous=old.csv judge=votes.csv";

    assertThat(Request.of(folder, "id,v\na,0\nb,1\n", flags).notes())
        .contains("the judge: 2 answers used; 4 others left out");
  }

  @Test
  void theVotesAndTheirRoleArePartOfTheDigest() {
    Request request = Request.of(folder, ITEMS, "key=id truth=v");

    assertThat(request.with("judge=votes.csv").load().digest())
        .isNotEqualTo(request.with("answers=votes.csv").load().digest());
  }

  @Test
  void missingFlagsAreNamed() {
    assertThat(Request.of(folder, ITEMS, "truth=v judge=votes.csv").refusal())
        .startsWith("--judge-answers needs --key");
    assertThat(Request.of(folder, ITEMS, "key=id judge=votes.csv").refusal())
        .startsWith("--judge-answers needs --truth, --prediction or both");
  }
}
