package io.permscape.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.permscape.api.Figure;
import io.permscape.api.Table;
import io.permscape.report.charts.Charts;
import io.permscape.report.charts.FigureSize;
import io.permscape.report.charts.SeriesStyles;
import io.permscape.report.latex.LatexTable;
import io.permscape.report.page.Page;
import io.permscape.report.print.PluginMarks;
import io.permscape.report.print.PrintedTable;
import io.permscape.results.RunRecord;
import io.permscape.results.StepResult;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The files of a run that are made for people to read. */
public final class Report {
  /** The name of the page in the output folder. */
  public static final String PAGE = "report.html";

  private Report() {}

  /**
   * Returns the page, {@code STEP/NAME.svg} for each figure and {@code STEP/NAME.tex} for each
   * table, by their paths in the output folder. The same run gives the same bytes.
   */
  public static Map<String, byte[]> files(RunRecord run) {
    PluginMarks labels = new PluginMarks(run.pluginLabels());
    List<Figure> allFigures =
        run.steps().stream().flatMap(step -> step.findings().figures().stream()).toList();
    Charts charts = new Charts(labels, new SeriesStyles(allFigures));

    Iterator<Page.Illustration> drawn =
        allFigures.parallelStream()
            .map(
                figure ->
                    new Page.Illustration(
                        figure,
                        labels.title(figure.title()),
                        charts.draw(figure, FigureSize.WIDE),
                        charts.draw(figure, FigureSize.NARROW)))
            .toList()
            .iterator();

    Map<String, byte[]> files = new LinkedHashMap<>();
    List<Page.Step> steps = new ArrayList<>();
    for (StepResult step : run.steps()) {
      List<Page.Illustration> illustrations = new ArrayList<>();
      for (Figure figure : step.findings().figures()) {
        Page.Illustration illustration = drawn.next();
        illustrations.add(illustration);
        files.put(
            step.id() + "/" + figure.name() + ".svg", illustration.wide().file().getBytes(UTF_8));
      }
      List<PrintedTable> tables = new ArrayList<>();
      for (Table table : step.findings().tables()) {
        PrintedTable printed = PrintedTable.of(table, labels);
        tables.add(printed);
        files.put(
            step.id() + "/" + table.name() + ".tex",
            new LatexTable(step.id(), printed).source().getBytes(UTF_8));
      }
      steps.add(new Page.Step(step, labels.of(step.analysis()), illustrations, tables));
    }
    files.put(PAGE, new Page(run, labels, steps).html().getBytes(UTF_8));
    return files;
  }
}
