package io.permscape.metrics.kernels;

import io.permscape.api.Permutation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The permutations that some moves can reach, counted without visiting them by Schreier and Sims's
 * method. Each level of this chain is the subgroup that fixes all earlier points; its order is the
 * number of images of its own point times the order of the next level.
 */
public final class GeneratedGroup {
  private record Level(List<Permutation> generators, Map<Integer, Permutation> byImage) {}

  private final List<Level> levels = new ArrayList<>();

  private GeneratedGroup(int size) {
    for (int point = 0; point < size; point++) {
      levels.add(
          new Level(new ArrayList<>(), new HashMap<>(Map.of(point, Permutation.identity(size)))));
    }
  }

  /** Returns the number of permutations that are products of the moves. */
  public static long order(int size, List<Permutation> moves) {
    GeneratedGroup group = new GeneratedGroup(size);
    moves.forEach(move -> group.add(0, move));
    return group.levels.stream().mapToLong(l -> l.byImage().size()).reduce(1, (x, y) -> x * y);
  }

  private boolean contains(int point, Permutation p) {
    if (point == levels.size()) {
      return true;
    }
    Permutation known = levels.get(point).byImage().get(p.get(point));
    return known != null && contains(point + 1, product(known.inverse(), p));
  }

  private void add(int point, Permutation generator) {
    if (!contains(point, generator)) {
      Level level = levels.get(point);
      level.generators().add(generator);
      for (Permutation known : List.copyOf(level.byImage().values())) {
        visit(point, product(generator, known));
      }
    }
  }

  /** A member either gives the point a new image, or yields a member of the next level. */
  private void visit(int point, Permutation member) {
    Level level = levels.get(point);
    Permutation known = level.byImage().putIfAbsent(member.get(point), member);
    if (known == null) {
      level.generators().forEach(generator -> visit(point, product(generator, member)));
    } else {
      add(point + 1, product(known.inverse(), member));
    }
  }

  private static Permutation product(Permutation outer, Permutation inner) {
    var product = inner.mutableCopy();
    product.compose(outer, inner);
    return product.snapshot();
  }
}
