package io.permscape.landscapes;

import io.permscape.api.Edit;
import io.permscape.api.Extension;
import io.permscape.api.InputException;
import io.permscape.api.Landscape;
import io.permscape.api.Metric;
import io.permscape.api.Param;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
import io.permscape.api.Symmetry;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.random.RandomGenerator;

/** "Permutation in a haystack": the cost is the distance to a hidden target. */
@Extension(name = "haystack", description = "Distance, by any metric, to a random target")
final class Haystack extends Family {
  private final Metric metric;
  private final double noise;

  Haystack(
      @Param(description = "Measures the distance to the target") Metric metric,
      @Param(description = "Number of elements", defaultValue = "10", min = 2, max = 1_000_000)
          int size,
      @Param(
              description =
                  "Each permutation's cost is multiplied by its own factor from 1 up to 1 + noise",
              defaultValue = "0",
              min = 0,
              max = 1_000_000)
          double noise) {
    super(size);
    Optional<String> refusal = metric.refusal(size);
    if (refusal.isPresent()) {
      throw InputException.inParameter(
          "size", "the haystack's metric cannot run at size " + size + ": " + refusal.get());
    }
    this.metric = metric;
    this.noise = noise;
  }

  @Override
  public Landscape instance(RandomGenerator random) {
    Permutation target = Permutation.random(size(), random);
    return new Member(target, new Noise(noise, random.nextLong(), metric.invariances()));
  }

  @Override
  public double effort() {
    return metric.effort(size()) + (noise == 0 ? 0 : Noise.STEPS_PER_ELEMENT * size());
  }

  private final class Member implements Landscape {
    private final Permutation target;
    private final PreparedMetric toTarget;
    private final Noise factors;

    Member(Permutation target, Noise factors) {
      this.target = target;
      this.factors = factors;
      toTarget = metric.prepare(target);
    }

    @Override
    public int size() {
      return target.size();
    }

    @Override
    public double cost(Permutation p) {
      double distance = toTarget.distance(p);
      return noise == 0 ? distance : distance * factors.of(p);
    }

    @Override
    public double costAfter(Edit edit, double before) {
      // A noisy cost does not give back the parent's distance exactly.
      return noise == 0 ? toTarget.distanceAfter(edit, before) : cost(edit.after());
    }

    @Override
    public Set<Symmetry> symmetries() {
      return metric.invariances();
    }

    @Override
    public List<Permutation> optima() {
      return List.of(target);
    }

    @Override
    public OptionalDouble optimalCost() {
      return OptionalDouble.of(0);
    }

    @Override
    public double effort() {
      return Haystack.this.effort();
    }
  }
}
