package io.permscape.landscapes;

import io.permscape.api.Configured;
import io.permscape.api.Extension;
import io.permscape.api.InputException;
import io.permscape.api.InstanceFormat;
import io.permscape.api.Landscape;
import io.permscape.api.Param;
import io.permscape.api.Permutation;
import io.permscape.api.SharedData;
import io.permscape.api.TextFile;
import io.permscape.landscapes.formats.Rounding;
import io.permscape.landscapes.formats.Solutions;
import io.permscape.landscapes.problems.Forwarding;
import io.permscape.toolkit.text.Numerals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The problem in a file, which is read once for all threads. */
@Extension(name = "instance", description = "The problem in an instance file")
final class Instance extends Forwarding {
  /** What a table's coordinates are. */
  enum Coordinates {
    DEGREES,
    PLANE
  }

  /** The mark before a number's decimals. */
  enum Decimal {
    POINT,
    COMMA
  }

  /** What a solution's numbers are: the elements in order, or each element's position. */
  enum SolutionAs {
    ORDERS,
    RANKS
  }

  private record FileKey(
      TextFile file, List<Configured<InstanceFormat>> formats, Map<String, String> hints) {}

  private record SolutionKey(
      FileKey instances, int index, TextFile solution, Optional<SolutionAs> as) {}

  private final FileKey source;
  private final Recognition.Contents contents;
  private final int index;
  private final Optional<Solutions> solution;

  public Instance(
      @Param(description = "The instance file, which may be gzipped") TextFile file,
      @Param(description = "Which instance of a file that holds several, counted from 1", min = 1)
          Optional<Integer> index,
      @Param(
              description = "The file's format, or the formats among which its content decides",
              defaultValue = "all")
          List<Configured<InstanceFormat>> format,
      @Param(description = "A file with the best solution known, or several")
          Optional<TextFile> solution,
      @Param(
              description =
                  "A table's columns to use, by heading or number, each perhaps with its role: x=east",
              defaultValue = "[]")
          List<String> columns,
      @Param(description = "Whether a table's first row is a header") Optional<Boolean> header,
      @Param(description = "Whether a table's points are in degrees or in a plane")
          Optional<Coordinates> coordinates,
      @Param(description = "Whether costs that a table gives one way hold both ways")
          Optional<Boolean> symmetric,
      @Param(description = "The decimal mark of a table's numbers") Optional<Decimal> decimal,
      @Param(
              description =
                  "Whether the solution lists the elements in order, or each one's position")
          Optional<SolutionAs> solutionAs,
      @Param(
              description =
                  "The cost, where a file can mean several: for a shop, makespan or flow-time")
          Optional<String> objective,
      @Param(
              description =
                  "How distances from coordinates are rounded; if not given, by the format's own rule")
          Optional<Rounding> rounding,
      SharedData shared) {
    this(
        new FileKey(
            file,
            format,
            given(
                Map.of(
                    "columns",
                    Optional.of(String.join(",", columns)).filter(all -> !all.isEmpty()),
                    "header",
                    header,
                    "coordinates",
                    coordinates.map(Instance::word),
                    "symmetric",
                    symmetric,
                    "decimal",
                    decimal.map(Instance::word),
                    "objective",
                    objective.map(name -> name.toLowerCase(Locale.ROOT).replaceAll("[ _]", "-")),
                    "rounding",
                    rounding.map(Instance::word)))),
        index,
        solution,
        solutionAs,
        shared);
  }

  private Instance(
      FileKey source,
      Optional<Integer> index,
      Optional<TextFile> solution,
      Optional<SolutionAs> as,
      SharedData shared) {
    super(choose(source.file(), index, contents(source, shared).instances()));
    this.source = source;
    this.index = index.orElse(1);
    contents = contents(source, shared);
    requireObjective(source, problem().whatWasRead());
    this.solution =
        solution.map(
            given ->
                shared.get(
                    new SolutionKey(source, this.index, given, as),
                    () ->
                        Solutions.read(
                            given,
                            source.file().name(),
                            problem(),
                            as.map(SolutionAs.RANKS::equals))));
  }

  /** A cost other than the one that was asked for would be a wrong result, and not a doubt. */
  private static void requireObjective(FileKey source, Map<String, String> read) {
    String wanted = source.hints().get("objective");
    if (wanted != null && !wanted.equals(read.get("objective"))) {
      throw InputException.inParameter(
          "objective",
          "%s has no objective %s; without one it is read as %s%s"
              .formatted(
                  source.file(),
                  Numerals.quote(wanted),
                  read.getOrDefault("problem", "its format's only problem"),
                  read.containsKey("other objectives") ? "; " + read.get("other objectives") : ""));
    }
  }

  private static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  private static Map<String, String> given(Map<String, Optional<?>> hints) {
    Map<String, String> given = new TreeMap<>();
    hints.forEach((key, hint) -> hint.ifPresent(value -> given.put(key, value.toString())));
    return Collections.unmodifiableMap(given);
  }

  private static Recognition.Contents contents(FileKey source, SharedData shared) {
    return shared.get(
        source, () -> Recognition.read(source.file(), source.formats(), source.hints()));
  }

  private static Landscape choose(
      TextFile file, Optional<Integer> index, List<Supplier<Landscape>> instances) {
    int count = instances.size();
    if (count == 0) {
      throw file.mistake(1, "the file holds no instance");
    }
    if (index.isEmpty() && count > 1) {
      throw file.mistake(
          1,
          "the file holds %s instances; choose one with an index from 1 to %s (--index, or index: in an experiment)"
              .formatted(count, count));
    }
    if (index.orElse(1) > count) {
      String choices =
          count == 1 ? "one instance, so leave the index out" : "instances 1 to " + count;
      throw InputException.inParameter(
          "index", "no instance has index %s: %s holds %s".formatted(index.get(), file, choices));
    }
    return instances.get(index.orElse(1) - 1).get();
  }

  @Override
  public List<Permutation> optima() {
    return solution.map(Solutions::orders).orElseGet(super::optima);
  }

  // With a known optimal cost the given solutions would count as optimal, so they must reach it.
  @Override
  public OptionalDouble optimalCost() {
    OptionalDouble known = super.optimalCost();
    return solution.isEmpty()
            || optima().stream().allMatch(order -> known.equals(OptionalDouble.of(cost(order))))
        ? known
        : OptionalDouble.empty();
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>(super.notes());
    if (!contents.unheeded().isEmpty()) {
      notes.add(
          "%s: the format %s has no use for %s"
              .formatted(
                  source.file(), contents.format(), String.join(" or ", contents.unheeded())));
    }
    if (source.hints().containsKey("rounding")
        && !contents.unheeded().contains("rounding")
        && !super.whatWasRead().containsKey("rounding")) {
      notes.add(
          source.file() + ": rounding has no effect, since no distances come from coordinates");
    }
    solution.ifPresent(given -> notes.addAll(given.notes()));
    return notes;
  }

  @Override
  public Map<String, String> whatWasRead() {
    Map<String, String> account = new LinkedHashMap<>();
    account.put("file", source.file().name());
    account.put("format", contents.format());
    if (contents.instances().size() > 1) {
      account.put("instance", "%s of %s".formatted(index, contents.instances().size()));
    }
    account.putAll(super.whatWasRead());
    solution.ifPresent(given -> account.putAll(given.account()));
    return account;
  }
}
