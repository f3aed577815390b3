package io.permscape.catalog;

import static io.permscape.text.Excerpt.show;

import io.permscape.api.Edit;
import io.permscape.api.Metric;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
import io.permscape.api.Symmetry;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** Stops a run when a metric throws or gives a value that cannot be right. */
final class GuardedMetric implements Metric {
  private final Metric metric;
  private final Culprit culprit;
  private final SpotChecks checks = new SpotChecks();

  GuardedMetric(Metric metric, Culprit culprit) {
    this.metric = metric;
    this.culprit = culprit;
  }

  @Override
  public double distance(Permutation a, Permutation b) {
    return checks.due() ? watched(a, b) : plain(a, b);
  }

  private double watched(Permutation a, Permutation b) {
    Permutation first = a.snapshot();
    Permutation second = b.snapshot();
    double distance = plain(a, b);
    SpotChecks.requireUnchanged(first, a, culprit);
    SpotChecks.requireUnchanged(second, b, culprit);
    return distance;
  }

  private double plain(Permutation a, Permutation b) {
    double distance;
    try {
      distance = metric.distance(a.readOnly(), b.readOnly());
    } catch (Throwable e) {
      throw culprit.threw(e, on(a, b));
    }
    return valid(distance, a, b);
  }

  private double valid(double distance, Permutation a, Permutation b) {
    if (distance >= 0 && distance < Double.POSITIVE_INFINITY) {
      return distance;
    }
    throw invalid(distance, a, b);
  }

  private ExtensionFailure invalid(double distance, Permutation a, Permutation b) {
    return culprit.did(
        "returned " + distance + " " + on(a, b) + "; a distance is finite and not negative");
  }

  private static String on(Permutation a, Permutation b) {
    return "on " + show(a) + " and " + show(b);
  }

  @Override
  public PreparedMetric prepare(Permutation reference) {
    Permutation fixed = reference.snapshot();
    try {
      return new Prepared(Objects.requireNonNull(metric.prepare(fixed)), fixed);
    } catch (Throwable e) {
      throw culprit.threw(e, "in prepare, on " + show(fixed));
    }
  }

  @Override
  public Kind kind() {
    return culprit.ask("kind", metric::kind);
  }

  @Override
  public Set<Symmetry> invariances() {
    return culprit.ask("invariances", metric::invariances);
  }

  @Override
  public boolean ignoresLabels() {
    return culprit.ask("ignoresLabels", metric::ignoresLabels);
  }

  @Override
  public OptionalDouble maximum(int size) {
    return culprit.ask("maximum", () -> metric.maximum(size));
  }

  @Override
  public double effort(int size) {
    return culprit.ask("effort", () -> metric.effort(size));
  }

  @Override
  public Optional<String> refusal(int size) {
    return culprit.ask("refusal", () -> metric.refusal(size));
  }

  private final class Prepared implements PreparedMetric {
    private final PreparedMetric prepared;
    private final Permutation reference;
    private final boolean overridesDistances;
    private final SpotChecks fastChecks = new SpotChecks();

    Prepared(PreparedMetric prepared, Permutation reference) {
      this.prepared = prepared;
      this.reference = reference;
      overridesDistances = Overrides.has(prepared, "distances", 3);
    }

    @Override
    public double distance(Permutation p) {
      if (fastChecks.due()) {
        double plain = watched(p, reference);
        return agreed("prepare", fast(p), plain, 0, p);
      }
      return fast(p);
    }

    @Override
    public void distances(Permutation[] all, int count, double[] distances) {
      if (!overridesDistances) {
        PreparedMetric.super.distances(all, count, distances);
        return;
      }
      try {
        prepared.distances(SpotChecks.readOnly(all, count), count, distances);
      } catch (Throwable e) {
        throw culprit.threw(e, "in distances, on " + count + " permutations");
      }
      for (int k = 0; k < count; k++) {
        distances[k] = valid(distances[k], all[k], reference);
        if (fastChecks.due()) {
          agreed("distances", distances[k], watched(all[k], reference), 0, all[k]);
        }
      }
    }

    private double fast(Permutation p) {
      double distance;
      try {
        distance = prepared.distance(p.readOnly());
      } catch (Throwable e) {
        throw culprit.threw(e, on(p, reference));
      }
      return valid(distance, p, reference);
    }

    @Override
    public double distanceAfter(Edit edit, double before) {
      double distance;
      try {
        distance = prepared.distanceAfter(edit, before);
      } catch (Throwable e) {
        throw culprit.threw(e, on(edit.after(), reference));
      }
      if (fastChecks.due()) {
        agreed("distanceAfter", distance, watched(edit.after(), reference), before, edit.after());
      }
      return valid(distance, edit.after(), reference);
    }

    private double agreed(String path, double fast, double plain, double scale, Permutation p) {
      if (!SpotChecks.agree(fast, plain, scale)) {
        throw culprit.did(
            "gave %s through %s but %s through distance, %s"
                .formatted(fast, path, plain, on(p, reference)));
      }
      return fast;
    }
  }
}
