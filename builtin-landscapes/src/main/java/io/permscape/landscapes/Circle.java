package io.permscape.landscapes;

import io.permscape.api.Permutation;
import io.permscape.landscapes.problems.Edges;
import io.permscape.landscapes.problems.Forwarding;
import io.permscape.landscapes.problems.Places;
import io.permscape.landscapes.problems.Scale;
import io.permscape.landscapes.problems.Tour;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A tour of cities evenly spaced on the unit circle, where the circle's own order is optimal. */
abstract class Circle extends Forwarding {
  static final int MOST_CITIES = 100_000;
  private static final double DIAMETER = 2;

  Circle(int size, boolean symmetric) {
    super(tour(size, symmetric));
  }

  private static Tour tour(int size, boolean symmetric) {
    Scale scale = Scale.finest(DIAMETER * size);
    double angle = 2 * Math.PI / size;
    Places places =
        new Places(
            city -> StrictMath.cos(angle * city), city -> StrictMath.sin(angle * city), false);
    return new Tour(new Chords(size, symmetric, scale), scale, Optional.of(places));
  }

  @Override
  public final List<Permutation> optima() {
    return List.of(Permutation.identity(size()));
  }

  @Override
  public final OptionalDouble optimalCost() {
    return OptionalDouble.of(cost(Permutation.identity(size())));
  }

  /** An edge's cost depends only on the difference of its ends, so 2n numbers hold them all. */
  private static final class Chords extends Edges {
    private final long[] byStep;
    private final int zero;

    Chords(int size, boolean symmetric, Scale scale) {
      super(size, symmetric);
      zero = size - 1;
      byStep = new long[2 * size - 1];
      for (int step = 1; step < size; step++) {
        double halfAngle = Math.PI * Math.min(step, size - step) / size;
        long chord = scale.units(DIAMETER * StrictMath.sin(halfAngle));
        boolean closing = step == size - 1;
        byStep[zero + step] = chord;
        byStep[zero - step] = symmetric || closing ? chord : scale.units(DIAMETER);
      }
    }

    @Override
    protected long between(int from, int to) {
      return byStep[zero + to - from];
    }
  }
}
