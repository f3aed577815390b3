package io.permscape.landscapes;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.permscape.api.Configured;
import io.permscape.api.Decoded;
import io.permscape.api.Extension;
import io.permscape.api.InputException;
import io.permscape.api.InstanceFormat;
import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import io.permscape.api.SharedData;
import io.permscape.api.Table;
import io.permscape.api.TextFile;
import io.permscape.landscapes.formats.Rounding;
import io.permscape.testkit.InMemorySharedData;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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
    return load(text, index, formats, solution, Map.of(), new InMemorySharedData());
  }

  static Landscape load(
      String text,
      Optional<Integer> index,
      List<Configured<InstanceFormat>> formats,
      Optional<String> solution,
      Map<String, String> flags,
      SharedData shared) {
    Function<String, Optional<String>> flag =
        name -> Optional.ofNullable(flags.get(name)).map(value -> value.toUpperCase(Locale.ROOT));
    return new Instance(
        new TextFile("in", text),
        index,
        formats,
        solution.map(s -> new TextFile("sol", s)),
        Stream.ofNullable(flags.get("columns")).toList(),
        flag.apply("header").map("YES"::equals),
        flag.apply("coordinates").map(Instance.Coordinates::valueOf),
        flag.apply("symmetric").map("YES"::equals),
        flag.apply("decimal").map(Instance.Decimal::valueOf),
        flag.apply("solution-as").map(Instance.SolutionAs::valueOf),
        flag.apply("objective"),
        flag.apply("rounding").map(Rounding::valueOf),
        shared);
  }

  /** Loads it with flags as a command takes them, such as "--header yes --format csv". */
  static Landscape hinted(String text, Optional<String> solution, String typed) {
    Map<String, String> flags = new HashMap<>();
    Pattern.compile("--(\\S+) (\\S+)")
        .matcher(typed)
        .results()
        .forEach(flag -> flags.put(flag.group(1), flag.group(2)));
    List<Configured<InstanceFormat>> formats =
        FORMATS.stream()
            .filter(f -> f.label().equals(flags.getOrDefault("format", f.label())))
            .toList();
    return load(text, Optional.empty(), formats, solution, flags, new InMemorySharedData());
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

  static Decoded ownDecoding(Landscape problem) {
    return problem.decodeSolution(Permutation.identity(problem.size())).orElseThrow();
  }

  /** Returns the header and the rows of the table of the file's own order, with blanks between. */
  static List<String> rows(Landscape problem) {
    Table table = ownDecoding(problem).table().orElseThrow();
    return Stream.concat(Stream.of(table.columns()), table.rows().stream())
        .map(row -> row.stream().map(String::valueOf).collect(joining(" ")))
        .toList();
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
