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
import io.permscape.landscapes.formats.Solution;
import io.permscape.landscapes.problems.Forwarding;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The problem in a file, which is read once for all threads. */
@Extension(name = "instance", description = "The problem in an instance file")
final class Instance extends Forwarding {
  private record FileKey(TextFile file, List<Configured<InstanceFormat>> formats) {}

  private record SolutionKey(FileKey instances, int index, TextFile solution) {}

  private final Optional<Solution> solution;

  Instance(
      @Param(description = "The instance file, which may be gzipped") TextFile file,
      @Param(description = "Which instance of a file that holds several, counted from 1", min = 1)
          Optional<Integer> index,
      @Param(
              description = "The file's format, or the formats among which its content decides",
              defaultValue = "all")
          List<Configured<InstanceFormat>> format,
      @Param(description = "A file with the best solution known") Optional<TextFile> solution,
      SharedData shared) {
    super(
        choose(
            file,
            index,
            shared.get(new FileKey(file, format), () -> Recognition.read(file, format))));
    this.solution =
        solution.map(
            given ->
                shared.get(
                    new SolutionKey(new FileKey(file, format), index.orElse(1), given),
                    () -> Solution.read(given, this)));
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
    return solution.map(given -> List.of(given.order())).orElseGet(super::optima);
  }

  // With a known optimal cost the given solution would count as optimal, so it must reach it.
  @Override
  public OptionalDouble optimalCost() {
    OptionalDouble known = super.optimalCost();
    return solution.isEmpty() || known.equals(OptionalDouble.of(cost(solution.get().order())))
        ? known
        : OptionalDouble.empty();
  }

  @Override
  public List<String> notes() {
    return Stream.concat(super.notes().stream(), solution.stream().flatMap(s -> s.notes().stream()))
        .toList();
  }
}
