package io.permscape.report.charts;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import com.google.common.math.Quantiles;
import io.permscape.api.Figure;
import io.permscape.api.Mark;
import io.permscape.report.print.PluginMarks;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A box plot in each row: the middle half of the values, their median, and their extremes. */
record BoxChart(Figure figure, FigureSize layout, PluginMarks labels) {
  private static final double THICKNESS = 14;

  private record Row(String category, Series series, List<Double> values) {}

  Canvas draw(List<Series> all) {
    Map<String, List<Row>> byCategory = new LinkedHashMap<>();
    figure.marks().forEach(mark -> byCategory.putIfAbsent(mark.label(), new ArrayList<>()));
    for (Series series : all) {
      series.marks().stream()
          .collect(groupingBy(Mark::label, mapping(Mark::y, toList())))
          .forEach(
              (category, values) ->
                  requireNonNull(byCategory.get(category)).add(new Row(category, series, values)));
    }
    List<Row> rows = byCategory.values().stream().flatMap(List::stream).toList();
    List<String> names = rows.stream().map(Row::category).toList();
    Plot plot = Plot.rows(figure, layout, labels, names, THICKNESS, Range.ofY(figure).padded(0.04));
    Canvas canvas = plot.draw();
    StraightLines lines = new StraightLines(figure, labels);
    lines.down(canvas, plot);
    // A series that is named like its rows needs no key.
    List<Series> keyed =
        all.stream()
            .filter(
                one -> one.marks().stream().anyMatch(mark -> !mark.series().equals(mark.label())))
            .toList();
    for (int i = 0; i < rows.size(); i++) {
      box(canvas, plot, plot.row(i), rows.get(i), !keyed.isEmpty() && all.size() > 1);
    }
    Legend.MARKERS.draw(canvas, layout, keyed);
    lines.key(canvas, layout);
    return canvas;
  }

  private static void box(Canvas canvas, Plot plot, double y, Row row, boolean withMarker) {
    double[] places = row.values().stream().mapToDouble(plot::x).toArray();
    double[] x =
        Quantiles.quartiles().indexes(0, 1, 2, 3, 4).computeInPlace(places).values().stream()
            .mapToDouble(Double::doubleValue)
            .toArray();
    String colour = row.series().style().colour();
    double half = THICKNESS / 2;
    canvas.stroke(
        new Outline()
            .segment(x[0], y, x[1], y)
            .segment(x[3], y, x[4], y)
            .segment(x[0], y - half / 2, x[0], y + half / 2)
            .segment(x[4], y - half / 2, x[4], y + half / 2),
        colour,
        1.2);
    canvas.rectangle(
        new Box(x[1], y - half, x[3] - x[1], THICKNESS),
        colour,
        "fill-opacity",
        "0.35",
        "stroke",
        colour);
    canvas.stroke(new Outline().segment(x[2], y - half, x[2], y + half), Canvas.INK, 2);
    if (withMarker) {
      row.series().style().drawMarker(canvas, x[2], y);
    }
  }
}
