package org.lasort.internal.generators.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lasort.IndexComparator;
import org.lasort.generators.Instance;

/** Tables of many lists, and recorded answers as the prediction. */
class GroupsAndAnswersTest {
  private static final String ITEMS =
      "q,id,rank\nx,a,1\ny,a,2\nx,b,2\ny,b,1\nx,c,3\nx,d,4\nx,gone,\n";
  private static final String HEADER = "q,first,second,winner\n";

  @TempDir Path folder;

  private Request withAnswers(String answers) throws IOException {
    Files.writeString(folder.resolve("answers.csv"), answers);
    return Request.of(folder, ITEMS, "truth=rank key=id group=q answers=answers.csv");
  }

  /** The signs of all pairs of a group, with the items in their true order. */
  private static List<Integer> signs(TableWorkload table, int group) {
    Instance instance = table.generate(table.groups().get(group), 1, 5);
    int[] byRank = new int[instance.ranks().length];
    IntStream.range(0, byRank.length).forEach(item -> byRank[instance.ranks()[item]] = item);
    IndexComparator judge = instance.predictors().get(0);
    List<Integer> signs = new ArrayList<>();
    for (int low = 0; low < byRank.length; low++) {
      for (int high = low + 1; high < byRank.length; high++) {
        signs.add(judge.compare(byRank[low], byRank[high]));
        assertThat(judge.compare(byRank[high], byRank[low]))
            .isEqualTo(-signs.get(signs.size() - 1));
      }
    }
    return signs;
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " key=id", " key=Q,id"})
  void eachGroupIsAListOfItsOwn(String key) {
    TableWorkload table =
        Request.of(
                folder,
                "q,id,t,p\nx,a,10,1\ny,a,7,5\n,,,\nx,b,30,\ny,b,7,4\nx,c,20,2\nz,a,,1\n",
                "truth=t prediction=p group=q" + key)
            .load();

    assertThat(table.groups())
        .containsExactly(new TableGroup(0, "x", 0, 3), new TableGroup(1, "y", 3, 2));
    Instance first = table.generate(table.groups().get(0), 1, 1);
    assertThat(
            IntStream.range(0, 3)
                .mapToObj(item -> first.ranks()[item] + ":" + first.scores().orElseThrow()[item]))
        .containsExactlyInAnyOrder("0:1.0", "1:2.0", "2:NaN");
    assertThat(table.generate(table.groups().get(1), 1, 1).ranks()).containsExactly(0, 0);
    assertThat(table.notes()).anyMatch(note -> note.startsWith("2 groups of 2 to 3 items"));
  }

  @Test
  void periodsAndSnapshotsHaveGroupsToo() throws IOException {
    Files.writeString(folder.resolve("old.csv"), "q,id,v\ny,a,8\nx,a,5\n");
    Request snapshots =
        Request.of(folder, "q,id,v\nx,a,1\ny,a,2\n", "previous=old.csv key=id value=v group=q");
    Request periods =
        Request.of(
            folder,
            "q,id,y,v\nx,a,2,1\ny,a,2,2\ny,a,1,8\nx,a,1,5\n",
            "period=y key=id value=v truth=2 prediction=1 group=q");

    for (Request request : List.of(snapshots, periods)) {
      TableWorkload table = request.load();
      assertThat(table.generate(table.groups().get(1), 1, 0).scores().orElseThrow())
          .containsExactly(8);
    }
  }

  @Test
  void theDigestKnowsGroupsAndAnswers() throws IOException {
    String table = "q,r,t,p\nx,u,1,1\nx,v,2,2\ny,v,3,3\n";
    assertThat(
            List.of(
                Request.of(folder, table, "truth=t prediction=p").load().digest(),
                Request.of(folder, table, "truth=t prediction=p group=q").load().digest(),
                Request.of(folder, table, "truth=t prediction=p group=r").load().digest(),
                withAnswers(HEADER + "x,a,b,first\n").load().digest(),
                withAnswers(HEADER + "x,a,b,second\n").load().digest()))
        .doesNotHaveDuplicates();
  }

  @Test
  void theMajorityDecidesAndAnyOtherPairCannotBeTold() throws IOException {
    TableWorkload table =
        withAnswers(
                HEADER
                    + "x,a,b,first\nx,b,a,first\nx,b,a,SECOND\nx,c,a,first\nx,b,c,first\nx,b,d,tie\nx,c,d,first\nx,d,c,first\nx,a,gone,first\ny,a,b,first\n")
            .load();

    assertThat(signs(table, 0)).containsExactly(-1, 1, 0, -1, 0, 0);
    assertThat(signs(table, 1)).containsExactly(1);
    assertThat(table.notes())
        .contains("9 answers used; 1 other left out for an item with no true value");
    JudgeSurvey survey = table.survey().orElseThrow();
    assertThat(List.of(survey.pairs(), survey.repeated(), survey.split(), survey.ties()))
        .containsExactly(6L, 2L, 2L, 1L);
    assertThat(List.of(survey.decided(0), survey.wrong(0), survey.decided(1), survey.wrong(1)))
        .containsExactly(7L, 3L, 1L, 1L);
    assertThat(
            List.of(survey.firstWon(), survey.firstWasBetter(), survey.triples(), survey.cycles()))
        .containsExactly(7L, 3L, 1L, 1L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x,a,e,first | line 3: the table has no key "e" in the group "x"
      y,a,c,first | line 3: the table has no key "c" in the group "y"
      z,a,b,first | line 3: the table has no group "z"
      x,a,b,left  | line 3: "left" is no winner
      x,a,a,tie   | line 3: an answer needs two different keys
      """)
  void aFaultyAnswerIsRefusedWithItsLineEvenIfItIsTheLast(String row, String message)
      throws IOException {
    assertThat(withAnswers(HEADER + "x,a,b,first\n" + row + "\n").refusal()).contains(message);
    assertThat(withAnswers(HEADER + "x,a,b,first\n" + row).refusal()).contains(message);
  }

  @Test
  void onlyALastLineMayBeCutOff() throws IOException {
    String row = "x,\"c\",d,second";
    for (int length = 1; length < row.length(); length++) {
      String cut = HEADER + "x,a,b,first\n" + row.substring(0, length);
      assertThat(withAnswers(cut).notes())
          .contains("dropped the last line, which is cut off", "1 answer used");
      assertThat(withAnswers(cut + "\n").refusal()).contains("line 3");
      assertThat(withAnswers(cut + "\nx,a,c,first").refusal()).contains("line 3");
    }
    assertThat(withAnswers(HEADER + "x,a,b,first\n" + row).notes()).contains("2 answers used");
  }

  @Test
  void answersThatSortDoesNotCountAreLeftOut() throws IOException {
    Files.writeString(
        folder.resolve("answers.csv"),
        """
        first,second,winner,judge,first_digest,second_digest,status
        a,b,second,j1,r1,r2,
        a,b,second,j1,r3,r2,set aside
        a,c,skip,j1,r3,r4,
        a,b,first,j1,r3,r2,
        b,c,first
        """);
    TableWorkload table =
        Request.of(folder, "id,rank\na,1\nb,2\nc,3\n", "truth=rank key=id answers=answers.csv")
            .load();

    assertThat(signs(table, 0)).containsExactly(-1, 0, -1);
    assertThat(table.notes()).contains("2 answers used");
  }

  @Test
  void optionsThatDoNotFitAreRefused() throws IOException {
    Request request = withAnswers(HEADER);

    assertThat(request.refusal()).contains("no answer");
    assertThat(request.with("prediction=rank").refusal()).contains("leave out --prediction");
    assertThat(request.with("key=id,rank").refusal()).contains("--answers needs --key");
    assertThat(withAnswers("first,second,winner\na,b,first\n").refusal())
        .contains("no column \"q\"");
    assertThat(Request.of(folder, "q,t,p\nx,1,1\n,2,2\n", "truth=t prediction=p group=q").refusal())
        .contains("line 3: the group in column 1");
    assertThat(
            Request.of(folder, ITEMS + "x,a,9\n", "truth=rank prediction=rank group=q key=id")
                .refusal())
        .contains("line 2 and line 9");
  }
}
