package io.permscape.report;

import static io.permscape.api.Figure.Kind.BARS;
import static io.permscape.api.Figure.Kind.HEAT_MAP;
import static io.permscape.api.Figure.Kind.LINES;
import static io.permscape.api.Figure.Kind.POINTS;

import io.permscape.api.Figure;
import io.permscape.api.Findings;
import io.permscape.api.Mark;
import io.permscape.api.Table;
import io.permscape.results.InputRecord;
import io.permscape.results.PluginRecord;
import io.permscape.results.RunRecord;
import io.permscape.results.StepResult;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Made-up findings that are hard to print. */
public final class Samples {
  public static final String PLUGIN = "first-difference";

  public static final List<String> AWKWARD =
      List.of(
          "<script>alert(1)</script>",
          "50%_a&b",
          "=1+1",
          "\"><img src=x onerror='alert(1)'>",
          "]]> &amp; <!--",
          "\\input{x} $#^~ a--b",
          "[1]*",
          "*star",
          "bell\u0007 nul\0 \u202Eflip \uD800",
          "Größe café ą «x» α ≤ β",
          "расстояние",
          "距離の尺度 😀",
          "مسافة");

  private Samples() {}

  public static RunRecord run(Findings... steps) {
    return run("sample", steps);
  }

  public static RunRecord run(String name, Findings... steps) {
    List<StepResult> results = new ArrayList<>();
    for (Findings findings : steps) {
      results.add(new StepResult("s" + (results.size() + 1), "made-up", findings, 1.5));
    }
    return new RunRecord(
        name,
        4711,
        Map.of("name", name),
        List.of(new InputRecord(name, Map.of("file", name, name, name), List.of(name))),
        Map.of("permscape", "9.8.7"),
        List.of(new PluginRecord(name + ".jar", false, "c0ffee".repeat(11), List.of(PLUGIN))),
        Set.of(PLUGIN),
        Instant.EPOCH,
        Instant.EPOCH.plusSeconds(3),
        results);
  }

  public static String text(Map<String, byte[]> files, String path) {
    return new String(files.get(path), StandardCharsets.UTF_8);
  }

  public static RunRecord everything() {
    return run(AWKWARD.get(0), crowded(), awkward(), degenerate());
  }

