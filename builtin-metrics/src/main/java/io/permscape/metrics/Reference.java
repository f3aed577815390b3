package io.permscape.metrics;

import io.permscape.api.Permutation;

/** The permutation that a distance is measured to, held as the position of each element. */
final class Reference {
  private int[] positions = new int[0];
  private boolean identity;

  /** Returns a reference for many distances. */
  static Reference of(Permutation p) {
    Reference reference = new Reference();
    reference.setTo(p);
    reference.identity = p.equals(Permutation.identity(p.size()));
    return reference;
  }

  /** Becomes another permutation, and allocates only if the size changes. */
  void setTo(Permutation p) {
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
  int positionOf(Permutation p, int i) {
    int[] table = positions;
    int element = p.get(i);
    return identity ? element : table[element];
  }
}
