package org.lasort.internal.jmh.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lasort.internal.generators.tables.TableSource;
import org.lasort.internal.io.table.Dialect;
import org.lasort.internal.jmh.experiment.Experiment;
import org.lasort.internal.jmh.experiment.ExperimentFile;
import org.lasort.internal.jmh.experiment.ExperimentJson;
import picocli.CommandLine;

/** The options of a table, on the command line and in experiment files. */
class TableOptionsTest {
  @TempDir Path folder;

  private Experiment read(String json, String encoding) throws IOException {
    Path file = Files.writeString(folder.resolve("e.json"), json, Charset.forName(encoding));
    return ExperimentFile.read(file.toString()).experiment();
  }

  private Experiment withData(String keys) throws IOException {
    return read("{\"counts\": {\"data\": {\"file\": \"t\", " + keys + "}}}", "UTF-8");
  }

  @Test
  void eachFlagHasAKeyThatSurvivesSaving() throws IOException {
    String[] flags = {
      "--data",
      folder.resolve("t").toString(),
      "--previous-value",
      "4",
      "--sheet",
      "2024",
      "--date-order",
      "mdy",
      "--row-names",
      "--no-quotes"
    };
    TableSource typed =
        CommandLine.populateCommand(new InputOptions(), flags).block(null).data().source();
    assertThat(typed.previousValue()).isEqualTo("4");
    assertThat(typed.dialect())
        .isEqualTo(new Dialect(null, "2024", null, false, null, true, null, "mdy"));
    Experiment written =
        withData(
            """
            "previousValue": 4, "sheet": 2024, "dateOrder": "mdy", "rowNames": true, "quotes": false
            """);
    Experiment saved = read(ExperimentJson.toJson(written).toString(), "UTF-8");
    assertThat(saved.counts().get(0).data().source()).isEqualTo(typed);
  }

  @Test
  void optionsThatAreNotGivenStayOutOfAnExperimentsIdentity() throws IOException {
    Experiment experiment = withData("\"truth\": \"b\", \"prediction\": \"a\", \"header\": true");
    assertThat(ExperimentJson.toJson(experiment).at("/counts/0/data").fieldNames())
        .toIterable()
        .containsExactly("file", "key", "truth", "prediction", "header");
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1251", "GBK"})
  void anExperimentFileInAnotherCodePageIsNotGarbled(String encoding) {
    assertThatThrownBy(() -> read("{\"name\": \"Продажи\"}", encoding))
        .hasMessageContaining("save the file as UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--sheet=1", "--no-quotes", "--previous-value=2"})
  void anOptionOfATableNeedsATable(String flag) {
    assertThatThrownBy(CommandLine.populateCommand(new InputOptions(), flag)::given)
        .hasMessageContaining("add --data");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-32"})
  void anExperimentFileMayHaveAnyUsualEncoding(String encoding) throws IOException {
    String json = "{\"name\": \"Größe in €\",\r\n\"counts\": {\"workload\": \"class\"}}";
    assertThat(read(json, encoding).name()).isEqualTo("Größe in €");
  }
}
