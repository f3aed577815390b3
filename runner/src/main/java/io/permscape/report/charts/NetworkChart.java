package io.permscape.report.charts;

import io.permscape.api.Figure;
import io.permscape.api.Figure.Link;
import io.permscape.api.Mark;
import io.permscape.report.print.Label;
import io.permscape.report.print.PluginMarks;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Nodes at the height of their values, and the links between them. However many there are, the
 * number drawn is bounded, which keeps the picture readable and its file small.
 */
final class NetworkChart {
  private static final int MOST_BRANCHES = 1200;
  private static final int MOST_OTHER_LINKS = 200;
  private static final int MOST_MARKERS = 2500;
  private static final int MOST_RINGS = 100;
  private static final double LARGEST_RADIUS = 8;
  private static final SeriesStyle GREY = new SeriesStyle("#9a9a9a", "none", Shape.CIRCLE, false);

  private final Figure figure;
  private final FigureSize layout;
  private final PluginMarks labels;
  private final List<Mark> nodes;
  private final LinkForest forest;
  private final double[] places;
  private final double[] radii;

  NetworkChart(Figure figure, FigureSize layout, PluginMarks labels) {
    this.figure = figure;
    this.layout = layout;
    this.labels = labels;
    nodes = figure.marks();
    forest = new LinkForest(figure);
    places = forest.places();
    // Where none stands out, all are small.
    double mean = nodes.stream().mapToDouble(node -> node.x() / nodes.size()).sum();
    double largest = Math.max(Double.MIN_NORMAL, Math.max(Range.ofX(nodes).max(), 4 * mean));
    double least = nodes.size() > 1000 ? 1 : nodes.size() > 100 ? 1.5 : 2.5;
    radii =
        nodes.stream()
            .mapToDouble(node -> LARGEST_RADIUS * Math.sqrt(Math.max(0, node.x()) / largest))
            .map(radius -> Math.max(least, radius * least / 2.5))
            .toArray();
  }

  Canvas draw(List<Series> all) {
    List<Mark> placed = new ArrayList<>();
    for (int node = 0; node < places.length; node++) {
      placed.add(Mark.point("", nodes.get(node).label(), places[node], nodes.get(node).y()));
    }
    return new NamedPlot(layout, labels, List.of())
        .draw(placed, layout.plotHeight() * 1.2, this::axes, (c, plot) -> paint(c, plot, all));
  }

  private Plot axes(double height, double spare) {
    return Plot.of(
        layout,
        height,
        ticks -> new Axis(Axis.Kind.CATEGORIES, 0, 1, List.of()),
        Axis.linear(Range.ofY(nodes).padded(spare), Plot.MOST_TICKS),
        labels.title(figure.xTitle()),
        labels.title(figure.yTitle()));
  }

  private void paint(Canvas canvas, Plot plot, List<Series> all) {
    List<Link> others = forest.others().stream().limit(MOST_OTHER_LINKS).toList();
    List<Link> branches = forest.branches().stream().limit(MOST_BRANCHES).toList();
    List<Integer> visible = visible(plot);
    lines(canvas, plot, others, "#777777", "0.2");
    for (Series series : all) {
      String name = series.marks().get(0).series();
      SeriesStyle style = name.isBlank() ? GREY : series.style();
      Predicate<Integer> own = node -> nodes.get(node).series().equals(name);
      List<Link> ownBranches = branches.stream().filter(link -> own.test(link.from())).toList();
      lines(canvas, plot, ownBranches, style.colour(), branches.size() > 500 ? "0.3" : "0.6");
      Outline markers = markers(plot, visible.stream().filter(own).toList(), style.shape(), 0);
      canvas.path(
          markers,
          style.hollow() ? Canvas.PAPER : style.colour(),
          "stroke",
          style.colour(),
          "stroke-width",
          "0.8");
    }
    List<Integer> ends = ends();
    List<Integer> ringed = ends.stream().limit(MOST_RINGS).toList();
    canvas.stroke(markers(plot, ringed, Shape.CIRCLE, 3), Canvas.INK, 1);
    Legend.MARKERS.draw(canvas, layout, all);
    int drawn = branches.size() + others.size();
    int links = forest.branches().size() + forest.others().size();
    if (drawn < links) {
      canvas.footnote(Label.plain("The lighter links are left out."));
    }
    if (nodes.size() > MOST_MARKERS) {
      canvas.footnote(Label.plain("In a crowd, the largest node stands for those close to it."));
    }
    if (ringed.size() < ends.size()) {
      canvas.footnote(
          Label.plain(
              "Of the %s nodes that no link leaves, the first %s have a ring."
                  .formatted(ends.size(), ringed.size())));
    }
  }

  /** Keeps the largest node of a series in each cell of a grid, as fine as keeps few enough. */
  private List<Integer> visible(Plot plot) {
    record Cell(String series, long column, long row) {}
    List<Integer> largestFirst =
        IntStream.range(0, nodes.size())
            .boxed()
            .sorted(Comparator.comparingDouble(node -> -nodes.get(node).x()))
            .toList();
    for (double side = 1; ; side *= 1.2) {
      Map<Cell, Integer> kept = new LinkedHashMap<>();
      for (int node : largestFirst) {
        long column = (long) (x(plot, node) / side);
        long row = (long) (y(plot, node) / side);
        kept.putIfAbsent(new Cell(nodes.get(node).series(), column, row), node);
      }
      if (kept.size() <= MOST_MARKERS || side > layout.width()) {
        return List.copyOf(kept.values());
      }
    }
  }

  /** Returns the nodes from which no link leads to another. */
  private List<Integer> ends() {
    BitSet left = new BitSet();
    Stream.concat(forest.branches().stream(), forest.others().stream())
        .forEach(link -> left.set(link.from()));
    return IntStream.range(0, nodes.size()).filter(node -> !left.get(node)).boxed().toList();
  }

  private void lines(Canvas canvas, Plot plot, List<Link> links, String colour, String opacity) {
    Outline lines = new Outline();
    for (Link link : links) {
      lines.segment(
          x(plot, link.from()), y(plot, link.from()), x(plot, link.to()), y(plot, link.to()));
    }
    canvas.path(lines, "none", "stroke", colour, "stroke-width", "0.7", "stroke-opacity", opacity);
  }

  private Outline markers(Plot plot, List<Integer> some, Shape shape, double margin) {
    Outline markers = new Outline();
    for (int node : some) {
      markers.move(x(plot, node), y(plot, node)).append(shape.around(radii[node] + margin));
    }
    return markers;
  }

  private double x(Plot plot, int node) {
    return plot.x(places[node]);
  }

  private double y(Plot plot, int node) {
    return plot.y(nodes.get(node).y());
  }
}
