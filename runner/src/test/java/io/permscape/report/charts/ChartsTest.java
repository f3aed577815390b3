package io.permscape.report.charts;

import static io.permscape.api.Figure.Kind.BARS;
import static io.permscape.api.Figure.Kind.HEAT_MAP;
import static io.permscape.api.Figure.Kind.LINES;
import static io.permscape.api.Figure.Kind.POINTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.permscape.api.Figure;
import io.permscape.api.Mark;
import io.permscape.report.Samples;
import io.permscape.report.print.Label;
import io.permscape.report.print.PluginMarks;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

class ChartsTest {
  @Test
  void aCurveAndItsBandPassWhereTheAxesSay() {
    Figure.Builder figure = Samples.figure(LINES, "f").logX();
    figure.add(Mark.point("", 1000, 30).within(25, 35));
    figure.add(Mark.point("", 1, 50).within(45, 50));
    figure.add(Mark.point("", 100, 40).within(35, 45));
    Document svg = draw(figure.build());

    double[] curve = numbers(svg.selectFirst("path[stroke-dasharray]"));
    double[] band = numbers(svg.selectFirst("path[fill-opacity]"));
    assertThat(curve)
        .containsExactly(
            new double[] {
              x(svg, "1"), y(svg, "50"), x(svg, "100"), y(svg, "40"), x(svg, "1000"), y(svg, "30")
            },
            within(1.0));
    assertThat(curve[2] - curve[0]).isCloseTo(2 * (curve[4] - curve[2]), within(0.3));
    assertThat(curve[1]).isLessThan(curve[3]);
    assertThat(new double[] {band[3], band[9]})
        .containsExactly(new double[] {y(svg, "45"), y(svg, "35")}, within(1.0));
  }

  @Test
  void barsRunFromZeroToTheirValuesWhetherTheyStandOrLie() {
    Figure.Builder figure =
        Samples.figure(BARS, "f").add(Mark.bar("", "a", -2)).add(Mark.bar("", "b", 4));
    Document standing = draw(figure.build());
    IntStream.range(0, 9).forEach(i -> figure.add(Mark.bar("", "a rather long category " + i, 1)));
    Document lying = draw(figure.build());

    double[] bar = numbers(standing.selectFirst("path[fill-opacity]"));
    assertThat(new double[] {bar[1], bar[5]})
        .containsExactly(new double[] {y(standing, "0"), y(standing, "−2")}, within(1.0));
    bar = numbers(lying.selectFirst("path[fill-opacity]"));
    assertThat(new double[] {bar[0], bar[4]})
        .containsExactly(new double[] {x(lying, "0"), x(lying, "−2")}, within(1.0));
  }

  @Test
  void aBoxSpansTheQuartilesAndALevelLineWidensItsAxis() {
    Figure.Builder figure = Samples.figure(Figure.Kind.BOXES, "f").line("optimum", 0, 0);
    IntStream.of(9, 3, 2, 7, 5, 6, 4, 8, 10).forEach(value -> figure.add(Mark.bar("", "a", value)));
    Document svg = draw(figure.build());
    Element box = svg.selectFirst("rect[fill-opacity]");

    assertThat(Double.valueOf(box.attr("x"))).isCloseTo(x(svg, "4"), within(1.0));
    assertThat(Double.valueOf(box.attr("width"))).isCloseTo(x(svg, "8") - x(svg, "4"), within(1.0));
    assertThat(numbers(box.nextElementSibling())[0]).isCloseTo(x(svg, "6"), within(1.0));
    assertThat(numbers(box.previousElementSibling())[6]).isCloseTo(x(svg, "10"), within(1.0));
    assertThat(numbers(svg.selectFirst("path[stroke-dasharray]"))[0])
        .isCloseTo(x(svg, "0"), within(1.0));
  }

  @Test
  void aSlopingLineEndsWhereItLeavesThePlot() {
    Document svg =
        draw(
            Samples.figure(POINTS, "f")
                .add(Mark.point("", 10, 100))
                .add(Mark.point("", 20, 200))
                .line("fit", -150, 20)
                .build());
    double[] line = numbers(svg.selectFirst("path[stroke-dasharray]"));
    double share = (x(svg, "16") - line[0]) / (line[2] - line[0]);

    assertThat(line[1] + share * (line[3] - line[1]))
        .isCloseTo((y(svg, "160") + y(svg, "180")) / 2, within(1.0));
    assertThat(line[0]).isBetween(x(svg, "12"), x(svg, "14"));
  }

