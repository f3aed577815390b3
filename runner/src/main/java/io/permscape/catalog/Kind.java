package io.permscape.catalog;

import io.permscape.api.Analysis;
import io.permscape.api.Configured;
import io.permscape.api.CrossoverOperator;
import io.permscape.api.InstanceFormat;
import io.permscape.api.Landscape;
import io.permscape.api.Metric;
import io.permscape.api.MutationOperator;
import io.permscape.api.Search;
import io.permscape.testkit.Checks;
import io.permscape.testkit.Checks.Result;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * An extension interface, with its words, its guard and its contract. A new kind is a line here:
 * experiments, the schema and the commands all read this list.
 */
public enum Kind {
  METRIC(Metric.class, "metric", "metrics", GuardedMetric::new, Checks::metric),
  OPERATOR(MutationOperator.class, "operator", "operators", GuardedOperator::new, Checks::operator),
  CROSSOVER(
      CrossoverOperator.class, "crossover", "crossovers", GuardedCrossover::new, Checks::crossover),
  LANDSCAPE(Landscape.class, "landscape", "landscapes", GuardedLandscape::new, Checks::landscape),
  SEARCH(Search.class, "search", "searches", GuardedSearch::new, Checks::search),
  /** It is watched where its plans and tasks run. */
  ANALYSIS(Analysis.class, "analysis", "analyses", (plain, culprit) -> plain, any -> List.of()),
  FORMAT(InstanceFormat.class, "format", "formats", GuardedFormat::new, FormatChecks::of);

  private final Class<?> type;
  private final String singular;
  private final String plural;

  @SuppressWarnings("ImmutableEnumChecker") // It has no state.
  private final BiFunction<Object, Culprit, Object> guard;

  @SuppressWarnings("ImmutableEnumChecker") // It has no state.
  private final Function<Configured<?>, List<Result>> checks;

  <T> Kind(
      Class<T> type,
      String singular,
      String plural,
      BiFunction<T, Culprit, T> guard,
      Function<Supplier<T>, List<Result>> checks) {
    this.type = type;
    this.singular = singular;
    this.plural = plural;
    this.guard = (instance, culprit) -> guard.apply(type.cast(instance), culprit);
    this.checks = extension -> checks.apply(() -> type.cast(extension.create()));
  }

  Object guarded(Object instance, Culprit culprit) {
    return guard.apply(instance, culprit);
  }

  /** Holds an extension of this kind to its contract. */
  public List<Result> check(Configured<?> extension) {
    return checks.apply(extension);
  }

  /** Returns the kind whose interface this is. */
  public static Optional<Kind> of(Class<?> type) {
    return Arrays.stream(values()).filter(kind -> kind.type == type).findFirst();
  }

  public Class<?> type() {
    return type;
  }

  public String singular() {
    return singular;
  }

  public String plural() {
    return plural;
  }

  public String withArticle() {
    return ("aeiou".indexOf(singular.charAt(0)) < 0 ? "a " : "an ") + singular;
  }
}
