package io.permscape.analyses;

import java.util.Arrays;
import java.util.List;

/** The feature of a permutation that drives a problem's cost, with the metric that measures it. */
public enum ProblemClass {
  A("A", "exact-match", "absolute position"),
  R_UNDIRECTED("R-undirected", "cyclic-edge", "adjacency"),
  R_DIRECTED("R-directed", "cyclic-r-type", "directed adjacency"),
  P_ACYCLIC("P-acyclic", "kendall-tau", "precedence"),
  P_CYCLIC("P-cyclic", "lee", "precedence on a ring");

  private final String label;
  private final String anchor;
  private final String feature;

  ProblemClass(String label, String anchor, String feature) {
    this.label = label;
    this.anchor = anchor;
    this.feature = feature;
  }

  /** Returns the labels of all classes, in order. */
  public static List<String> labels() {
    return Arrays.stream(values()).map(ProblemClass::label).toList();
  }

  /** Returns its name in results. */
  public String label() {
    return label;
  }

  /** Returns its name with its feature. */
  public String inWords() {
    return label + " (" + feature + ")";
  }

  /** Returns the name of the metric that measures its feature. */
  public String anchor() {
    return anchor;
  }

  /** Returns the feature in plain words. */
  public String feature() {
    return feature;
  }
}
