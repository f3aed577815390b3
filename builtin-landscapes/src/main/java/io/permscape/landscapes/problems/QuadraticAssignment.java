package io.permscape.landscapes.problems;

import io.permscape.api.Edit;
import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import java.util.List;
import java.util.function.Supplier;

/**
 * The quadratic assignment problem: the sum of {@code a[i][j] * b[p(i)][p(j)]}.
 *
 * <p>The sum runs over unordered pairs of positions, along rows of the matrices only. An edit that
 * moves k elements is priced from the pairs that hold one of them, in about kn steps.
 */
public final class QuadraticAssignment implements Landscape {
  /** A pair (i, j) costs {@code a[i][j] * b[p(i)][p(j)]}, summed over one or two such terms. */
  private static final class Term {
    final long[] a;
    final long[] b;

    Term(long[] a, long[] b) {
      this.a = a;
      this.b = b;
    }
  }

  private final int size;
  private final Term given;
  private final List<Term> terms;
  private final Scale scale;
  private final int[] counted;

  private QuadraticAssignment(int size, Term given, List<Term> terms, Scale scale) {
    this.size = size;
    this.given = given;
    this.terms = terms;
    this.scale = scale;
    counted = new int[size];
  }

  /** Takes two matrices, row by row, and the scale of their products. */
  public static Supplier<Landscape> of(int size, long[] a, long[] b, Scale scale) {
    Term given = new Term(a, b);
    List<Term> terms;
    if (Matrices.isSymmetric(size, b)) {
      terms = List.of(new Term(Matrices.plusTranspose(size, a, 1), b));
    } else if (Matrices.isSymmetric(size, a)) {
      terms = List.of(new Term(a, Matrices.plusTranspose(size, b, 1)));
    } else {
      terms = List.of(given, new Term(Matrices.transposed(size, a), Matrices.transposed(size, b)));
    }
    return () -> new QuadraticAssignment(size, given, terms, scale);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double cost(Permutation p) {
    long sum = 0;
    for (int i = 0; i < size; i++) {
      sum += diagonal(p, i);
      for (int t = 0; t < terms.size(); t++) {
        sum += pairsWithEarlier(terms.get(t), p, i);
      }
    }
    return scale.value(sum);
  }

  @Override
  public double costAfter(Edit edit, double before) {
    Permutation parent = edit.before();
    Permutation child = edit.after();
    int kept = 0;
    int firstMoved = size;
    for (int i = 0; i < size; i++) {
      counted[parent.get(i) == child.get(i) ? kept++ : --firstMoved] = i;
    }
    if (4 * (size - kept) > size) {
      return cost(child);
    }
    // The moved positions come last, so pairing each with those before it meets every pair once.
    long change = 0;
    for (int k = kept; k < size; k++) {
      change += diagonal(child, counted[k]) - diagonal(parent, counted[k]);
      for (int t = 0; t < terms.size(); t++) {
        change += pairsChange(terms.get(t), parent, child, k);
      }
    }
    return scale.plus(before, change);
  }

  private long diagonal(Permutation p, int i) {
    return given.a[i * (size + 1)] * given.b[p.get(i) * (size + 1)];
  }

  private long pairsWithEarlier(Term term, Permutation p, int i) {
    int rowA = i * size;
    int rowB = p.get(i) * size;
    long sum = 0;
    for (int j = 0; j < i; j++) {
      sum += term.a[rowA + j] * term.b[rowB + p.get(j)];
    }
    return sum;
  }

  private long pairsChange(Term term, Permutation parent, Permutation child, int k) {
    int i = counted[k];
    int rowA = i * size;
    int oldRow = parent.get(i) * size;
    int newRow = child.get(i) * size;
    long sum = 0;
    for (int earlier = 0; earlier < k; earlier++) {
      int j = counted[earlier];
      sum += term.a[rowA + j] * (term.b[newRow + child.get(j)] - term.b[oldRow + parent.get(j)]);
    }
    return sum;
  }

  @Override
  public double effort() {
    return terms.size() * size * (size + 1.0) / 2;
  }
}
