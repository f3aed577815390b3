package io.permscape.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.catalog.Catalog;
import io.permscape.catalog.Declaration;
import io.permscape.catalog.Kind;
import io.permscape.discovery.Discovery;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds extensions, parameters, commands, flags and columns to the last release's. */
class ReleasedNamesTest {
  private static NamedSurface current;

  @BeforeAll
  static void look() throws IOException {
    current = NamedSurface.current();
  }

  @Test
  void allThatWasReleasedIsStillThere() throws IOException {
    byte[] text = (String.join("\n", current.facts()) + "\n").getBytes(UTF_8);
    Path file = Checkout.recorded("distribution/released/names.txt", text);
    NamedSurface released = new NamedSurface(Files.readAllLines(file));

    assertThat(released.facts())
        .contains(
            "metric kendall-tau is in the group paper",
            "command permscape run: --seed VALUE",
            "table fdc/fdc: column 3 is fdc");
    assertThat(current.breaksOf(released)).as("what was released, and no longer holds").isEmpty();
  }

  @Test
  void theTablesOfEveryAnalysisAreCovered() {
    for (Declaration analysis : Catalog.of(Discovery.builtIn()).declarations(Kind.ANALYSIS)) {
      assertThat(current.facts())
          .as("every-table.yaml needs a step for " + analysis.name())
          .anyMatch(fact -> fact.startsWith("table " + analysis.name() + "/"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "k defaults to 3, k defaults to 4, true",
    "k takes 1.0 to 9.0, k takes 2.0 to 9.0, true",
    "k takes 1.0 to Infinity, k takes 1.0 to 9.0, true",
    "k takes 1.0 to 9.0, n takes 1.0 to 9.0, true",
    "k takes 1.0 to 9.0, k takes 0.0 to Infinity, false"
  })
  void everyChangeButAWiderRangeIsABreak(String released, String now, boolean breaks) {
    assertThat(new NamedSurface(List.of(now)).breaksOf(new NamedSurface(List.of(released))))
        .isEqualTo(breaks ? List.of(released) : List.of());
  }
}