  @Test
  void aRouteKeepsItsOrderAndItsShape() {
    Figure.Builder figure = Samples.figure(Figure.Kind.ROUTES, "f");
    figure.add(Mark.point("", 30, 0)).add(Mark.point("", 0, 0)).add(Mark.point("", 0, 90));
    double[] route = numbers(draw(figure.build()).selectFirst("path[stroke-width=1.5]"));

    assertThat(route[3] - route[5]).isPositive().isCloseTo(3 * (route[0] - route[2]), within(1.0));
  }

  @Test
  void aSpanLiesInItsRowUnderItsName() {
    Figure.Builder figure = Samples.figure(Figure.Kind.GANTT, "f");
    figure.add(Mark.span("job A", "saw", 0, 40)).add(Mark.span("job B", "drill", 40, 80));
    Document svg = draw(figure.build());

    assertThat(x(svg, "job B")).isCloseTo(x(svg, "60"), within(1.0));
    assertThat(y(svg, "job B")).isCloseTo(y(svg, "drill"), within(1.5));
    assertThat(numbers(svg.selectFirst("path[fill-opacity]"))[2])
        .isCloseTo(x(svg, "40"), within(1.0));
  }

  @Test
  void aCellShowsItsValueInItsRowAndColumn() {
    Document svg =
        draw(
            Samples.figure(HEAT_MAP, "f")
                .add(Mark.cell("r1", "c1", 0.914))
                .add(Mark.cell("r2", "c2", -0.366))
                .add(Mark.cell("r2", "c1", 0.12))
                .build());

    assertThat(x(svg, "−0.37")).isCloseTo(x(svg, "c2"), within(1.0));
    assertThat(y(svg, "−0.37")).isCloseTo(y(svg, "r2"), within(1.0));
    assertThat(x(svg, "0.91")).isCloseTo(x(svg, "c1"), within(1.0));
    assertThat(y(svg, "0.91")).isCloseTo(y(svg, "r1"), within(1.0));
  }

  @Test
  void curvesAreNamedInTheOrderOfTheirEnds() {
    Figure.Builder figure = Samples.figure(LINES, "f");
    figure.add(Mark.point("middle", 1, 9)).add(Mark.point("middle", 2, 1.01));
    figure.add(Mark.point("low", 1, 5)).add(Mark.point("low", 2, 1));
    figure.add(Mark.point("high", 2, 8)).add(Mark.point("high", 1, 0));
    Document svg = draw(figure.build());

    assertThat(y(svg, "high")).isCloseTo(y(svg, "8"), within(1.0));
    assertThat(y(svg, "low") - y(svg, "middle")).isBetween(15.0, 17.0);
  }

  @Test
  void oneOutlierDoesNotBleachAHeatMap() {
    List<Double> usual = IntStream.rangeClosed(1, 40).mapToObj(i -> Math.min(1, i / 30.0)).toList();
    ColourScale plain = new ColourScale(usual);
    ColourScale withOutlier =
        new ColourScale(Stream.concat(usual.stream(), Stream.of(9.0)).toList());

    assertThat(withOutlier.fill(0.5)).isEqualTo(plain.fill(0.5)).isNotEqualTo(plain.fill(0.1));
    assertThat(withOutlier.fill(9)).isEqualTo(plain.fill(1));
  }

  @Test
  void thirtyNamesOnOneSpotAreAllDrawn() {
    Figure.Builder figure = Samples.figure(POINTS, "f");
    List<String> names = IntStream.range(0, 30).mapToObj(i -> "metric-" + i).toList();
    names.forEach(name -> figure.add(Mark.point("", name, 1, 1)));

    assertThat(draw(figure.build()).select("text").eachText()).containsAll(names);
  }

  @Test
  void pointsTooManyToNameAreDrawnWithANote() {
    Figure.Builder figure = Samples.figure(POINTS, "f");
    IntStream.range(0, 400).forEach(i -> figure.add(Mark.point("", "name-" + i, i, i % 7)));

    assertThat(draw(figure.build()).text())
        .contains("400 points are too many")
        .doesNotContain("name-");
  }

  @Test
  void anEmptyFigureSaysSo() {
    for (Figure.Kind kind : Figure.Kind.values()) {
      assertThat(draw(Samples.figure(kind, "f").build()).select("text").eachText())
          .containsExactly("No data");
    }
  }

