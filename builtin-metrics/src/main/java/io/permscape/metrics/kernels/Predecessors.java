package io.permscape.metrics.kernels;

import io.permscape.api.Permutation;

/** The edges of a path or a tour, held as the predecessor of each element. */
final class Predecessors {
  private final boolean ring;
  private final boolean directed;
  private int[] predecessors = new int[0];

  /** Starts with no elements. On a ring, the last element has an edge to the first. */
  Predecessors(boolean ring, boolean directed) {
    this.ring = ring;
    this.directed = directed;
  }

  /** Becomes the edges of a permutation, and allocates only if the size changes. */
  void setTo(Permutation p) {
    int n = p.size();
    if (predecessors.length != n) {
      predecessors = new int[n];
    }
    int[] target = predecessors;
    int tail = ring && n > 0 ? p.get(n - 1) : n;
    for (int i = 0; i < n; i++) {
      int head = p.get(i);
      target[head] = tail;
      tail = head;
    }
  }

  /** Counts the edges of a permutation that are not among these. */
  int missing(Permutation p) {
    int n = Sizes.common(p.size(), predecessors.length);
    return n == 0 ? 0 : missingAt(p, 0) + missingWithin(p, 0, n);
  }

  /** Counts the missing edges that have both ends in a range, which is not empty. */
  int missingWithin(Permutation p, int from, int to) {
    return directed ? missingDirected(p, from, to) : missingUndirected(p, from, to);
  }

  /** Returns 1 if p has an edge across a boundary, numbered from 0 to n, and it is missing. */
  int missingAt(Permutation p, int boundary) {
    int n = p.size();
    if (boundary == 0 || boundary == n) {
      return ring ? lacks(p.get(n - 1), p.get(0)) : 0;
    }
    return lacks(p.get(boundary - 1), p.get(boundary));
  }

  private int lacks(int tail, int head) {
    int forwards = Branchless.differ(predecessors[head], tail);
    return directed ? forwards : forwards & Branchless.differ(predecessors[tail], head);
  }

  private int missingDirected(Permutation p, int from, int to) {
    int[] before = predecessors;
    int count = 0;
    int tail = p.get(from);
    for (int i = from + 1; i < to; i++) {
      int head = p.get(i);
      count += Branchless.differ(before[head], tail);
      tail = head;
    }
    return count;
  }

  private int missingUndirected(Permutation p, int from, int to) {
    int[] before = predecessors;
    int count = 0;
    int tail = p.get(from);
    int beforeTail = before[tail];
    for (int i = from + 1; i < to; i++) {
      int head = p.get(i);
      int beforeHead = before[head];
      count += Branchless.bothDiffer(beforeHead, tail, beforeTail, head);
      tail = head;
      beforeTail = beforeHead;
    }
    return count;
  }
}
