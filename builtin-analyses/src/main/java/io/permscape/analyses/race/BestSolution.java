package io.permscape.analyses.race;

import io.permscape.analyses.FigureNames;
import io.permscape.analyses.Headings;
import io.permscape.analyses.Prose;
import io.permscape.analyses.Subject;
import io.permscape.analyses.optima.Solution;
import io.permscape.api.Decoded;
import io.permscape.api.Figure;
import io.permscape.api.Findings;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.api.Symmetry;
import io.permscape.api.Table;
import io.permscape.toolkit.climbing.Costs;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The best solution that any run found of a landscape, or of the first instance of a family. */
public record BestSolution(
    Subject subject, String operator, Permutation order, double cost, Optional<Decoded> decoded) {
  private static final int MOST_PRINTED_ROWS = 120;
  private static final int MOST_DRAWN_MARKS = 20_000;
  private static final int SHOWN_OF_A_LONG_ONE = 12;
  private static final Pattern WHOLE_NUMBER = Pattern.compile("[-+]?[0-9]+");

  /** Takes runs on that instance. The cost is evaluated anew, as {@code evaluate} would. */
  static BestSolution among(Subject subject, List<Curve> curves) {
    double sign = Costs.sign(subject.problem());
    record Found(String operator, Solution solution) {}
    Found best =
        curves.stream()
            .flatMap(
                curve ->
                    curve.runs().stream()
                        .map(run -> new Found(curve.operator(), Run.solution(run, subject.size()))))
            .min(Comparator.comparingDouble(found -> sign * found.solution().cost()))
            .orElseThrow();
    Permutation order = best.solution().permutation();
    if (subject.problem().symmetries().contains(Symmetry.ROTATION)) {
      MutablePermutation fromFirst = order.mutableCopy();
      fromFirst.rotateLeft(order.inverse().get(0));
      order = fromFirst.snapshot();
    }
    return new BestSolution(
        subject,
        best.operator(),
        order,
        subject.problem().cost(order) + 0.0,
        subject.problem().decodeSolution(order));
  }

  /** Adds best.csv, and the table of each solution that its landscape decodes. */
  static void addTo(Findings.Builder findings, List<BestSolution> solutions) {
    findings.table(table(solutions));
    FigureNames names = new FigureNames();
    for (BestSolution best : solutions) {
      best.decoded
          .flatMap(Decoded::table)
          .ifPresent(table -> findings.table(best.labelled(table, names)));
    }
  }

  /** Returns its picture, if its landscape has one. One that is too large leaves a note. */
  public List<Figure> picture(Findings.Builder findings, FigureNames names) {
    Optional<Figure> picture = subject.problem().drawSolution(order);
    if (picture.filter(drawn -> drawn.marks().size() > MOST_DRAWN_MARKS).isPresent()) {
      findings.note(
          "The best solution of %s is not drawn, because its picture would have more than %s marks."
              .formatted(subject.label(), Prose.count(MOST_DRAWN_MARKS)));
      return List.of();
    }
    return picture.stream()
        .map(
            drawn ->
                drawn
                    .copy(
                        names.next("best-" + drawn.name(), subject.label()), titleOf(drawn.title()))
                    .caption(
                        "Its %s is %s. %s"
                            .formatted(
                                subject.problem().maximised() ? "value" : "cost",
                                Prose.cost(cost),
                                drawn.caption())
                            .strip())
                    .build())
        .toList();
  }

  private String titleOf(String title) {
    return "%s of the best solution of %s".formatted(title, subject.label());
  }

  private Table labelled(Table table, FigureNames names) {
    Table.Builder copy =
        Table.builder(
                names.next("best-" + table.name(), subject.label()),
                titleOf(table.title()),
                table.columns())
            .headings(table.headings())
            .caption(table.caption());
    for (int row = 0; row < table.rows().size(); row++) {
      copy.row(table.rows().get(row));
      if (table.isMarked(row)) {
        copy.mark();
      }
    }
    return (table.isDetail() || table.rows().size() > MOST_PRINTED_ROWS ? copy.detail() : copy)
        .build();
  }

  private static Table table(List<BestSolution> solutions) {
    Table.Builder table =
        Headings.table(
                "best",
                "Best solutions",
                "landscape",
                "operator",
                "cost",
                "solution",
                "names",
                "decoded")
            .caption(
                "The best solution found, in the form that evaluate reads. Where each run draws its"
                    + " own instance, it is that of the first.")
            .detail();
    for (BestSolution best : solutions) {
      table.row(
          best.subject.label(),
          best.operator,
          best.cost,
          String.join(" ", best.numbers()),
          String.join(", ", best.names()),
          best.decoded.map(Decoded::summary).orElse(""));
    }
    return table.build();
  }

  /** Returns the elements counted from 1, or by the instance's own numbers if it has such. */
  private List<String> numbers() {
    List<String> names = names();
    return !names.isEmpty() && names.stream().allMatch(WHOLE_NUMBER.asMatchPredicate())
        ? names
        : Arrays.stream(order.toArray())
            .mapToObj(element -> Integer.toString(element + 1))
            .toList();
  }

  private List<String> names() {
    List<String> names = subject.problem().elementNames();
    return names.isEmpty()
        ? List.of()
        : Arrays.stream(order.toArray()).mapToObj(names::get).map(BestSolution::quoted).toList();
  }

  private static String quoted(String name) {
    return name.matches("(?s).*[,\"\n].*") ? '"' + name.replace("\"", "\"\"") + '"' : name;
  }

  /** Returns its cost, and what its landscape says of it. */
  public String inBrief() {
    return Prose.cost(cost) + decoded.map(known -> " (" + known.summary() + ")").orElse("");
  }

  /** Returns a sentence that lists it, or its beginning if it has more elements than the limit. */
  public String sentence(boolean family, int limit) {
    List<String> names = names();
    List<String> elements = names.isEmpty() ? numbers() : names;
    String separator = names.isEmpty() ? " " : ", ";
    return "The best solution found for %s%s %s %s: %s%s"
        .formatted(
            family ? "the first instance of " : "",
            subject.label(),
            subject.problem().maximised() ? "has the value" : "costs",
            Prose.cost(cost),
            elements.size() <= limit
                ? String.join(separator, elements) + "."
                : String.join(separator, elements.subList(0, SHOWN_OF_A_LONG_ONE))
                    + " and so on; best.csv has all of it.",
            decoded.map(this::meaning).orElse(""));
  }

  private String meaning(Decoded known) {
    return " It is %s%s."
        .formatted(
            known.summary(),
            known
                .table()
                .map(table -> "; see the table \"" + titleOf(table.title()) + '"')
                .orElse(""));
  }
}
