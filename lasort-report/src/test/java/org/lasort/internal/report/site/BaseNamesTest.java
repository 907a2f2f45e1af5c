package org.lasort.internal.report.site;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class BaseNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cannot open /home/a b/c.txt (denied) | cannot open c.txt (denied)
      no C:\\Users\\a b\\c.txt here        | no c.txt here
      no \\\\server\\share\\c.txt          | no c.txt
      from /a/b to /c/d                    | from d
      at file:///a/b.jar                   | at file:b.jar
      in ~/a/b                             | in b
      Error: / by zero, 1/2                | Error: / by zero, 1/2
      """)
  void textLosesTheFoldersOfAbsolutePaths(String text, String expected) {
    assertThat(BaseNames.inText(text)).isEqualTo(expected);
    assertThat(BaseNames.inText(expected)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      run '/a b/e.json' --out=../c/d/ --shard 1/2 | run e.json --out=d --shard 1/2
      count --data 'C:\\a\\t.csv' --truth km/h     | count --data t.csv --truth km/h
      time --jvm /a/java --profiler jfr:dir=/a/b  | time --jvm java --profiler jfr:dir=b
      """)
  void aCommandLosesTheFoldersOfAllPaths(String command, String expected) {
    assertThat(BaseNames.inCommand(command)).isEqualTo(expected);
    assertThat(BaseNames.inCommand(expected)).isEqualTo(expected);
  }
}
