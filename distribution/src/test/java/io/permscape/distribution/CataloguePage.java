package io.permscape.distribution;

import io.permscape.catalog.Catalog;
import io.permscape.catalog.Declaration;
import io.permscape.catalog.Kind;
import io.permscape.catalog.Parameter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes docs/catalogue.md from the declarations. */
final class CataloguePage {
  private static final String OPENING =
      """
      # Catalogue

      Every built-in extension. `permscape list` and `permscape describe NAME` show the same, with your
      plugins. [Experiments](experiments.md#choosing-extensions) says how to use names, groups and
      parameters. `distribution/record catalogue` writes this page from the declarations.
      """;

  private CataloguePage() {}

  static String of(Catalog catalog) {
    StringBuilder page = new StringBuilder(OPENING);
    for (Kind kind : Kind.values()) {
      page.append(overview(kind, catalog.declarations(kind)));
      for (Declaration extension : catalog.declarations(kind)) {
        page.append(extension.parameters().isEmpty() ? "" : parameters(extension));
      }
    }
    return page.toString();
  }

  private static String overview(Kind kind, List<Declaration> extensions) {
    String plural = kind.plural();
    String title = plural.substring(0, 1).toUpperCase(Locale.ROOT) + plural.substring(1);
    boolean grouped = extensions.stream().anyMatch(extension -> !extension.groups().isEmpty());
    StringBuilder table = new StringBuilder("\n## " + title + "\n\n");
    table.append(grouped ? "| name | description | groups |\n" : "| name | description |\n");
    table.append("| --- ".repeat(grouped ? 3 : 2)).append("|\n");
    for (Declaration extension : extensions) {
      String name = code(extension.name());
      String link = "[%s](#%s)".formatted(name, extension.name());
      String groups =
          extension.groups().stream().map(CataloguePage::code).collect(Collectors.joining(", "));
      String first = extension.parameters().isEmpty() ? name : link;
      String description = text(extension.description());
      table.append(grouped ? row(first, description, groups) : row(first, description));
    }
    return table.toString();
  }

  private static String parameters(Declaration extension) {
    StringBuilder table = new StringBuilder("\n### " + extension.name() + "\n\n");
    table.append(row("parameter", "takes", "default", "meaning"));
    table.append(row("---", "---", "---", "---"));
    for (Parameter one : extension.parameters()) {
      boolean typed = !one.defaultValue().isEmpty() || !one.emptyWord().isEmpty();
      table.append(
          row(
              code(one.name()),
              text(one.typeInWords()),
              typed ? code(one.defaultInWords()) : one.defaultInWords(),
              text(one.description())));
    }
    return table.toString();
  }

  private static String row(String... cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  private static String code(String text) {
    return "`" + text + "`";
  }

  private static String text(String plain) {
    return plain.replaceAll("[\\\\`*_<\\[|$~]", "\\\\$0");
  }
}
