package io.permscape.analyses.pca;

import io.permscape.analyses.Headings;
import io.permscape.analyses.ProblemClass;
import io.permscape.analyses.Rows;
import io.permscape.api.Configured;
import io.permscape.api.CrossoverOperator;
import io.permscape.api.Figure;
import io.permscape.api.Findings;
import io.permscape.api.Mark;
import io.permscape.api.Metric;
import io.permscape.api.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** For each crossover and class, how much of the class's feature a child takes from its parents. */
final class Inheritance {
  static final String CLASS_TABLE = "crossover-classes";
  private static final String TABLE = "crossover-inheritance";

  /** Fitted to the races of Cicirello (IJCCI 2023), which are at one size. */
  private static final double MOST_NEAR_LOSS = 0.4;

  private static final int FITTED_SIZE = 100;

  /** Keeps out a crossover that only copies a parent. */
  private static final double LEAST_MIXING = 0.1;

  private static final String RULE =
      "A crossover suits a class when its near loss is at most %s and its mixing at least %s."
          .formatted(MOST_NEAR_LOSS, LEAST_MIXING);

  private record Cell(
      String crossover, ProblemClass problemClass, double nearLoss, double farLoss, double mixing) {
    boolean suits() {
      return nearLoss <= MOST_NEAR_LOSS && mixing >= LEAST_MIXING;
    }
  }

  private final List<Cell> cells = new ArrayList<>();
  private final int size;

  /** Takes the results of the {@link #tasks}. */
  Inheritance(List<Configured<CrossoverOperator>> crossovers, int size, List<double[]> results) {
    this.size = size;
    ProblemClass[] classes = ProblemClass.values();
    for (int k = 0; k < crossovers.size(); k++) {
      double[] near = results.get(2 * k);
      double[] far = results.get(2 * k + 1);
      for (int c = 0; c < classes.length; c++) {
        cells.add(
            new Cell(
                crossovers.get(k).label(),
                classes[c],
                Matings.loss(near, c),
                Matings.loss(far, c),
                Matings.mixing(far, c)));
      }
    }
  }

  static List<InheritanceTask> tasks(
      List<Configured<CrossoverOperator>> crossovers, Variables variables, int size) {
    List<Configured<Metric>> anchors =
        variables.anchors().stream().map(variables.measured()::get).toList();
    return crossovers.stream()
        .flatMap(
            one ->
                Stream.of(true, false).map(near -> new InheritanceTask(one, anchors, size, near)))
        .toList();
  }

  /** Returns the crossovers that are predicted to suit a class. */
  List<String> suiting(ProblemClass problemClass) {
    return crossovers(cell -> cell.problemClass == problemClass && cell.suits());
  }

  List<String> suitingNothing() {
    List<String> suited = crossovers(Cell::suits);
    return crossovers(cell -> !suited.contains(cell.crossover));
  }

  private List<String> crossovers(Predicate<Cell> test) {
    return cells.stream().filter(test).map(Cell::crossover).distinct().toList();
  }

  /** Adds the tables and the figure, if there are crossovers. */
  void addTo(Findings.Builder findings) {
    if (cells.isEmpty()) {
      return;
    }
    findings.table(classTable()).table(table());
    if (cells.stream().anyMatch(cell -> Double.isFinite(cell.nearLoss))) {
      findings.figure(figure());
    }
    if (size != FITTED_SIZE) {
      findings.note(
          "The crossovers were measured at size %s, but the rule for their classes was fitted at size %s; footprint-size sets it."
              .formatted(size, FITTED_SIZE));
    }
  }

  private Table classTable() {
    Table.Builder table =
        Headings.table(
                CLASS_TABLE,
                "Classes that the crossovers suit",
                "crossover",
                "class",
                "near_loss",
                "mixing")
            .caption(
                RULE
                    + " This predicts a faster start of a search that mutates by swap, and was"
                    + " fitted to a published study; crossover-comparison is the measurement.");
    cells.stream()
        .filter(Cell::suits)
        .forEach(
            cell ->
                table.row(cell.crossover, cell.problemClass.label(), cell.nearLoss, cell.mixing));
    return table.build();
  }

  private Table table() {
    Table.Builder table =
        Headings.table(
                TABLE,
                "Inheritance of the crossovers at size " + size,
                "crossover",
                "class",
                "metric",
                "near_loss",
                "far_loss",
                "mixing")
            .caption(
                ("Loss is 0 when a child takes the feature from its parents alone: near for parents"
                        + " %s swaps apart, and far for unrelated ones. Mixing is 0 for a copy of a"
                        + " parent, and 1 for a child equally far from both. %s")
                    .formatted(Matings.SWAPS, RULE))
            .detail();
    for (Cell cell : cells) {
      table.row(
          cell.crossover,
          cell.problemClass.label(),
          cell.problemClass.anchor(),
          Rows.cell(cell.nearLoss),
          Rows.cell(cell.farLoss),
          Rows.cell(cell.mixing));
      if (cell.suits()) {
        table.mark();
      }
    }
    return table.build();
  }

  private Figure figure() {
    Figure.Builder figure =
        Figure.builder(Figure.Kind.HEAT_MAP, TABLE, "What the crossovers lose at size " + size)
            .axes("class", "near loss")
            .fold(PcaFindings.KEPT)
            .caption(
                "How far a child of similar parents strays from both, in each class's feature: 0"
                    + " takes it from them alone. Values above 1 are drawn as 1. "
                    + RULE);
    for (Cell cell : cells) {
      if (Double.isFinite(cell.nearLoss)) {
        figure.add(
            Mark.cell(cell.crossover, cell.problemClass.label(), Math.min(1, cell.nearLoss)));
      }
    }
    return figure.build();
  }
}
