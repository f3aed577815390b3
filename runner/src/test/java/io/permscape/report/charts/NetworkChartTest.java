package io.permscape.report.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.permscape.api.Figure;
import io.permscape.api.Mark;
import io.permscape.report.Samples;
import io.permscape.report.print.PluginMarks;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkChartTest {
  @Test
  void eachNodeIsCentredOnThoseOfItsSeriesWhoseHeaviestLinkLeadsToIt() {
    Figure.Builder figure = Samples.figure(Figure.Kind.NETWORK, "f");
    Stream.of("a", "b", "a", "a", "b").forEach(series -> figure.add(Mark.node(series, "", 1, 0)));
    figure.link(2, 0, 1).link(3, 2, 1).link(3, 0, 2).link(4, 0, 9).link(4, 1, 1);

    double[] places = new LinkForest(figure.build()).places();

    assertThat(places[2]).isNotEqualTo(places[3]);
    assertThat(places[0]).isCloseTo((places[2] + places[3]) / 2, within(1e-12));
    assertThat(places[4]).isEqualTo(places[1]).isGreaterThan(Math.max(places[2], places[3]));
  }

  @Test
  void cyclesLoopsAndALongChainAllGetPlaces() {
    Figure.Builder figure = Samples.figure(Figure.Kind.NETWORK, "f");
    int count = 50_000;
    for (int node = 0; node < count; node++) {
      figure.add(Mark.node("", "", 1, node)).link(node, (node + 1) % count, 1).link(node, node, 2);
    }

    assertThat(Arrays.stream(new LinkForest(figure.build()).places()).distinct().toArray())
        .containsExactly(new double[] {0.5}, within(1e-12));
  }

  @Test
  void aHigherValueIsDrawnHigherAndOnlyTheNodeThatNoLinkLeavesHasARing() {
    Figure.Builder figure = Samples.figure(Figure.Kind.NETWORK, "f");
    figure.add(Mark.node("s", "top", 1, 9)).add(Mark.node("s", "bottom", 1, 2)).link(0, 1, 1);

    Document svg = Jsoup.parse(draw(figure.build()), Parser.xmlParser());

    String[] link =
        svg.selectFirst("path[stroke-opacity]").attr("d").substring(1).split("[ L]", -1);
    assertThat(Double.parseDouble(link[1])).isLessThan(Double.parseDouble(link[3]));
    assertThat(svg.selectFirst("path[stroke=" + Canvas.INK + "]").attr("d"))
        .startsWith("M" + link[2] + " " + link[3])
        .containsOnlyOnce("M");
    assertThat(svg.select("text").eachText()).contains("top", "bottom", "s");
  }

  @ParameterizedTest
  @ValueSource(ints = {10_000, 50_000})
  void aLargeNetworkIsThinnedToASmallFileAndSaysSo(int count) {
    String svg = draw(Samples.network(count));

    assertThat(svg.length()).isLessThan(250_000);
    assertThat(Pattern.compile("z").matcher(svg).results().count()).isBetween(1000L, 2700L);
    assertThat(svg).contains("lighter links are left out", "largest node stands for");
  }

  private static String draw(Figure figure) {
    return new Charts(new PluginMarks(Set.of()), new SeriesStyles(List.of(figure)))
        .draw(figure, FigureSize.WIDE)
        .svg();
  }
}
