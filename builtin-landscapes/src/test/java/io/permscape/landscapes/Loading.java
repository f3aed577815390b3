package io.permscape.landscapes;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.permscape.api.Configured;
import io.permscape.api.Extension;
import io.permscape.api.InputException;
import io.permscape.api.InstanceFormat;
import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import io.permscape.api.TextFile;
import io.permscape.testkit.InMemorySharedData;
import java.util.List;
import java.util.Optional;

/** Loads texts through the landscape {@code instance}, with the formats that the plugin lists. */
final class Loading {
  static final List<Configured<InstanceFormat>> FORMATS =
      new BuiltInLandscapes()
          .extensions().stream()
              .filter(InstanceFormat.class::isAssignableFrom)
              .<Configured<InstanceFormat>>map(Listed::new)
              .toList();

  private record Listed(Class<?> type) implements Configured<InstanceFormat> {
    @Override
    public String label() {
      return type.getAnnotation(Extension.class).name();
    }

    @Override
    public InstanceFormat create() {
      try {
        return (InstanceFormat) type.getConstructor().newInstance();
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(type.getName(), e);
      }
    }
  }

  private Loading() {}

  static Landscape load(
      String text,
      Optional<Integer> index,
      List<Configured<InstanceFormat>> formats,
      Optional<String> solution) {
    return new Instance(
        new TextFile("in", text),
        index,
        formats,
        solution.map(s -> new TextFile("sol", s)),
        new InMemorySharedData());
  }

  static Landscape load(String text) {
    return load(text, Optional.empty(), FORMATS, Optional.empty());
  }

  static Landscape load(String text, int index) {
    return load(text, Optional.of(index), FORMATS, Optional.empty());
  }

  static Landscape loadAs(String format, String text) {
    return load(
        text,
        Optional.of(1),
        FORMATS.stream().filter(f -> f.label().equals(format)).toList(),
        Optional.empty());
  }

  static Landscape solved(String text, String solution) {
    return load(text, Optional.empty(), FORMATS, Optional.of(solution));
  }

  /** Returns the cost of the file's own order. */
  static double ownCost(Landscape problem) {
    return problem.cost(Permutation.identity(problem.size()));
  }

  /** Turns the one-line form that tables of cases use, with / between lines, into a text. */
  static String lines(String slashed) {
    return slashed.replace('/', '\n') + "\n";
  }

  static void assertRefused(Runnable loading, String place, String cause) {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(loading::run)
        .withMessageContaining(place + ": ")
        .withMessageContaining(cause);
  }

  static void assertRefused(String text, int line, String cause) {
    assertRefused(() -> load(text), "in:" + line, cause);
  }
}
