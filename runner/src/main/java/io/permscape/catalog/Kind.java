package io.permscape.catalog;

import io.permscape.api.Analysis;
import io.permscape.api.InstanceFormat;
import io.permscape.api.Landscape;
import io.permscape.api.Metric;
import io.permscape.api.MutationOperator;
import io.permscape.api.Search;
import java.util.Arrays;
import java.util.Optional;

/** An extension interface, and the words for it. */
public enum Kind {
  METRIC(Metric.class, "metric", "metrics"),
  OPERATOR(MutationOperator.class, "operator", "operators"),
  LANDSCAPE(Landscape.class, "landscape", "landscapes"),
  SEARCH(Search.class, "search", "searches"),
  ANALYSIS(Analysis.class, "analysis", "analyses"),
  FORMAT(InstanceFormat.class, "format", "formats");

  private final Class<?> type;
  private final String singular;
  private final String plural;

  Kind(Class<?> type, String singular, String plural) {
    this.type = type;
    this.singular = singular;
    this.plural = plural;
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
    return (this == OPERATOR || this == ANALYSIS ? "an " : "a ") + singular;
  }
}
