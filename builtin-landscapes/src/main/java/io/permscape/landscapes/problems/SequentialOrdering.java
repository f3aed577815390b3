package io.permscape.landscapes.problems;

import io.permscape.api.Decoded;
import io.permscape.api.Edit;
import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Sequential ordering: the travel from the first node through all elements to the last node, and a
 * penalty for each precedence that is broken. Element k is node k + 1.
 *
 * <p>An edit can break or mend only the precedences within its range, so only that is priced. They
 * are counted 64 at a time, in sets of bits.
 */
public final class SequentialOrdering implements Landscape {
  private final Edges edges;
  private final Penalty penalty;
  private final int size;

  /** Each element has a row of these, with a bit for each element that must come before it. */
  private final long[] required;

  private final long[] later;

  private SequentialOrdering(Edges edges, Penalty penalty, long[] required) {
    this.edges = edges;
    this.penalty = penalty;
    this.required = required;
    size = edges.size - 2;
    later = new long[required.length / size];
  }

  /** Takes the costs, and for each node those that must come before it. */
  public static Supplier<Landscape> of(Edges edges, Scale scale, List<BitSet> before) {
    int size = edges.size - 2;
    int words = (size + 63) / 64;
    long[] required = new long[size * words];
    for (int element = 0; element < size; element++) {
      long[] row = before.get(element + 1).get(1, size + 1).toLongArray();
      System.arraycopy(row, 0, required, element * words, row.length);
    }
    Penalty penalty = Penalty.above(edges, scale);
    return () -> new SequentialOrdering(edges, penalty, required);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double cost(Permutation p) {
    return penalty.scale().value(within(p, 0, size));
  }

  @Override
  public double costAfter(Edit edit, double before) {
    int from = edit.from();
    int to = edit.to();
    if (2 * (to - from) > size) {
      return cost(edit.after());
    }
    return penalty
        .scale()
        .plus(before, within(edit.after(), from, to) - within(edit.before(), from, to));
  }

  private long within(Permutation p, int from, int to) {
    return penalty.total(travel(p, from, to), broken(p, from, to));
  }

  /** The edges into, within and out of a range. */
  private long travel(Permutation p, int from, int to) {
    int previous = from == 0 ? 0 : p.get(from - 1) + 1;
    long sum = 0;
    for (int i = from; i < to; i++) {
      int node = p.get(i) + 1;
      sum += edges.between(previous, node);
      previous = node;
    }
    return sum + edges.between(previous, (to == size ? size : p.get(to)) + 1);
  }

  private long broken(Permutation p, int from, int to) {
    Arrays.fill(later, 0);
    long count = 0;
    for (int i = to - 1; i >= from; i--) {
      int element = p.get(i);
      for (int word = 0; word < later.length; word++) {
        count += Long.bitCount(required[element * later.length + word] & later[word]);
      }
      later[element >> 6] |= 1L << element;
    }
    return count;
  }

  @Override
  public Optional<Decoded> decodeSolution(Permutation p) {
    return Optional.of(
        new Decoded(
            penalty.summary(travel(p, 0, size), broken(p, 0, size), "violated precedence"),
            Optional.empty()));
  }

  @Override
  public double effort() {
    return size * (2.0 + later.length);
  }
}
