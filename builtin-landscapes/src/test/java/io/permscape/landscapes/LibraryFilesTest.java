package io.permscape.landscapes;

import static io.permscape.landscapes.Loading.FORMATS;
import static io.permscape.landscapes.Loading.load;
import static io.permscape.landscapes.Loading.ownCost;
import static io.permscape.landscapes.Loading.ownDecoding;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.permscape.api.InputException;
import io.permscape.api.Landscape;
import io.permscape.testkit.InMemorySharedData;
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
    return Stream.concat(rowsOf("expected.csv"), rowsOf("expected-more.csv"));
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
    Map<String, String> flags =
        row.get(0).startsWith("flowtime/") ? Map.of("objective", "flow-time") : Map.of();
    Landscape problem =
        load(read(row.get(0)), index, FORMATS, solution, flags, new InMemorySharedData());
    assertThat(problem.size()).isEqualTo(Integer.parseInt(row.get(2)));
    assertCost(ownCost(problem), row.get(3));
    if (solution.isPresent()) {
      assertCost(problem.cost(problem.optima().get(0)), row.get(5));
    }
    assertThat(problem.notes())
        .hasSize(row.get(0).matches(".*(linhp318|kra30a|kra32|CMT6|ESC12).*") ? 1 : 0);
  }

  /** The tables round a fractional cost to six decimals. */
  private static void assertCost(double cost, String expected) {
    assertThat(cost)
        .isCloseTo(Double.parseDouble(expected), within(expected.contains(".") ? 1e-6 : 0));
  }

  @TestFactory
  Stream<DynamicTest> travelAndViolationsAreGivenApart() throws IOException {
    return rowsOf("identity-parts.csv").map(row -> dynamicTest(row.get(0), () -> checkParts(row)));
  }

  private static void checkParts(List<String> row) throws IOException {
    Landscape problem = load(read(row.get(0)));
    boolean feasible = row.get(2).equals("0");
    assertThat(ownDecoding(problem).summary())
        .startsWith(
            "%s, with travel %s and %s "
                .formatted(feasible ? "feasible" : "infeasible", row.get(1), row.get(2)))
        .endsWith(feasible ? "s" : " at a penalty of %s each".formatted(row.get(4)));
  }

  @TestFactory
  Stream<DynamicTest> aFileThatIsCutShortIsRefusedWithItsLine() throws IOException {
    return expected()
        .filter(row -> row.get(1).isEmpty() || row.get(1).equals("125"))
        .map(row -> dynamicTest(row.get(0), () -> cutShort(read(row.get(0)))));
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
