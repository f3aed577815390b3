package io.permscape.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.permscape.api.TextFile;
import io.permscape.catalog.Catalog;
import io.permscape.discovery.Discovery;
import io.permscape.execution.Study;
import io.permscape.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every experiment in examples/ and in the manual is valid, for the reader and for the schema. */
class ExamplesTest {
  private static final Path EXAMPLES = Cli.ROOT.resolve("examples");
  private static final Pattern BLOCK = Pattern.compile("(?s)```ya?ml\n(.*?)```");
  private static final Catalog CATALOG = Catalog.of(Discovery.builtIn());
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
          .getSchema(ExperimentSchema.of(CATALOG), InputFormat.JSON);

  static List<TextFile> experiments() throws IOException {
    List<TextFile> found = new ArrayList<>();
    for (Path file : filesUnder(EXAMPLES, ".yaml")) {
      found.add(new TextFile(file.getFileName().toString(), Files.readString(file)));
    }
    List<Path> pages = new ArrayList<>(filesUnder(Cli.ROOT.resolve("docs"), ".md"));
    pages.add(Cli.ROOT.resolve("README.md"));
    for (Path page : pages) {
      BLOCK
          .matcher(Files.readString(page))
          .results()
          .forEach(
              block -> found.add(new TextFile("a block of " + page.getFileName(), block.group(1))));
    }
    return found;
  }

  private static List<Path> filesUnder(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("experiments")
  void anExampleIsValid(TextFile yaml) {
    assertThatNoException()
        .isThrownBy(() -> Study.plan(Experiment.read(yaml, EXAMPLES, CATALOG), 1));
    assertThat(SCHEMA.validate(yaml.text(), InputFormat.YAML)).isEmpty();
  }

  @Test
  void theManualsBlocksAreFound() throws IOException {
    assertThat(experiments()).extracting(TextFile::name).contains("a block of experiments.md");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name: no steps",
        "steps: [{analysis: metric-pac}]",
        "steps: [{analysis: metric-pca, sise: 9}]",
        "steps: [{analysis: metric-pca, size: nine}]",
        "steps: [{analysis: metric-pca, size: -1}]",
        "steps: [{analysis: metric-pca, metrics: [kendal-tau]}]",
        "steps: [{analysis: metric-pca, operators: [{type: cycle, k: 3}]}]",
        "{landscapes: {x: {type: instance}}, steps: [{analysis: fdc}]}"
      })
  void theSchemaRefusesAMistake(String yaml) {
    assertThat(SCHEMA.validate(yaml, InputFormat.YAML)).isNotEmpty();
  }
}
