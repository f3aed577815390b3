package io.permscape.landscapes.formats;

import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import io.permscape.landscapes.problems.Edges;
import io.permscape.landscapes.problems.FlowShop;
import io.permscape.landscapes.problems.Places;
import io.permscape.landscapes.problems.Scale;
import io.permscape.landscapes.problems.ShopObjective;
import io.permscape.landscapes.problems.Tour;
import io.permscape.landscapes.problems.WeightedTardiness;
import io.permscape.toolkit.text.Numerals;
import io.permscape.toolkit.text.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One instance as it is being read: turns its numbers into whole units, and collects its notes and
 * the account of what was read.
 */
final class Reading {
  /** Rounding by less than this share of a number is not worth a note. */
  private static final double NEGLIGIBLE = 1e-9;

  private static final int MOST_LISTED = 8;

  /** The scales of two arrays whose numbers multiply each other. */
  record Factors(Scale first, Scale second) {
    Scale product() {
      return first.times(second);
    }
  }

  /** The costs between nodes, and the size of their unit. */
  record Distances(Edges edges, Scale scale) {}

  private final TextFile file;
  private final int line;
  private final List<String> notes = new ArrayList<>();
  private final Map<String, String> account = new LinkedHashMap<>();
  private final Map<Integer, String> leftOut = new TreeMap<>();
  private List<List<String>> labels = List.of();
  private Optional<Notation> notation = Optional.empty();
  private boolean rounded;

  /** Takes the line where the instance's numbers start. */
  Reading(TextFile file, int line) {
    this.file = file;
    this.line = line;
  }

  void note(int at, String note) {
    notes.add(file.name() + ":" + at + ": " + note);
  }

  /** Adds to the account of what was read. */
  void tell(String heading, String text) {
    account.put(heading, text);
  }

  void leaveOut(Row row, String why) {
    String start = String.join(" ", row.subList(0, Math.min(row.size(), MOST_LISTED))).strip();
    leftOut.put(row.line(), "line %s, %s (%s)".formatted(row.line(), Numerals.quote(start), why));
  }

  /** Records the lines of text from one line up to another, if there are any. */
  void leaveOutText(int from, int upTo) {
    if (from < upTo) {
      leftOut.put(
          from,
          from == upTo - 1
              ? "line %s (text)".formatted(from)
              : "lines %s to %s (text)".formatted(from, upTo - 1));
    }
  }

  /** Joins texts for a message. Of a long list it shows the ends. */
  static String listed(List<String> all, String separator) {
    if (all.size() <= MOST_LISTED) {
      return String.join(separator, all);
    }
    return "%s%s... %s (%s in all)"
        .formatted(
            String.join(separator, all.subList(0, MOST_LISTED - 2)),
            separator,
            all.get(all.size() - 1),
            all.size());
  }

  /**
   * Gives the elements lists of ids or names, the foremost first. Numbers that merely count the
   * elements, or that two of them share, say nothing.
   */
  void name(List<List<String>> lists) {
    labels =
        lists.stream()
            .filter(list -> !Numerals.countInOrder(list))
            .filter(list -> Cells.areIds(list) || !list.stream().allMatch(Numerals::isNumber))
            .map(List::copyOf)
            .toList();
  }

  /** Says how else than by its elements a solution may be written. */
  void number(Notation other) {
    notation = Optional.of(other);
    if (other instanceof NodeNumbers nodes) {
      name(List.of(nodes.labels()));
    }
  }

