package io.permscape.analyses;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Figure;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FigureNamesTest {
  @Test
  void anyLabelsGiveDistinctNamesThatAFigureAccepts() {
    FigureNames names = new FigureNames();
    List<String> given =
        Stream.of(
                "tsp", "TSP", "tsp-2", "Köln (52)", "../..", "東京", "x".repeat(300), "x".repeat(301))
            .map(
                label ->
                    Figure.builder(Figure.Kind.LINES, names.next("race", label), label)
                        .build()
                        .name())
            .toList();

    assertThat(given)
        .doesNotHaveDuplicates()
        .startsWith("race-tsp", "race-tsp-2", "race-tsp-2-2", "race-koln-52", "race", "race-2");
  }
}
