package io.permscape.landscapes.problems;

/** Operations on square matrices that are stored row by row. */
final class Matrices {
  private Matrices() {}

  static boolean isSymmetric(int size, long[] matrix) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        if (matrix[i * size + j] != matrix[j * size + i]) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the transpose, which is the same array if the matrix is symmetric. */
  static long[] transposed(int size, long[] matrix) {
    if (isSymmetric(size, matrix)) {
      return matrix;
    }
    long[] transposed = new long[matrix.length];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        transposed[j * size + i] = matrix[i * size + j];
      }
    }
    return transposed;
  }
}