  @Test
  void singleConstantAndExtremeValuesAreDrawnInsideLabelledAxes() {
    for (Figure figure : Samples.degenerate().figures()) {
      if (figure.kind() == HEAT_MAP || figure.marks().isEmpty()) {
        continue;
      }
      Plot plot = Plot.numeric(figure, FigureSize.WIDE, new PluginMarks(Set.of()), 300, 0.04);
      for (Mark mark : figure.marks()) {
        assertThat(plot.xAxis().share(mark.x())).as(figure.name()).isBetween(0.0, 1.0);
        assertThat(plot.yAxis().share(mark.y())).as(figure.name()).isBetween(0.0, 1.0);
      }
      assertThat(plot.xAxis().labels())
          .as(figure.name())
          .hasSizeGreaterThan(1)
          .doesNotHaveDuplicates();
      assertThat(plot.yAxis().labels())
          .as(figure.name())
          .hasSizeGreaterThan(1)
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void everyTickIsLabelledWithItsOwnValue() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      double low = Math.pow(10, random.nextDouble(-14, 14));
      Range range = new Range(low, low * (1 + Math.pow(10, random.nextDouble(-6, 9))), false);
      Range negative = new Range(-range.max(), -range.min(), false);
      for (Axis axis : List.of(Axis.linear(negative, 9), Axis.logarithmic(range, 9))) {
        assertThat(axis.ticks()).hasSizeBetween(2, 10);
        for (Axis.Tick tick : axis.ticks()) {
          String label = tick.label().lines().get(0).replace("−", "-").replace(",", "");
          assertThat(Double.parseDouble(label)).isEqualTo(tick.value());
          assertThat(axis.share(tick.value())).isBetween(-1e-6, 1 + 1e-6);
        }
      }
    }
  }

  @Test
  void tenCurvesDifferInColourInDashAndInMarker() {
    List<SeriesStyle> ten = IntStream.range(0, 10).mapToObj(SeriesStyle::number).toList();

    assertThat(ten).extracting(SeriesStyle::colour).doesNotHaveDuplicates();
    assertThat(ten).extracting(SeriesStyle::dash).doesNotHaveDuplicates();
    assertThat(ten)
        .extracting(style -> style.shape() + " " + style.hollow())
        .doesNotHaveDuplicates();
  }

  @Test
  void aHundredCurvesDifferWithNoColourAtAll() {
    assertThat(IntStream.range(0, 100).mapToObj(SeriesStyle::number))
        .extracting(style -> style.dash() + style.shape() + style.hollow())
        .doesNotHaveDuplicates();
  }

  @Test
  void aSeriesKeepsItsStyleAndNeverSharesItWithinAFigure() {
    List<Figure> figures =
        List.of(curves("a", "b"), curves("c", "d"), curves("c", "a", "e"), curves("d", "b"));
    SeriesStyles styles = new SeriesStyles(figures);
    Charts charts = new Charts(new PluginMarks(Set.of()), styles);

    for (Figure figure : figures) {
      Document svg = Jsoup.parse(charts.draw(figure, FigureSize.WIDE).svg(), Parser.xmlParser());
      List<String> colours =
          figure.marks().stream().map(m -> styles.of(m.series()).colour()).toList();
      assertThat(colours).doesNotHaveDuplicates();
      assertThat(svg.select("path[stroke-dasharray]").eachAttr("stroke")).containsSequence(colours);
    }
  }

  @Test
  void wrappingLosesNoCharacterAndKeepsToTheWidth() {
    for (String text :
        List.of("W".repeat(90), "minimised(metric=kendall-tau, over=rotation)", "😀".repeat(30))) {
      TextBlock block = TextBlock.of(Label.plain(text), 12, 100);

      assertThat(block.width()).isLessThanOrEqualTo(100);
      assertThat(String.join("", block.lines())).isEqualToIgnoringWhitespace(text);
    }
  }

  private static Figure curves(String... names) {
    Figure.Builder figure = Samples.figure(LINES, "f");
    Arrays.stream(names).forEach(name -> figure.add(Mark.point(name, 1, 1)));
    return figure.build();
  }

  private static Document draw(Figure figure) {
    Charts charts = new Charts(new PluginMarks(Set.of()), new SeriesStyles(List.of(figure)));
    return Jsoup.parse(charts.draw(figure, FigureSize.WIDE).svg(), Parser.xmlParser());
  }

  private static double[] numbers(Element path) {
    return Arrays.stream(path.attr("d").substring(1).split("[ MLz]"))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** Returns the middle of a label, from left to right. */
  private static double x(Document svg, String text) {
    Element label = label(svg, text);
    return Double.parseDouble(label.attr("x")) + Double.parseDouble(label.attr("textLength")) / 2;
  }

  /** Returns the middle of a label's digits, which is about 4 pixels above its baseline. */
  private static double y(Document svg, String text) {
    return Double.parseDouble(label(svg, text).attr("y")) - 4;
  }

  private static Element label(Document svg, String text) {
    return svg.select("text").stream().filter(e -> e.text().equals(text)).findFirst().orElseThrow();
  }
}
