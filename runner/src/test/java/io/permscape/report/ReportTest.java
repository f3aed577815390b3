package io.permscape.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Figure;
import io.permscape.api.Findings;
import io.permscape.api.Mark;
import io.permscape.api.Table;
import io.permscape.report.print.PluginMarks;
import io.permscape.report.print.Printable;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final Findings SMALL =
      Findings.builder()
          .sentence("Swap is best.")
          .note("Lee was left out.")
          .figure(
              Samples.figure(Figure.Kind.BARS, "scores")
                  .add(Mark.bar("", "swap", 1))
                  .add(Mark.bar("", Samples.PLUGIN, 2))
                  .build())
          .table(
              Table.builder("ranking", "Ranking", "operator", "score")
                  .row("swap", 1.0)
                  .mark()
                  .row(Samples.PLUGIN, 0.25)
                  .row("swap, " + Samples.PLUGIN, "")
                  .row(Samples.PLUGIN + "-2", -0.5)
                  .build())
          .table(Table.builder("runs", "Runs", "best").detail().row(987654).build())
          .build();

  @Test
  void everyFigureAndTableHasItsFile() {
    assertThat(Report.files(Samples.run(SMALL)))
        .containsOnlyKeys("report.html", "s1/scores.svg", "s1/ranking.tex", "s1/runs.tex");
  }

  @Test
  void aThreadWithAForeignClassLoaderStillFindsTheTemplates() {
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
    try {
      assertThat(Report.files(Samples.run(SMALL))).containsKey("report.html");
    } finally {
      thread.setContextClassLoader(usual);
    }
  }

  @Test
  void thePageLeadsWithTheFindingsAndEndsWithHowItWasMade() {
    assertThat(page(SMALL).select("main").text())
        .startsWith("Findings")
        .containsSubsequence(
            "Swap is best.",
            "Lee was left out.",
            "Figure 1. The scores. How to read it.",
            "Table 1. Ranking.",
            "name: sample",
            "4711",
            "9.8.7",
            "sample.jar",
            "c0ffee");
  }

  @Test
  void rawDataIsLinkedAndNotPrinted() {
    Document page = page(SMALL);

    assertThat(page.select(".raw a").attr("href")).isEqualTo("s1/runs.csv");
    assertThat(page.text()).doesNotContain("987654");
  }

  @Test
  void anAnswerLeadsThePageAndTheDetailIsFoldedAway() {
    Figure inView = SMALL.figures().get(0);
    Document page =
        page(
            Findings.builder()
                .figure(inView.copy("other", "Other").fold("More").build())
                .figure(inView)
                .table(SMALL.table("ranking"))
                .table(
                    Table.builder("top", "Top", "p_holm")
                        .headings(List.of("doubt"))
                        .answer()
                        .row(7)
                        .build())
                .build());

    assertThat(page.select("#findings table").text()).isEqualTo("doubt 7");
    assertThat(page.select("#step-s1 > figure figcaption").text())
        .startsWith("Figure 1. The scores");
    assertThat(page.select("#step-s1 details:not([open]) summary").eachText())
        .containsExactly("More", "Table: Ranking");
  }

  @Test
  void roundingNoiseIsPrintedAsZeroButATableOfTinyNumbersKeepsThem() {
    Table noisy =
        Table.builder("a", "A", "x", "y", "p")
            .row(0.5, -4.04e-25, 1e-30)
            .row(1.5, 0.0, 1e-8)
            .build();
    Table tiny = Table.builder("b", "B", "x").row(-4.04e-25).build();

    assertThat(page(Findings.builder().table(noisy).table(tiny).build()).select("td").eachText())
        .containsExactly("0.500", "0.000", "<0.001", "1.500", "0.000", "<0.001", "−4.04e−25");
  }

  @Test
  void markedRowsStandOut() {
    assertThat(page(SMALL).select("tr.marked").eachText()).containsExactly("swap 1.000");
  }

  @Test
  void whatCameFromAPluginIsMarkedAndNothingElse() {
    Map<String, byte[]> files = Report.files(Samples.run(SMALL));

    assertThat(page(SMALL).select("td .plugin").eachText()).containsExactly("first-difference†");
    assertThat(page(SMALL).select("td").eachText())
        .contains("swap, first-difference†", "first-difference-2");
    assertThat(Samples.text(files, "s1/scores.svg"))
        .contains(">first-difference†<", ">swap<", "† from a plugin");
    assertThat(Samples.text(files, "s1/ranking.tex"))
        .contains("first-difference$^\\dagger$ &", "first-difference-2 &", "from a plugin");
    assertThat(Samples.text(files, "s1/runs.tex")).doesNotContain("from a plugin");
  }

  @Test
  void aPluginIsMarkedWhereATitleNamesIt() {
    PluginMarks labels = new PluginMarks(Set.of("lee", "f(a=1, b=2)"));

    assertThat(labels.title("lee: sleet, lee-2, f(a=1, b=2), lee").text())
        .isEqualTo("lee†: sleet, lee-2, f(a=1, b=2)†, lee†");
    assertThat(labels.title("lee distance").text()).isEqualTo("lee† distance");
    assertThat(labels.of("lee distance").hasDagger()).isFalse();
  }

  @Test
  void rowsThatShareTheirFirstCellFormAGroup() {
    Table.Builder table = Table.builder("t", "T", "landscape", "n");
    List.of("a", "a", "b", "c", "d", "d").forEach(name -> table.row(name, 1));

    assertThat(page(Findings.builder().table(table.build()).build()).select("tr.group").eachText())
        .containsExactly("b 1", "d 1");
  }

  @Test
  void markupInAnyTextStaysTextInThePage() {
    Map<String, byte[]> files =
        Report.files(Samples.run(Samples.AWKWARD.get(0), Samples.awkward()));
    Document page = Jsoup.parse(Samples.text(files, Report.PAGE));
    List<String> shown = Samples.AWKWARD.stream().map(Printable::of).toList();

    assertThat(page.select("script, img, [onerror]")).isEmpty();
    assertThat(page.select("h1").text()).isEqualTo("<script>alert(1)</script>");
    assertThat(page.select("#findings li").eachText()).isEqualTo(shown);
    assertThat(page.select("td").eachText()).containsAll(shown);
    assertThat(page.select("th").eachText()).containsAll(shown);
    assertThat(page.select("svg text").eachText())
        .contains("50%_a&b", "=1+1", "<script>alert(1)</script>", "расстояние");
  }

  @Test
  void controlCharactersAreSpeltOut() {
    assertThat(Printable.of("a\u0007\0\tb\r\n\u202E\uD800😀\uFFFF"))
        .isEqualTo("a[U+0007][U+0000] b  [U+202E][U+D800]😀[U+FFFF]");
  }

  @Test
  void everyFigureIsWellFormedXmlThatHoldsItsLabelsAsText() throws Exception {
    Map<String, byte[]> files = Report.files(Samples.run(Samples.awkward()));
    for (Figure.Kind kind : Figure.Kind.values()) {
      org.w3c.dom.Document svg =
          DocumentBuilderFactory.newDefaultNSInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(files.get("s1/" + Samples.name(kind) + ".svg")));

      assertThat(svg.getDocumentElement().getNamespaceURI())
          .isEqualTo("http://www.w3.org/2000/svg");
      assertThat(svg.getElementsByTagName("script").getLength()).isZero();
      assertThat(svg.getDocumentElement().getTextContent().lines())
          .contains("<script>alert(1)</script>", "50%_a&b", "=1+1", "]]> &amp; <!--", "距離の尺度 😀");
    }
  }

  @Test
  void aVeryLongTableIsCutAndSaysSo() {
    Table.Builder table = Table.builder("many", "Many", "n");
    for (int i = 1; i <= 1500; i++) {
      table.row(i);
    }
    Document page = page(Findings.builder().table(table.build()).build());

    assertThat(page.select("tbody tr")).hasSize(1000);
    assertThat(page.text()).contains("first 1000 of 1500 rows; many.csv has them all");
  }

  @Test
  void theFilesDoNotDependOnTheLocale() {
    Map<String, byte[]> expected = Report.files(Samples.run(SMALL, Samples.awkward()));
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      Report.files(Samples.run(SMALL, Samples.awkward()))
          .forEach((path, bytes) -> assertThat(bytes).as(path).isEqualTo(expected.get(path)));
    } finally {
      Locale.setDefault(before);
    }
  }

  private static Document page(Findings findings) {
    return Jsoup.parse(Samples.text(Report.files(Samples.run(findings)), Report.PAGE));
  }
}
