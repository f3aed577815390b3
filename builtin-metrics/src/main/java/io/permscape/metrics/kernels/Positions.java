package io.permscape.metrics.kernels;

import io.permscape.api.Permutation;

/** The permutation that a distance is measured to, held as the position of each element. */
public final class Positions {
  private int[] positions = new int[0];
  private boolean identity;

  /** Returns a reference for many distances. */
  static Positions of(Permutation p) {
    Positions reference = new Positions();
    reference.setTo(p);
    reference.identity = p.equals(Permutation.identity(p.size()));
    return reference;
  }

  /** Becomes another permutation, and allocates only if the size changes. */
  public void setTo(Permutation p) {
    if (positions.length != p.size()) {
      positions = new int[p.size()];
    }
    int[] target = positions;
    for (int i = 0; i < p.size(); i++) {
      target[p.get(i)] = i;
    }
    identity = false;
  }

  int size() {
    return positions.length;
  }

  /**
   * Returns {@code r[i]}. The compiler can lift the test out of a caller's loop, which gives each
   * kernel a version for the identity that has no look-up.
   */
  public int positionOf(Permutation p, int i) {
    int[] table = positions;
    int element = p.get(i);
    return identity ? element : table[element];
  }
}