  /** Thirty metrics with long names, in every kind of figure, and long and wide tables. */
  public static Findings crowded() {
    Random random = new Random(1);
    List<String> names = new ArrayList<>(List.of(PLUGIN, "W".repeat(60)));
    while (names.size() < 30) {
      int i = names.size();
      names.add(
          i % 5 == 0
              ? "minimised(metric=weighted-kendall-tau, over=rotations-" + i + ")"
              : "squared-deviation-" + i);
    }
    Figure.Builder heat = figure(HEAT_MAP, "heat");
    Figure.Builder map = figure(POINTS, "map");
    Figure.Builder heap = figure(POINTS, "heap");
    Figure.Builder bars = figure(BARS, "bars");
    List<String> columns = new ArrayList<>(List.of("metric"));
    columns.addAll(names);
    Table.Builder wide = Table.builder("wide", "Wide", columns);
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      List<Object> row = new ArrayList<>(List.of(name));
      for (String other : names) {
        double value = 2 * random.nextDouble() - 1;
        heat.add(Mark.cell(name, other, value));
        row.add(value);
      }
      wide.row(row);
      map.add(Mark.point("class " + i % 4, name, i % 4 + random.nextGaussian() / 20, i % 2));
      heap.add(Mark.point("", name, 1, 1));
      bars.add(Mark.bar("", name, i - 8).within(i - 9, i - 7));
    }
    Figure.Builder curves = figure(LINES, "curves").logX();
    Figure.Builder groups = figure(BARS, "groups");
    Table.Builder tall = Table.builder("long", "Long", "operator", "generation", "mean", "remark");
    for (int s = 0; s < 14; s++) {
      String name = s == 0 ? PLUGIN : "operator-" + s;
      for (int generation = 1; generation <= 10_000; generation *= 10) {
        double cost = 50_000 / (1 + Math.sqrt(generation) * (s + 1) / 150);
        curves.add(Mark.point(name, generation, cost).within(cost - 600, cost + 600));
        tall.row(name, generation, cost, s % 6 == 0 ? "a remark that goes on ".repeat(5) : "");
      }
      tall.mark();
      groups.add(Mark.bar("series " + s % 4, "group " + s / 4, s + 1).within(s + 0.5, s + 1.5));
    }
    Figure.Builder cloud = figure(POINTS, "cloud");
    for (int i = 0; i < 1000; i++) {
      double x = random.nextGaussian();
      cloud.add(Mark.point("cloud " + i % 2, x, x * (i % 2) + random.nextGaussian()));
    }
    Findings.Builder findings = Findings.builder().sentence("It is crowded.").note("A caveat.");
    List.of(heat, map, heap, bars, curves, groups, cloud).forEach(f -> findings.figure(f.build()));
    return findings.figure(network(2000)).table(wide.build()).table(tall.build()).build();
  }

  /** Eight funnels, in which each node has two links to earlier and better ones. */
  public static Figure network(int count) {
    Random random = new Random(1);
    Figure.Builder figure = figure(Figure.Kind.NETWORK, "network");
    for (int node = 0; node < count; node++) {
      figure.add(Mark.node("funnel " + node % 8, "", random.nextInt(100), Math.sqrt(node)));
      if (node >= 8) {
        figure
            .link(node, node % 8 + 8 * random.nextInt(node / 8), 2)
            .link(node, random.nextInt(node), 1);
      }
    }
    return figure.build();
  }

  /** Text that is markup somewhere, in every place that takes text. */
  public static Findings awkward() {
    String all = String.join(" ", AWKWARD);
    Findings.Builder findings = Findings.builder();
    for (Figure.Kind kind : Figure.Kind.values()) {
      Figure.Builder figure = Figure.builder(kind, name(kind), all).caption(all).axes(all, all);
      for (int i = 0; i < AWKWARD.size(); i++) {
        figure.add(Mark.point(AWKWARD.get(i), AWKWARD.get(i), i, i % 5).within(i % 5, 9));
      }
      if (kind == LINES || kind == POINTS || kind == Figure.Kind.BOXES) {
        figure.line(all, 2, 0).fold(all);
      }
      findings.figure(figure.build());
    }
    Table.Builder rows = Table.builder("rows", all, "label", "again", "value").caption(all);
    for (String text : AWKWARD) {
      findings.sentence(text).note(text);
      rows.row(text, text, -1.5);
    }
    Table columns =
        Table.builder("columns", "Columns", AWKWARD).row(AWKWARD).mark().answer().build();
    return findings.table(rows.build()).table(columns).build();
  }

  /** No data, one point, constants, and numbers at the limits of a double. */
  public static Findings degenerate() {
    List<double[]> cases =
        List.of(
            new double[] {},
            new double[] {0},
            new double[] {7.25, 7.25, 7.25},
            new double[] {-3, -2},
            new double[] {1e15, 1e15 + 1000},
            new double[] {1e-12, 3e-12},
            new double[] {Double.MIN_VALUE, 0},
            new double[] {-Double.MAX_VALUE, Double.MAX_VALUE});
    Findings.Builder findings = Findings.builder();
    for (int c = 0; c < cases.size(); c++) {
      double[] values = cases.get(c);
      Table.Builder table = Table.builder("case-" + c, "Case " + c, "value");
      IntStream.range(0, values.length).forEach(i -> table.row(values[i]));
      findings.table(table.build());
      for (Figure.Kind kind : Figure.Kind.values()) {
        Figure.Builder figure = figure(kind, "case-" + c + "-" + name(kind));
        for (int i = 0; i < values.length; i++) {
          double x = kind == LINES ? Math.max(Math.abs(values[i]), 1e-320) : values[i];
          figure.add(Mark.point("s", "p" + i, x, values[i]));
        }
        findings.figure((kind == LINES ? figure.logX() : figure).build());
      }
    }
    return findings.table(Table.builder("bare", "", List.of()).build()).build();
  }

  public static String name(Figure.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static Figure.Builder figure(Figure.Kind kind, String name) {
    return Figure.builder(kind, name, "The " + name)
        .caption("How to read it.")
        .axes("across", "up");
  }
}
