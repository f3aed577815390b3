package io.permscape.results;

import com.google.common.primitives.Ints;
import com.google.gson.JsonParseException;
import io.permscape.api.Figure;
import io.permscape.api.Findings;
import io.permscape.api.Mark;
import io.permscape.api.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A step's findings as JSON, and back with nothing lost. */
final class FindingsJson {
  private FindingsJson() {}

  static Map<String, Object> data(Findings findings) {
    return Json.object(
        "sentences", findings.sentences(),
        "notes", findings.notes(),
        "tables", findings.tables().stream().map(FindingsJson::data).toList(),
        "figures", findings.figures().stream().map(FindingsJson::data).toList());
  }

  private static Map<String, Object> data(Table table) {
    return Json.object(
        "name",
        table.name(),
        "title",
        table.title(),
        "caption",
        table.caption(),
        "detail",
        table.isDetail(),
        "answer",
        table.isAnswer(),
        "columns",
        table.columns(),
        "headings",
        table.headings(),
        "marked",
        IntStream.range(0, table.rows().size()).filter(table::isMarked).boxed().toList(),
        "rows",
        table.rows());
  }

  private static Map<String, Object> data(Figure figure) {
    Map<String, Object> data =
        Json.object(
            "name",
            figure.name(),
            "kind",
            spelling(figure.kind()),
            "title",
            figure.title(),
            "caption",
            figure.caption(),
            "xTitle",
            figure.xTitle(),
            "yTitle",
            figure.yTitle(),
            "logX",
            figure.isLogX(),
            "fold",
            figure.fold(),
            "lines",
            figure.lines().stream().map(FindingsJson::data).toList(),
            "marks",
            figure.marks().stream().map(FindingsJson::data).toList());
    if (figure.kind() == Figure.Kind.NETWORK) {
      data.put("links", figure.links().stream().map(FindingsJson::data).toList());
    }
    return data;
  }

  private static Map<String, Object> data(Figure.Link link) {
    return Json.object("from", link.from(), "to", link.to(), "weight", link.weight());
  }

  private static Map<String, Object> data(Figure.Line line) {
    return Json.object("label", line.label(), "intercept", line.intercept(), "slope", line.slope());
  }

  private static Map<String, Object> data(Mark mark) {
    return Json.object(
        "series", mark.series(),
        "label", mark.label(),
        "x", mark.x(),
        "y", mark.y(),
        "low", mark.low(),
        "high", mark.high());
  }

  static Findings findings(Json json) {
    Findings.Builder findings = Findings.builder();
    json.get("sentences").texts().forEach(findings::sentence);
    json.get("notes").texts().forEach(findings::note);
    try {
      json.get("tables").list().forEach(table -> findings.table(table(table)));
      json.get("figures").list().forEach(figure -> findings.figure(figure(figure)));
    } catch (IllegalArgumentException refusedByBuilder) {
      throw new JsonParseException(refusedByBuilder.getMessage(), refusedByBuilder);
    }
    return findings.build();
  }

  private static Table table(Json json) {
    Table.Builder table =
        Table.builder(
                json.get("name").text(), json.get("title").text(), json.get("columns").texts())
            .caption(json.get("caption").text());
    if (json.get("detail").flag()) {
      table.detail();
    }
    if (json.has("answer") && json.get("answer").flag()) {
      table.answer();
    }
    if (json.has("headings")) {
      table.headings(json.get("headings").texts());
    }
    Set<Long> marked =
        json.get("marked").list().stream().map(Json::whole).collect(Collectors.toSet());
    List<Json> rows = json.get("rows").list();
    for (int i = 0; i < rows.size(); i++) {
      table.row(rows.get(i).list().stream().map(Json::data).toList());
      if (marked.contains((long) i)) {
        table.mark();
      }
    }
    return table.build();
  }

  private static Figure figure(Json json) {
    String spelt = json.get("kind").text();
    Figure.Kind kind =
        Arrays.stream(Figure.Kind.values())
            .filter(candidate -> spelling(candidate).equals(spelt))
            .findFirst()
            .orElseThrow(() -> new JsonParseException("\"" + spelt + "\" is no kind of figure"));
    Figure.Builder figure =
        Figure.builder(kind, json.get("name").text(), json.get("title").text())
            .caption(json.get("caption").text())
            .axes(json.get("xTitle").text(), json.get("yTitle").text());
    if (json.get("logX").flag()) {
      figure.logX();
    }
    for (Json mark : json.get("marks").list()) {
      figure.add(
          new Mark(
              mark.get("series").text(),
              mark.get("label").text(),
              mark.get("x").real(),
              mark.get("y").real(),
              mark.get("low").real(),
              mark.get("high").real()));
    }
    if (kind == Figure.Kind.NETWORK) {
      for (Json link : json.get("links").list()) {
        figure.link(index(link.get("from")), index(link.get("to")), link.get("weight").real());
      }
    }
    for (Json line : json.listIfAny("lines")) {
      figure.line(line.get("label").text(), line.get("intercept").real(), line.get("slope").real());
    }
    return figure.fold(json.has("fold") ? json.get("fold").text() : "").build();
  }

  private static int index(Json json) {
    return Ints.checkedCast(json.whole());
  }

  private static String spelling(Figure.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
