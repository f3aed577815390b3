package io.permscape.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.permscape.api.Extension;
import io.permscape.api.Metric;
import io.permscape.api.Param;
import io.permscape.api.Permutation;
import io.permscape.discovery.LoadedPlugin;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WiringTest {
  @Extension(name = "digits", description = "Its parameters as the digits of a number")
  record Digits(
      @Param(description = "A digit") int first,
      @Param(description = "A digit") Integer second,
      @Param(description = "A part") Optional<Metric> part,
      @Param(description = "A digit") int third)
      implements Metric {
    Digits {
      if (first == 0) {
        throw new IllegalStateException("no leading zero");
      }
    }

    @Override
    public double distance(Permutation a, Permutation b) {
      return 100 * first + 10 * second + third + 1000 * part.map(m -> m.distance(a, b)).orElse(0.0);
    }
  }

  private static final Permutation A = Permutation.of(0, 1);
  private static final Permutation B = Permutation.of(1, 0);

  @Test
  void alikeParametersEachGetTheirOwnValueEvenInsideTheSameExtension() {
    Catalog catalog = catalog(Digits.class);
    Setting<Metric> outer = digits(catalog, 1, Optional.of(digits(catalog, 7, Optional.empty())));

    assertThat(IntStream.range(0, 200).parallel().mapToObj(i -> outer.create().distance(A, B)))
        .containsOnly(723_123.0);
  }

  @Test
  void aPartThatFailsIsNamedEachTime() {
    Catalog catalog = catalog(Digits.class);
    Setting<Metric> outer = digits(catalog, 1, Optional.of(digits(catalog, 0, Optional.empty())));

    for (int attempt = 0; attempt < 2; attempt++) {
      assertThatExceptionOfType(ExtensionFailure.class)
          .isThrownBy(outer::create)
          .withMessageContainingAll("\"from-0\"", "no leading zero", "in its constructor");
    }
  }

  @Test
  void aClassDeclaredInAMethodIsBuiltToo() {

    Catalog catalog = catalog(localClass());
    Declaration local = catalog.find("local").orElseThrow();

    Metric metric = catalog.configure(local, "local", Map.of("k", 4)).as(Metric.class).create();

    assertThat(metric.distance(A, B)).isEqualTo(4);
  }

  private static Class<?> localClass() {
    @Extension(name = "local", description = "A constant")
    class Local implements Metric {
      private final int k;

      @SuppressWarnings("UnusedMethod") // The catalog calls it.
      Local(@Param(description = "The constant") int k) {
        this.k = k;
      }

      @Override
      public double distance(Permutation a, Permutation b) {
        return k;
      }
    }
    return Local.class;
  }

  private static Setting<Metric> digits(Catalog catalog, int first, Optional<?> part) {
    Map<String, Object> values = Map.of("first", first, "second", 2, "part", part, "third", 3);
    return catalog
        .configure(catalog.find("digits").orElseThrow(), "from-" + first, values)
        .as(Metric.class);
  }

  private static Catalog catalog(Class<?> type) {
    return Catalog.of(
        List.of(new LoadedPlugin("mine", List.of(Path.of("")), () -> "", List.of(type))));
  }
}
