package org.lasort.internal.report.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lasort.internal.io.InputException;
import org.lasort.internal.report.results.Cell;

class ReferenceTest {
  private static final String HEADER =
      "workload,n,level,algorithm,reps,mean_per_item,sd_per_item\n";

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("theirs.csv"), text);
  }

  @Test
  void readsRowsAsASpreadsheetSavesThem() throws IOException {
    Reference reference =
        Reference.read(
            file("\ufeff" + HEADER + " Class ,1000,0.50,MERGE,30,7.5,0.1\r\n,,,,,,\r\n"));
    assertThat(reference.rows()).isEqualTo(1);
    Reference.Mean sample = reference.at(new Cell("class", 1000, 0.5)).get("merge");
    assertThat(sample.mean()).isEqualTo(7.5);
    assertThat(sample.deviation()).isEqualTo(0.1);
  }

  @Test
  void readsUtf16WithATitleSemicolonsAndDecimalCommas() throws IOException {
    String text = "Our results\n\n" + HEADER.replace(',', ';') + "class;1000;0,5;merge;30;7,5;\n";
    Path file = Files.writeString(folder.resolve("excel.csv"), text, StandardCharsets.UTF_16);
    assertThat(Reference.read(file).at(new Cell("class", 1000, 0.5)))
        .containsEntry("merge", new Reference.Mean(7.5, Double.NaN));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''|is empty
          @|a header and no rows
          name,age|no column "n", "level", "mean_per_item"
          @class,1000,0.5,mer|line 2: 4 cells
          @class,1000,0.5,merge,30,much,0|line 2, column 6 ("mean_per_item")
          @class,1000,0.5,merge,30,-1,0|is not above 0
          @class,1.000,0.5,merge,30,1,0|thousands separators
          @class,1000,0.5,merge,30,1,0~class,1000,0.50,merge,30,2,0|line 3
          """)
  void refusesOtherFiles(String text, String message) throws IOException {
    Path file = file(text.replace("@", HEADER).replace('~', '\n'));
    assertThatThrownBy(() -> Reference.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("theirs.csv", message);
  }
}
