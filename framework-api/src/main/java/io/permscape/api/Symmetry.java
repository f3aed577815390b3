package io.permscape.api;

/**
 * A change of a permutation that a metric or a landscape may not feel. Safe for any thread. Later
 * releases may add constants; ignore those that you do not know.
 */
public enum Symmetry {
  /** Moving any number of leading elements to the end. */
  ROTATION,
  /** Reading the whole permutation backwards. */
  REVERSAL
}
