package io.permscape.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.results.RunRecord;
import io.permscape.results.StoredRun;
import io.permscape.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowserIT {
  private static final int WIDE = 1280;
  private static final int NARROW = 360;

  private static Browser browser;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    browser = Browser.start();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void aStudyIsDrawnCleanlyByARuntimeWithNoGraphics() throws IOException {
    Path study =
        Files.writeString(
            folder.resolve("study.yaml"),
            """
            landscapes:
              "<script>50%_a&b": {type: haystack, metric: lee, size: 8, noise: 0.5}
            steps:
              - {id: classes, analysis: metric-pca, size: 7, samples: all, footprint-size: 20}
              - {id: correlation, analysis: fdc, samples: 500}
              - {id: race, analysis: operator-comparison, runs: 3, generations: 100, population: 10}
              - {id: diagnosis, analysis: diagnosis, budget: 0.01}
            """);
    Path out = folder.resolve("out");
    // With no java.desktop there is no AWT, and so no font.
    List<String> bare = List.of("--limit-modules", "java.base,java.logging,java.xml,java.sql");

    Cli.Output output =
        Cli.finish(Cli.process(bare, "run", study.toString(), "--out", out.toString()));

    assertThat(output.exit()).as(output.err()).isZero();
    assertClean(out.resolve(Report.PAGE), StoredRun.read(out));
  }

  @Test
  void theQuickstartOpensShortAndInWords() throws IOException {
    String quickstart = Cli.ROOT.resolve("examples/quickstart.yaml").toString();
    assertThat(Cli.run("run", quickstart, "--out", folder.toString()).exit()).isZero();

    assertThat(browser.faults(folder.resolve(Report.PAGE), NARROW)).isEmpty();
    assertThat(browser.faults(folder.resolve(Report.PAGE), WIDE)).isEmpty();
    assertThat(browser.height()).isLessThan(6000);
    assertThat(Jsoup.parse(folder.resolve(Report.PAGE)).select("th, td, li, figcaption").text())
        .doesNotContainPattern("_|\\de[-−]\\d|differs from the prediction");
  }

  @Test
  void crowdedAwkwardAndDegenerateFindingsAreDrawnCleanly() throws IOException {
    RunRecord run = Samples.everything();
    assertClean(Files.write(folder.resolve(Report.PAGE), Report.files(run).get(Report.PAGE)), run);
  }

  @Test
  void labelsKeepTheirPlacesInAWiderFont() throws IOException {
    RunRecord run = Samples.run(Samples.crowded());
    String page = Samples.text(Report.files(run), Report.PAGE);
    String monospaced =
        page.replace("</style>", "text { font-family: 'Liberation Mono', monospace; }</style>");
    assertClean(Files.writeString(folder.resolve(Report.PAGE), monospaced), run);
  }

  @Test
  void theInspectionFindsEveryKindOfFault() throws IOException {
    String faulty =
        """
        <!DOCTYPE html><script>undefinedFunction()</script><img src="missing.png">
        <figure class="chart"><svg width="3000" height="80" viewBox="0 0 3000 80"><title>bad</title>
        <text x="10" y="20">one</text><text x="15" y="25">two</text><text x="-9" y="60">edge</text>
        <text x="200" y="20" font-size="5">speck</text></svg></figure>
        """;
    String faults =
        String.join(
            "\n", browser.faults(Files.writeString(folder.resolve("bad.html"), faulty), WIDE));

    assertThat(faults)
        .contains("scrolls sideways", "is not drawn", "\"two\" overlaps \"one\"")
        .contains("\"edge\" is cut off", "\"speck\" is too small", "undefinedFunction")
        .containsPattern("request: .*missing.png");
  }

  private static void assertClean(Path page, RunRecord run) throws IOException {
    int figures = run.steps().stream().mapToInt(step -> step.findings().figures().size()).sum();
    for (int width : new int[] {WIDE, NARROW}) {
      assertThat(browser.faults(page, width)).as("faults at %d pixels", width).isEmpty();
      assertThat(browser.count("figure.chart")).isPositive().isEqualTo(figures);
    }
  }
}
