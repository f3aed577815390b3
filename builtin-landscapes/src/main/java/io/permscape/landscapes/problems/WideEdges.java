package io.permscape.landscapes.problems;

/** A matrix of any costs. */
final class WideEdges extends Edges {
  private final long[] matrix;

  WideEdges(int size, boolean symmetric, long[] matrix) {
    super(size, symmetric);
    this.matrix = matrix;
  }

  @Override
  protected long between(int from, int to) {
    return matrix[from * size + to];
  }
}
