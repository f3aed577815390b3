package io.permscape.landscapes.formats;

/**
 * TSPLIB's values of EDGE_WEIGHT_FORMAT. A triangle stands for a symmetric matrix, so the columns
 * of one triangle are the rows of the other.
 */
enum MatrixLayout {
  FULL_MATRIX(true, true, true),
  UPPER_ROW(false, false, true),
  LOWER_ROW(true, false, false),
  UPPER_DIAG_ROW(false, true, true),
  LOWER_DIAG_ROW(true, true, false),
  UPPER_COL(true, false, false),
  LOWER_COL(false, false, true),
  UPPER_DIAG_COL(true, true, false),
  LOWER_DIAG_COL(false, true, true);

  private final boolean left;
  private final boolean diagonal;
  private final boolean right;

  /** Says which parts of each row are listed. */
  MatrixLayout(boolean left, boolean diagonal, boolean right) {
    this.left = left;
    this.diagonal = diagonal;
    this.right = right;
  }

  int count(int size) {
    int triangle = size * (size - 1) / 2;
    return (left ? triangle : 0) + (diagonal ? size : 0) + (right ? triangle : 0);
  }

  /** Returns the whole matrix, row by row. */
  double[] expand(int size, double[] listed) {
    if (this == FULL_MATRIX) {
      return listed;
    }
    double[] matrix = new double[size * size];
    int next = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        if (i == j ? diagonal : j < i ? left : right) {
          matrix[i * size + j] = listed[next];
          matrix[j * size + i] = listed[next++];
        }
      }
    }
    return matrix;
  }
}
