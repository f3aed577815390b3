package io.permscape.report.page;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.permscape.api.Figure;
import io.permscape.report.charts.Drawing;
import io.permscape.report.print.Decimals;
import io.permscape.report.print.Label;
import io.permscape.report.print.PluginMarks;
import io.permscape.report.print.Printable;
import io.permscape.report.print.PrintedTable;
import io.permscape.results.RunRecord;
import io.permscape.results.StepResult;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** What the templates in src/main/jte show. They are compiled into this package by the build. */
public record Page(RunRecord run, PluginMarks labels, List<Step> steps) {
  /** One section of the page. */
  public record Step(
      StepResult result, Label analysis, List<Illustration> figures, List<PrintedTable> tables) {
    String id() {
      return Printable.of(result.id());
    }

    /** Tells whether the analysis's label would add anything to the id. */
    boolean namesAnalysis() {
      return !analysis.text().equals(id());
    }

    /** Returns the figures by the heading that they are folded under; those in view have none. */
    Map<String, List<Illustration>> figuresByFold() {
      Map<String, List<Illustration>> byFold = new LinkedHashMap<>(Map.of("", new ArrayList<>()));
      figures.forEach(
          one -> byFold.computeIfAbsent(one.figure().fold(), fold -> new ArrayList<>()).add(one));
      return byFold;
    }

    List<PrintedTable> answers() {
      return tables.stream().filter(table -> table.source().isAnswer()).toList();
    }

    /** Returns the other tables: those of raw data, or those that are printed. */
    List<PrintedTable> tables(boolean raw) {
      return tables.stream()
          .filter(table -> !table.source().isAnswer() && table.source().isDetail() == raw)
          .toList();
    }

    /** Returns the address of one of this step's files, relative to the page. */
    String link(String file) {
      return URLEncoder.encode(result.id(), StandardCharsets.UTF_8).replace("+", "%20")
          + "/"
          + file;
    }

    String seconds() {
      return Decimals.fixed(result.seconds(), result.seconds() < 10 ? 2 : 0);
    }
  }

  /** A figure, drawn for both widths of screen. */
  public record Illustration(Figure figure, Label title, Drawing wide, Drawing narrow) {}

  public String html() {
    StringOutput output = new StringOutput();
    templates().render("report.jte", this, output);
    return output.toString();
  }

  /** jte takes the thread's class loader, which under spark-submit or in a pool is not ours. */
  private static TemplateEngine templates() {
    Thread thread = Thread.currentThread();
    ClassLoader theirs = thread.getContextClassLoader();
    thread.setContextClassLoader(Page.class.getClassLoader());
    try {
      return TemplateEngine.createPrecompiled(
          null, ContentType.Html, null, Page.class.getPackageName());
    } finally {
      thread.setContextClassLoader(theirs);
    }
  }

  String finished() {
    return run.finished()
        .truncatedTo(ChronoUnit.SECONDS)
        .toString()
        .replace("T", " ")
        .replace("Z", " UTC");
  }

  Map<String, String> versions() {
    return new TreeMap<>(run.versions());
  }

  String experiment() {
    DumperOptions options = new DumperOptions();
    options.setDereferenceAliases(true);
    options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
    options.setWidth(100);
    return new Yaml(options)
        .dump(run.experiment())
        .lines()
        .map(Printable::of)
        .collect(Collectors.joining("\n"));
  }
}
