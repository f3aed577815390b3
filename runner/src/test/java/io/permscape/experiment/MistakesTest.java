package io.permscape.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesTest {
  @TempDir Path folder;

  private List<String> mistakes(String yaml) throws IOException {
    Path file = Files.writeString(folder.resolve("x.yaml"), yaml);
    Path out = folder.resolve("out");
    Cli.Output output = Cli.run("run", file.toString(), "--out", out.toString());
    assertThat(output.exit()).as(output.err()).isEqualTo(2);
    assertThat(out).doesNotExist();
    return output.err().replace(file.toString(), "x.yaml").lines().toList();
  }

  @Test
  void allMistakesComeAtOnceEachWithItsLineAndAWayOut() throws IOException {
    List<String> found =
        mistakes(
            """
            nmae: typos
            seed: 1
            seed: 2
            landscapes:
              ring: {type: circle-tps, size: 20}
              fine: {type: circle-tsp, size: twenty}
            steps:
              - id: classes
                analysis: metric-pca
                size: 30
                samples: 1000
                metrics:
                  - kendal-tau
                  - reversal-edit
              - id: race
                analysis: operator-comparison
                landscapes: [rign]
                rusn: 3
            """);

    assertThat(found)
        .satisfiesExactly(
            line -> assertThat(line).startsWith("x.yaml:1: ").endsWith("did you mean \"name\"?"),
            line -> assertThat(line).startsWith("x.yaml:3: duplicate key").contains("line 2"),
            line -> assertThat(line).startsWith("x.yaml:5: ").endsWith("\"circle-tsp\"?"),
            line -> assertThat(line).startsWith("x.yaml:6: \"size\" takes a whole number"),
            line ->
                assertThat(line)
                    .isEqualTo(
                        "x.yaml:13: no metric \"kendal-tau\"; did you mean \"kendall-tau\"?"),
            line ->
                assertThat(line).startsWith("x.yaml:14: \"reversal-edit\" cannot run at size 30"),
            line -> assertThat(line).startsWith("x.yaml:17: ").endsWith("\"ring\"?"),
            line -> assertThat(line).startsWith("x.yaml:18: ").endsWith("\"runs\"?"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                                        | an experiment is a map
          name: x                                                   | "steps" takes a list of maps
          step: []                                                  | did you mean "steps"?
          steps: [{id: a}]                                          | the key "analysis" is missing
          steps: [{analisis: fdc}]                                  | did you mean "analysis"?
          steps: [{analysis: swap}]                                 | which is an operator
          steps: [{analysis: fdc}]                                  | this step needs a landscape
          steps: [{analysis: metric-pca, id: ../up}]                | names the step's folder
          steps: [{analysis: metric-pca}, {analysis: Metric_PCA}]   | an id of its own
          steps: [{analysis: metric-pca, size: 8, Size: 9}]         | duplicate key "Size"
          steps: [{analysis: metric-pca, size: 8.5}]                | not "8.5"
          steps: [{analysis: metric-pca, size: 99999999999}]        | too large
          steps: [{analysis: metric-pca, size: }]                   | not nothing
          steps: [{analysis: metric-pca, size: {a: 1}}]             | not a map
          steps: [{analysis: metric-pca, size: []}]                 | an empty list
          steps: [{analysis: metric-pca, samples: 10.000}]          | may mark thousands or decimals
          steps: [{analysis: metric-pca, samples: 10,000}]          | a comma ends a value
          steps: [{analysis: metric-pca, size:8}]                   | a colon and a space
          steps: [{analysis: metric-pca, metrics: operator-edit}]   | needs the parameter "operator"
          steps: [{analysis: metric-pca, metrics: {from: later}}]   | no earlier step "later"
          steps: [{analysis: metric-pca, metrics: [lee, {type: edit, label: lee}]}] | two different metrics
          steps: !!java.io.File [{analysis: metric-pca}]            | the tag "!!java.io.File" is not allowed
          steps: &a [*a]                                            | an alias holds itself
          steps: [{analysis: fdc                                    | not valid YAML
          """)
  void oneMistakeGetsOneMessage(String yaml, String expected) throws IOException {
    assertThat(mistakes(yaml + "\n"))
        .singleElement()
        .asString()
        .matches("x\\.yaml:[12]: .*")
        .contains(expected);
  }

  @Test
  void aPickIsCheckedAgainstWhatItsStepWillOffer() throws IOException {
    List<String> found =
        mistakes(
            """
            landscapes: {ring: {type: circle-tsp, size: 8}}
            steps:
              - {id: classes, analysis: metric-pca, size: 6}
              - {id: a, analysis: fdc, metrics: {from: classes, class: R-undirectd}}
              - {id: b, analysis: fdc, metrics: {from: classes, clas: A}}
              - {id: c, analysis: fdc, landscapes: {from: classes}}
            """);

    assertThat(found)
        .satisfiesExactly(
            line -> assertThat(line).startsWith("x.yaml:4: ").endsWith("\"R-undirected\"?"),
            line -> assertThat(line).startsWith("x.yaml:5: ").endsWith("\"class\"?"),
            line -> assertThat(line).startsWith("x.yaml:6: step \"classes\" offers no landscapes"));
  }
}
