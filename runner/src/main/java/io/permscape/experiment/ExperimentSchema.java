package io.permscape.experiment;

import com.google.gson.GsonBuilder;
import io.permscape.catalog.Catalog;
import io.permscape.catalog.Declaration;
import io.permscape.catalog.Kind;
import io.permscape.catalog.Parameter;
import io.permscape.text.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A JSON Schema (draft 7) of experiment files, from the declarations of what is loaded. It knows
 * the standard spelling of each name; the reader accepts more.
 */
public final class ExperimentSchema {
  private static final Map<String, Object> TEXT =
      object("type", List.of("string", "number", "boolean"));

  private final Catalog catalog;

  private ExperimentSchema(Catalog catalog) {
    this.catalog = catalog;
  }

  public static String of(Catalog catalog) {
    return new GsonBuilder()
        .setPrettyPrinting()
        .disableHtmlEscaping()
        .create()
        .toJson(new ExperimentSchema(catalog).root());
  }

  private Map<String, Object> root() {
    Map<String, Object> definitions = new LinkedHashMap<>();
    for (Kind kind : Kind.values()) {
      definitions.put(kind.singular(), extension(kind));
      definitions.put(kind.plural(), selection(kind));
    }
    definitions.put(
        "pick",
        object(
            "description",
            "Takes extensions from an earlier step's result",
            "type",
            "object",
            "required",
            List.of("from"),
            "properties",
            object("from", TEXT)));
    Map<String, Object> landscape = anyOf(oneOfNames(Kind.LANDSCAPE), reference("landscape"));
    Map<String, Object> properties =
        object(
            "name", TEXT,
            "seed", object("type", "integer", "default", Experiment.DEFAULT_SEED),
            "landscapes", object("type", "object", "additionalProperties", landscape),
            "steps", object("type", "array", "minItems", 1, "items", reference("analysis")));
    return object(
        "$schema",
        "http://json-schema.org/draft-07/schema#",
        "title",
        "Permscape experiment",
        "type",
        "object",
        "required",
        List.of("steps"),
        "properties",
        properties,
        "additionalProperties",
        false,
        "definitions",
        definitions);
  }

  /** A map whose name selects the parameters that it may have. */
  private Map<String, Object> extension(Kind kind) {
    String key = kind == Kind.ANALYSIS ? "analysis" : "type";
    List<Object> cases = new ArrayList<>(List.of(object("required", List.of(key))));
    for (Declaration declaration : catalog.declarations(kind)) {
      Map<String, Object> properties =
          object(key, object("description", declaration.description()));
      properties.put(kind == Kind.ANALYSIS ? "id" : "label", TEXT);
      declaration.parameters().forEach(one -> properties.put(one.name(), parameter(one)));
      List<String> required =
          declaration.parameters().stream()
              .filter(Parameter::required)
              .map(Parameter::name)
              .toList();
      cases.add(
          object(
              "if",
              object(
                  "required", List.of(key),
                  "properties", object(key, object("const", declaration.name()))),
              "then",
              object(
                  "properties", properties, "required", required, "additionalProperties", false)));
    }
    return object("type", "object", "properties", object(key, oneOfNames(kind)), "allOf", cases);
  }

  /** A name, a group, a map or a pick, or a list of these. */
  private Map<String, Object> selection(Kind kind) {
    List<String> names = new ArrayList<>(catalog.groups(kind));
    names.addAll(names(kind));
    return anyOf(
        kind == Kind.LANDSCAPE ? anyOf(object("enum", names), TEXT) : object("enum", names),
        reference(kind.singular()),
        reference("pick"),
        object("type", "array", "items", reference(kind.plural())));
  }

  private Map<String, Object> oneOfNames(Kind kind) {
    return object("enum", names(kind));
  }

  private List<String> names(Kind kind) {
    return catalog.declarations(kind).stream().map(Declaration::name).toList();
  }

  private static Map<String, Object> parameter(Parameter parameter) {
    Map<String, Object> one =
        parameter.kind().map(kind -> reference(kind.plural())).orElseGet(() -> scalar(parameter));
    if (!parameter.emptyWord().isEmpty()) {
      one = anyOf(one, object("const", parameter.emptyWord()));
    }
    Map<String, Object> schema = anyOf(one, object("type", "array", "items", one));
    schema.put(
        "description",
        "%s: %s. Default: %s."
            .formatted(
                parameter.description(), parameter.typeInWords(), parameter.defaultInWords()));
    return schema;
  }

  private static Map<String, Object> scalar(Parameter parameter) {
    if (parameter.element().isEnum()) {
      return object("enum", parameter.choices());
    }
    if (parameter.element() == Boolean.class) {
      return object("type", "boolean");
    }
    if (!parameter.wholeNumber() && parameter.element() != Double.class) {
      return TEXT;
    }
    Map<String, Object> number = object("type", parameter.wholeNumber() ? "integer" : "number");
    if (Double.isFinite(parameter.min())) {
      number.put("minimum", new BigDecimal(Numbers.plain(parameter.min())));
    }
    if (Double.isFinite(parameter.max())) {
      number.put("maximum", new BigDecimal(Numbers.plain(parameter.max())));
    }
    // Editors differ on whether 100_000, 1e5 and 1/3 are numbers or text.
    return anyOf(number, object("type", "string", "pattern", "^[-+]?[0-9][0-9_.,eE+/-]*$"));
  }

  private static Map<String, Object> reference(String definition) {
    return object("$ref", "#/definitions/" + definition);
  }

  private static Map<String, Object> anyOf(Object... schemas) {
    return object("anyOf", List.of(schemas));
  }

  private static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }
}
