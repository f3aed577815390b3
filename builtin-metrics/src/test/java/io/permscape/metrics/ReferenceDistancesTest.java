package io.permscape.metrics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.permscape.api.Metric;
import io.permscape.api.Permutation;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The values in distances.csv were computed by JavaPermutationTools 6.0.1, with unit costs for edit
 * and k = 3 for k-cycle; those of reversal-edit by a separate breadth-first search, up to n = 9.
 */
class ReferenceDistancesTest {
  private static List<List<String>> table() throws IOException {
    try (InputStream in = ReferenceDistancesTest.class.getResourceAsStream("distances.csv")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .map(line -> List.of(line.split(",", -1)))
          .toList();
    }
  }

  static Stream<String> columns() throws IOException {
    return table().get(0).stream().skip(2);
  }

  @ParameterizedTest
  @MethodSource("columns")
  void everyReferenceValueIsMet(String name) throws IOException {
    List<List<String>> table = table();
    int column = table.get(0).indexOf(name);
    List<List<String>> rows = table.stream().skip(1).filter(r -> !r.get(column).isEmpty()).toList();
    assertThat(rows).hasSize(name.equals("reversal-edit") ? 61 : 109);
    Metric metric = Fixtures.metric(name);
    for (List<String> row : rows) {
      Permutation a = parse(row.get(0));
      Permutation b = parse(row.get(1));
      double expected = Double.parseDouble(row.get(column));
      assertThat(metric.distance(a, b))
          .as("%s to %s", a, b)
          .isCloseTo(expected, within(1e-9))
          .isEqualTo(metric.distance(b, a))
          .isEqualTo(metric.prepare(b).distance(a));
    }
  }

  private static Permutation parse(String text) {
    return Permutation.of(Arrays.stream(text.split(" ")).mapToInt(Integer::parseInt).toArray());
  }
}