  /** Points out costs that people also use to say that there is no edge. */
  void noteOddCosts(int size, double[] matrix) {
    for (boolean negative : new boolean[] {true, false}) {
      long count =
          IntStream.range(0, matrix.length)
              .filter(k -> (negative ? matrix[k] < 0 : matrix[k] == 0) && k / size != k % size)
              .count();
      if (count > 0) {
        note(
            line,
            "%s of the costs between two cities are %s, and count as they are; if that stands for no road, put a large cost there"
                .formatted(count, negative ? "negative" : "0"));
      }
    }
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

  /** Refuses a negative entry off the diagonal, given the word of each entry. */
  static void requireNoNegative(int size, double[] matrix, IntFunction<Words> wordOf) {
    for (int k = 0; k < matrix.length; k++) {
      if (matrix[k] < 0 && k / size != k % size) {
        throw wordOf
            .apply(k)
            .mistake(
                "the way from row %s to column %s has the negative length %s; if there is none, give it a large length"
                    .formatted(k / size + 1, k % size + 1, Numerals.show(matrix[k])));
      }
    }
  }

  /**
   * Returns the edges of a matrix, whose diagonal it clears.
   *
   * @param factor how many times the longest tour a cost can be
   * @param others further numbers that must be on the same scale
   */
  Distances edges(int size, double[] matrix, double factor, double... others) {
    double bound = total(others);
    for (int i = 0; i < size; i++) {
      matrix[i * size + i] = 0;
      bound += factor * largest(Arrays.copyOfRange(matrix, i * size, (i + 1) * size));
    }
    Scale scale =
        Scale.of(Math.max(scale(matrix, bound).decimals(), scale(others, bound).decimals()));
    return new Distances(Edges.of(size, units(matrix, scale)), scale);
  }

  Supplier<Landscape> tour(String how, int size, double[] matrix) {
    return tour(how, edges(size, matrix, 1), Optional.empty());
  }

  Supplier<Landscape> tour(String how, Distances distances, Optional<Places> places) {
    Tour tour = new Tour(distances.edges(), distances.scale(), places);
    return finish("round trip " + how, () -> tour);
  }

  /** Returns the objective that the user named, or else makespan, and accounts for it. */
  ShopObjective objective(Hints hints) {
    String wanted = hints.objective().orElse("");
    for (ShopObjective objective : ShopObjective.values()) {
      if (objective.key().replace("-", "").equals(wanted.replace("-", ""))) {
        tell("objective", wanted);
        return objective;
      }
    }
    tell(
        "other objectives",
        "for total flow time, " + Hints.give("objective", ShopObjective.FLOW_TIME.key()));
    return ShopObjective.MAKESPAN;
  }

  /** Returns the flow shop with these times, given job by job. */
  Supplier<Landscape> flowShop(int jobs, int machines, double[] times, Hints hints) {
    ShopObjective objective = objective(hints);
    Scale scale = scale(times, (objective == ShopObjective.MAKESPAN ? 1 : jobs) * total(times));
    long[] units = units(times, scale);
    return finish(
        "%s of a flow shop with %s machine%s"
            .formatted(objective.inWords(), machines, machines == 1 ? "" : "s"),
        () -> new FlowShop(jobs, machines, units, scale, objective));
  }

  Supplier<Landscape> tardiness(double[] times, double[] weights, double[] dueDates) {
    double[] clock = joined(times, dueDates);
    double latest = total(times) + largest(dueDates);
    Factors scales = scales(clock, weights, latest * Math.max(1, total(weights)));
    Landscape problem =
        new WeightedTardiness(
            units(times, scales.first()),
            units(weights, scales.second()),
            units(dueDates, scales.first()),
            scales.first(),
            scales.product());
    return finish("total weighted tardiness on one machine", () -> problem);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  Map<String, String> account() {
    Map<String, String> all = new LinkedHashMap<>(account);
    if (!leftOut.isEmpty()) {
      all.put("rows left out", listed(List.copyOf(leftOut.values()), "; "));
    }
    return Collections.unmodifiableMap(all);
  }

  /** Attaches the notes, the names and the account to a problem. */
  Supplier<Landscape> finish(String name, Supplier<Landscape> problem) {
    tell("problem", name);
    Described.Details details = new Described.Details(labels, notation, notes(), account());
    return () -> new Described(problem.get(), details);
  }

  static double[] joined(double[] first, double... second) {
    return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }

  static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }

  static double total(double[] values) {
    return Arrays.stream(values).map(Math::abs).sum();
  }
}
