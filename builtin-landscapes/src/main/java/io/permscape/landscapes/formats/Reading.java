package io.permscape.landscapes.formats;

import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import io.permscape.landscapes.problems.Edges;
import io.permscape.landscapes.problems.Forwarding;
import io.permscape.landscapes.problems.Scale;
import io.permscape.landscapes.problems.Tour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** One instance as it is being read: turns its numbers into whole units, and collects its notes. */
final class Reading {
  /** Rounding by less than this share of a number is not worth a note. */
  private static final double NEGLIGIBLE = 1e-9;

  /** The scales of two arrays whose numbers multiply each other. */
  record Factors(Scale first, Scale second) {
    Scale product() {
      return first.times(second);
    }
  }

  private final TextFile file;
  private final int line;
  private final List<String> notes = new ArrayList<>();
  private List<String> names = List.of();
  private boolean rounded;

  /** Takes the line where the instance's numbers start. */
  Reading(TextFile file, int line) {
    this.file = file;
    this.line = line;
  }

  void note(int at, String note) {
    notes.add(file.name() + ":" + at + ": " + note);
  }

  /** Names the elements, unless the names merely count them. */
  void name(List<String> elementNames) {
    names = Names.countInOrder(elementNames) ? List.of() : List.copyOf(elementNames);
  }

  /** Returns the scale with the most decimals, for costs up to a bound. */
  Scale finest(double bound) {
    if (!Scale.WHOLE.holds(bound)) {
      throw file.mistake(
          line,
          "the numbers are so large that a cost could pass 2^53 (about 9e15), where sums stop being exact; use smaller ones");
    }
    return Scale.finest(bound);
  }

  /** Returns the scale with the fewest decimals that keeps all the values, or else the finest. */
  Scale scale(double[] values, double bound) {
    Scale finest = finest(bound);
    Scale scale = Scale.WHOLE;
    for (double value : values) {
      while (scale.decimals() < finest.decimals() && scale.value(scale.units(value)) != value) {
        scale = scale.finer();
      }
    }
    return scale;
  }

  /** Shares the decimals that a bound on the costs allows between two factors. */
  Factors scales(double[] first, double[] second, double bound) {
    int allowed = finest(bound).decimals();
    int firstNeeds = scale(first, largest(first)).decimals();
    int secondNeeds = scale(second, largest(second)).decimals();
    int firstGets = Math.min(firstNeeds, Math.max(allowed / 2, allowed - secondNeeds));
    return new Factors(Scale.of(firstGets), Scale.of(Math.min(secondNeeds, allowed - firstGets)));
  }

  long[] units(double[] values, Scale scale) {
    long[] units = new long[values.length];
    for (int i = 0; i < values.length; i++) {
      units[i] = scale.units(values[i]);
      if (!rounded
          && Math.abs(scale.value(units[i]) - values[i]) > NEGLIGIBLE * Math.abs(values[i])) {
        rounded = true;
        note(
            line,
            "numbers are rounded to %s decimals, so that sums stay exact"
                .formatted(scale.decimals()));
      }
    }
    return units;
  }

  /** Returns the tour over a matrix, whose diagonal it clears. */
  Supplier<Landscape> tour(int size, double[] matrix) {
    double bound = 0;
    for (int i = 0; i < size; i++) {
      matrix[i * size + i] = 0;
      bound += largest(Arrays.copyOfRange(matrix, i * size, (i + 1) * size));
    }
    Scale scale = scale(matrix, bound);
    return tour(Edges.of(size, units(matrix, scale)), scale);
  }

  Supplier<Landscape> tour(Edges edges, Scale scale) {
    Tour tour = new Tour(edges, scale);
    return finish(() -> tour);
  }

  /** Attaches the notes and the names to a problem. */
  Supplier<Landscape> finish(Supplier<Landscape> problem) {
    List<String> allNotes = List.copyOf(notes);
    List<String> allNames = names;
    return () -> new Annotated(problem.get(), allNotes, allNames);
  }

  static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }

  static double total(double[] values) {
    return Arrays.stream(values).map(Math::abs).sum();
  }

  private static final class Annotated extends Forwarding {
    private final List<String> notes;
    private final List<String> names;

    Annotated(Landscape problem, List<String> notes, List<String> names) {
      super(problem);
      this.notes = notes;
      this.names = names;
    }

    @Override
    public List<String> notes() {
      return notes;
    }

    @Override
    public List<String> elementNames() {
      return names;
    }
  }
}
