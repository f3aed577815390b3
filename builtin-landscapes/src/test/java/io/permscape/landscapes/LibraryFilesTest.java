package io.permscape.landscapes;

import static io.permscape.landscapes.Loading.FORMATS;
import static io.permscape.landscapes.Loading.load;
import static io.permscape.landscapes.Loading.ownCost;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.permscape.api.InputException;
import io.permscape.api.Landscape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The public benchmark files, which are not part of this project: skipped where they are absent.
 */
class LibraryFilesTest {
  private static final Path FOLDER =
      Path.of(System.getProperty("permscape.root", "."), "..", "shared", "instances");

  private static Stream<List<String>> expected() throws IOException {
    return rowsOf("expected.csv");
  }

  /** The system property permscape.shared=required makes their absence a failure. */
  private static Stream<List<String>> rowsOf(String table) throws IOException {
    assumeTrue(
        Files.isDirectory(FOLDER) || "required".equals(System.getProperty("permscape.shared")),
        "the benchmark files are absent");
    return read(table).lines().skip(1).map(line -> List.of(line.split(",", -1)));
  }

  private static String read(String name) throws IOException {
    return Files.readString(FOLDER.resolve(name), ISO_8859_1).replace("\r\n", "\n");
  }

  @TestFactory
  Stream<DynamicTest> everyFileGivesItsKnownCostsWithNoFormatNamed() throws IOException {
    return expected().map(row -> dynamicTest(row.get(0) + " " + row.get(1), () -> check(row)));
  }

  private static void check(List<String> row) throws IOException {
    Optional<Integer> index =
        Optional.of(row.get(1)).filter(cell -> !cell.isEmpty()).map(Integer::valueOf);
    Optional<String> solution =
        row.get(4).isEmpty() ? Optional.empty() : Optional.of(read(row.get(4)));
    Landscape problem = load(read(row.get(0)), index, FORMATS, solution);
    assertThat(problem.size()).isEqualTo(Integer.parseInt(row.get(2)));
    assertThat(ownCost(problem)).isEqualTo(Double.parseDouble(row.get(3)));
    if (solution.isPresent()) {
      assertThat(problem.cost(problem.optima().get(0))).isEqualTo(Double.parseDouble(row.get(5)));
    }
    assertThat(problem.notes()).hasSize(row.get(0).matches(".*(linhp318|kra30a|kra32).*") ? 1 : 0);
  }

  @TestFactory
  Stream<DynamicTest> aFileThatIsCutShortIsRefusedWithItsLine() throws IOException {
    return expected()
        .filter(row -> row.get(1).isEmpty() || row.get(1).equals("125"))
        .map(row -> dynamicTest(row.get(0), () -> cutShort(read(row.get(0)))));
  }

  @TestFactory
  Stream<DynamicTest> aFileOfAnotherProblemIsNamedAsThat() throws IOException {
    Map<String, String> problems =
        Map.of(
            "cvrp",
            "vehicle routing",
            "tsptw",
            "time windows",
            "sop",
            "sequential ordering",
            "jobshop",
            "job shop",
            "wtsds",
            "setup times");
    return rowsOf("expected-more.csv")
        .map(row -> row.get(0))
        .distinct()
        .filter(name -> !name.startsWith("flowtime/"))
        .map(
            name ->
                dynamicTest(
                    name,
                    () ->
                        assertThatExceptionOfType(InputException.class)
                            .isThrownBy(() -> load(read(name), 1))
                            .withMessageContaining(
                                problems.get(name.substring(0, name.indexOf('/'))))
                            .withMessageNotContaining("damaged")));
  }

  private static void cutShort(String text) {
    for (int percent : new int[] {20, 50, 60}) {
      String start = text.substring(0, text.length() * percent / 100);
      assertThatExceptionOfType(InputException.class)
          .isThrownBy(() -> load(start, 1))
          .withMessageMatching("(?s).*in:\\d+: .*");
    }
  }
}
