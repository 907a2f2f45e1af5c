package org.lasort.internal.generators.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Where the header ends and the data begins. A slash stands for a line end, and a tilde for a tab.
 */
class HeadersTest {
  @TempDir Path folder;

  private Request request(String text, String flags) {
    return Request.of(folder, text.replace('/', '\n').replace('~', '\t'), flags);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          x,y,k/2,1,p/1,2,q/3,3,r ! truth=2 prediction=1 header=true ! header on line 1
          x,y,k/2,1,p/1,2,q/3,3,r ! truth=2 prediction=1 ! header on line 1
          "b" "a" "c"/"p" 1 5 9/"q" 2 5 9/"r" 3 5 9 ! truth=b prediction=a ! 3 rows used
          "a" "b" "c"/"7" 5 1 9/"4" 5 2 9/"9" 5 3 9 ! truth=b prediction=a key=row.names ! 3 rows used
          "b" "a"/"p" 1 5/"q" 2 5/"r" 3 5 ! truth=2 prediction=3 header=true ! header on line 1
          "","b","a"/"p",1,5/"q",2,5/"r",3,5 ! truth=b prediction=a key=row.names ! 3 rows used
          b~a~c/p~1~5~9/q~2~5~9/r~3~5~9 ! truth=b prediction=a ! 3 rows used
          c;b;a/1;9;1,0;5/2;9;2,0;5/3;9;3,0;5 ! truth=b prediction=a rowNames=true ! 3 rows used
          b~a~c/p~1~5~/q~2~5~/r~3~5~ ! truth=b prediction=a ! 3 rows used
          rank,b,a,c/1,1,5,9,/2,2,5,9,/3,3,5,9, ! truth=b prediction=a ! 3 rows used
          k,a,b/# 1,5,1/# a remark/# 2,5,2/3,5,3 ! truth=b prediction=a ! left out 1 row of comments
          `# 1,5,1/# 2,5,2/3,5,3` ! truth=3 prediction=2 ! data from line 1
          k,a,b/,old,/p,5,1/q,5,2/r,5,3 ! truth=b prediction=a ! 1 row of units, on line 2
          k,a,b/,m2,(in 2020 US$)/id,x,y/p,5,1/q,5,2/r,5,3 ! truth=b prediction=a ! 2 rows of units
          k,a,b/,2023,2024/p,5,1/q,5,2/r,5,3 ! truth=b prediction=a ! 1 row of units, on line 2
          "b" "a" "c"/"1" 1 5 ""/"2" 2 5 ""/"3" 3 5 "" ! truth=b prediction=a ! 3 rows used
          ,score,/k,a,b/p,5,1/q,5,2/r,5,3 ! truth=b prediction=a key=k ! header on line 2
          Saved,2024-03-05,/k,b,a/p,1,5/q,2,5/r,3,5 ! truth=2 prediction=3 ! header on line 2
          1,/2,5/3,5 ! truth=1 prediction=2 ! data from line 1
          Nr;x/1.;5,5/2.;5,5/3.;5,5 ! truth=1 prediction=2 ! decimal comma
          p,=1,5/q,=2,5/r,3,5 ! truth=2 prediction=3 ! no header
          Title//| k | a | b |/|:-|--:|:-:|/| p \\| q | 5 | **1** |/| "q | 5 | 2 |/| r" | 5 | 3 |//The end ! truth=b prediction=a ! Markdown
          | k | a | b |/| --- | --- | --- |/| p | 5 | 1 |/| q | 5 | 2 |/| | 5 | 3 | ! truth=3 prediction=2 ! Markdown
          a | b/---+---/5 | 1/5 | 2/5 | 3/(3 rows) ! truth=b prediction=a ! 1 row of comments or other text
          +---+---+/| a | b |/+---+---+/| 5 | 1 |/| 5 | 2 |/| 5 | 3 |/+---+---+ ! truth=b prediction=a ! Markdown
          a    b/---- ----/5    1/5    2/5    3 ! truth=b prediction=a ! 0 rows left out
          """,
      quoteCharacter = '`')
  void readsTheTruth123(String text, String flags, String note) {
    assertThat(request(text, flags).truth()).containsExactly(1.0, 2.0, 3.0);
    assertThat(request(text, flags).notes()).contains(note);
  }

  @ParameterizedTest
  @ValueSource(strings = {"b~a~c/1~30~5~9/2~10~6~9", "c,b,a/p,9,30,5/q,9,10,6"})
  void rowNamesThatCouldBeAColumnNeedAFlag(String text) {
    Request request = request(text, "truth=b prediction=a");
    assertThat(request.refusal()).contains("line 2", "one cell more", "--row-names");
    assertThat(request.with("rowNames=true").truth()).containsExactly(30.0, 10.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2024,2023", "5K,10K"})
  void aTitleIsNoHeaderAboveNamesThatLookLikeValues(String names) {
    Request request = request("Source:,ours,//" + names + ",k/4,1,p/5,2,q", "truth=1 prediction=2");
    assertThat(request.refusal()).contains("line 3", "--header or --no-header");
    assertThat(request.with("header=true").truth()).containsExactly(4.0, 5.0);
  }

  @Test
  void theFlagAlsoDeniesRowNames() {
    assertThat(request("b~a~c/1~30~5~9/2~10~6~9", "truth=b prediction=a rowNames=false").truth())
        .containsExactly(1.0, 2.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          k,a,b/p,about 4,about 5/q,5,2 | truth=b prediction=a | line 2, column 3
          k,a,b/p,#REF!,#REF!/q,5,2 | truth=b prediction=a | line 2, column 3
          k,a,b/p,4,oops/q,5,2 | truth=b prediction=a | line 2, column 3
          k,5K,10K/p,4,1/q,5,2 | truth=3 prediction=2 | --header or --no-header
          k,2024-01-01,2023-01-01/p,4,1/q,5,2 | truth=3 prediction=2 | --header or --no-header
          k,a,b/p,1,234,5/q,2,345,6 | truth=b prediction=a | put quotes round
          """)
  void noRowPassesForAHeaderOrTheReverse(String text, String flags, String message) {
    assertThat(request(text, flags).refusal()).contains(message);
  }
}
