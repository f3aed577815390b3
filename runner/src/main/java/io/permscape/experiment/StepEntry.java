package io.permscape.experiment;

import io.permscape.catalog.Catalog;
import io.permscape.catalog.Declaration;
import io.permscape.catalog.Kind;
import io.permscape.experiment.Value.Fields;
import io.permscape.experiment.Value.Text;
import io.permscape.results.StepIds;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An item of {@code steps}. It is resolved when its turn comes, since it may pick from the steps
 * before it.
 */
public final class StepEntry {
  private final Scope scope;
  private final Fields map;

  StepEntry(Scope scope, Fields map) {
    this.scope = scope;
    this.map = map;
  }

  /** Returns the id as typed, which defaults to the name of the analysis. */
  public String id() {
    return map.get("id")
        .or(() -> map.get("analysis").map(this::spelling))
        .map(value -> value instanceof Text text ? text.text() : "")
        .orElse("step");
  }

  private Value spelling(Value analysis) {
    return analysis instanceof Text text
        ? Value.of(
            scope
                .catalog
                .find(Kind.ANALYSIS, text.text())
                .map(found -> Catalog.withoutPrefix(found.name()))
                .orElse("step"))
        : Value.of("step");
  }

  /** Returns the line of the id. */
  public int line() {
    return map.get("id").map(Value::line).orElse(map.line());
  }

  /** Returns the step, or one for each variant of a sweep; none if a mistake prevents it. */
  public List<Step> resolve() {
    Selector selector = new Selector(scope);
    boolean idIsGood = accepted(id());
    Optional<Value> name = map.get("analysis");
    if (name.isEmpty()) {
      scope.mistakes.add(map.line(), selector.missing("analysis", Kind.ANALYSIS, map));
    }
    Optional<Declaration> analysis =
        name.flatMap(value -> selector.declaration(Kind.ANALYSIS, value, List.of()));
    List<Step> steps = new ArrayList<>();
    if (analysis.isPresent()) {
      for (Configurer.Variant variant :
          selector
              .configurer()
              .variants(
                  analysis.get(),
                  map,
                  List.of("id", "analysis"),
                  Optional.of(analysis.get().name()))) {
        String id = id() + suffix(variant.swept());
        if (!idIsGood || accepted(id)) {
          steps.add(new Step(id, variant, map, selector));
        }
      }
    }
    return steps;
  }

  private boolean accepted(String id) {
    Optional<String> refusal = StepIds.refusal(id);
    refusal.ifPresent(why -> scope.mistakes.add(line(), why));
    return refusal.isEmpty();
  }

  private static String suffix(Map<String, String> swept) {
    StringBuilder suffix = new StringBuilder();
    swept.forEach((name, value) -> suffix.append('-').append(name).append('-').append(value));
    return suffix.toString().replaceAll("[^\\p{L}\\p{N}._-]+", "-").replaceFirst("[-.]+$", "");
  }
}
