package io.permscape.api;

/** A change of a permutation that a metric or a landscape may not feel. Safe for any thread. */
public enum Symmetry {
  /** Moving any number of leading elements to the end. */
  ROTATION,
  /** Reading the whole permutation backwards. */
  REVERSAL
}
