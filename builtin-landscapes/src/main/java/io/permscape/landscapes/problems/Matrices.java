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

  static long[] transposed(int size, long[] matrix) {
    long[] transposed = new long[matrix.length];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        transposed[j * size + i] = matrix[i * size + j];
      }
    }
    return transposed;
  }

  /** Returns the matrix plus a multiple of its transpose. */
  static long[] plusTranspose(int size, long[] matrix, int multiple) {
    long[] sum = transposed(size, matrix);
    for (int i = 0; i < sum.length; i++) {
      sum[i] = matrix[i] + multiple * sum[i];
    }
    return sum;
  }
}
