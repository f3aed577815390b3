package io.permscape.testkit;

import io.permscape.api.Metric;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
import io.permscape.api.Symmetry;
import java.util.EnumSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The contract of {@link Metric}. Each check has an instance of its own. */
final class MetricChecks {
  private final Supplier<? extends Metric> factory;

  MetricChecks(Supplier<? extends Metric> factory) {
    this.factory = factory;
  }

  List<Check> all() {
    return List.of(
        check("gives finite distances that are never negative", MetricChecks::finite),
        check("is zero on equal arguments", MetricChecks::identity),
        check("is symmetric", MetricChecks::symmetry),
        check("is zero only on equal arguments", MetricChecks::separation),
        check("keeps the triangle inequality", MetricChecks::triangle),
        check("has its declared invariances", MetricChecks::invariances),
        check("ignores labels", MetricChecks::labels),
        check("has its declared maximum", MetricChecks::maximum),
        check("leaves its arguments unchanged", MetricChecks::arguments),
        check("does not depend on earlier calls", this::history),
        check("gives the same distances when prepared", MetricChecks::prepared),
        check("prices every kind of edit as a full evaluation does", MetricChecks::pricing),
        check("prices edits without drift", MetricChecks::drift));
  }

  private Check check(String name, Consumer<Metric> body) {
    return new Check(name, () -> body.accept(factory.get()));
  }

  private static void finite(Metric metric) {
    forPairs(
        metric,
        (a, b) -> {
          double d = distance(metric, a, b);
          Violation.unless(d >= 0 && Double.isFinite(d), () -> shown(a, b, d));
        });
  }

  private static void identity(Metric metric) {
    Tuples.forAll(
        metric,
        1,
        tuple -> {
          Permutation p = tuple.get(0);
          double d = distance(metric, p, p.snapshot());
          Violation.unless(d == 0, () -> shown(p, p, d));
        });
  }

  private static void symmetry(Metric metric) {
    forPairs(metric, (a, b) -> requireSame(metric, a, b, b, a, ""));
  }

  private static void separation(Metric metric) {
    requireKind(metric, Metric.Kind.SEMI);
    forPairs(
        metric,
        (a, b) ->
            Violation.unless(
                a.equals(b) || distance(metric, a, b) != 0,
                () -> shown(a, b, 0) + ", which the kind " + metric.kind() + " rules out"));
  }

  private static void triangle(Metric metric) {
    requireKind(metric, Metric.Kind.PSEUDO);
    Tuples.forAll(
        metric,
        3,
        tuple -> {
          Permutation a = tuple.get(0);
          Permutation b = tuple.get(1);
          Permutation c = tuple.get(2);
          double direct = distance(metric, a, c);
          double first = distance(metric, a, b);
          double second = distance(metric, b, c);
          Violation.unless(
              Rounding.atMost(direct, first + second),
              () ->
                  "%s, but by way of %s it is %s + %s, which the kind %s rules out"
                      .formatted(shown(a, c, direct), b, first, second, metric.kind()));
        });
  }

  private static void requireKind(Metric metric, Metric.Kind weakest) {
    if (metric.kind() != Metric.Kind.METRIC && metric.kind() != weakest) {
      throw new Check.Undeclared("its kind is " + metric.kind());
    }
  }

  private static void invariances(Metric metric) {
    if (metric.invariances().isEmpty()) {
      throw new Check.Undeclared("it declares none");
    }
    for (Symmetry symmetry : EnumSet.copyOf(metric.invariances())) {
      String claim = ", though it declares " + symmetry;
      forPairs(
          metric,
          (a, b) -> {
            requireSame(metric, a, b, Samples.image(a, symmetry, 1), b, claim);
            requireSame(metric, a, b, a, Samples.image(b, symmetry, 1 + a.get(0)), claim);
          });
    }
  }

  /** Equality with the one relabelling that makes b the identity implies it for all of them. */
  private static void labels(Metric metric) {
    if (!metric.ignoresLabels()) {
      throw new Check.Undeclared("it does not declare that");
    }
    forPairs(
        metric,
        (a, b) -> {
          MutablePermutation renamed = a.mutableCopy();
          renamed.compose(b.inverse(), a);
          requireSame(
              metric,
              a,
              b,
              renamed.snapshot(),
              Permutation.identity(a.size()),
              ", the same pair renamed");
        });
  }

  private static void maximum(Metric metric) {
    List<Integer> sizes =
        Samples.sizes(metric, 1).stream().filter(size -> metric.maximum(size).isPresent()).toList();
    if (sizes.isEmpty()) {
      throw new Check.Undeclared("it declares none");
    }
    forPairs(
        metric,
        (a, b) -> {
          double d = distance(metric, a, b);
          double most = metric.maximum(a.size()).orElse(d);
          Violation.unless(
              Rounding.atMost(d, most),
              () -> "%s, but maximum(%s) = %s".formatted(shown(a, b, d), a.size(), most));
        });
    for (int size : sizes) {
      if (size <= Tuples.EXHAUSTIVE) {
        double declared = metric.maximum(size).orElseThrow();
        double greatest =
            Tuples.of(metric, 2, size).stream()
                .mapToDouble(pair -> distance(metric, pair.get(0), pair.get(1)))
                .max()
                .orElseThrow();
        Violation.unless(
            Rounding.same(greatest, declared),
            () ->
                "maximum(%s) = %s, but no pair is further apart than %s"
                    .formatted(size, declared, greatest));
      }
    }
  }

  private static void arguments(Metric metric) {
    forPairs(
        metric,
        (a, b) -> {
          MutablePermutation first = a.mutableCopy();
          MutablePermutation second = b.mutableCopy();
          distance(metric, first, second);
          Violation.unless(
              first.equals(a) && second.equals(b),
              () ->
                  "distance(%s, %s) left its arguments as %s and %s"
                      .formatted(a, b, first, second));
        });
  }

  /**
   * Goes up the sizes and down again through reused buffers, beside a new instance for each size.
   */
  private void history(Metric used) {
    List<Integer> sizes = Samples.sizes(used, 1);
    for (int step = 0; step < 2 * sizes.size() - 1; step++) {
      int size = sizes.get(Math.min(step, 2 * sizes.size() - 2 - step));
      Metric fresh = factory.get();
      List<List<Permutation>> pairs = Tuples.sampled(2, size, 8);
      double[] expected = new double[pairs.size()];
      for (int k = pairs.size() - 1; k >= 0; k--) {
        expected[k] = distance(fresh, pairs.get(k).get(0), pairs.get(k).get(1));
      }
      MutablePermutation a = Permutation.identity(size).mutableCopy();
      MutablePermutation b = a.mutableCopy();
      for (int k = 0; k < pairs.size(); k++) {
        a.setTo(pairs.get(k).get(0));
        b.setTo(pairs.get(k).get(1));
        double d = distance(used, a.readOnly(), b.readOnly());
        if (Double.compare(d + 0.0, expected[k] + 0.0) != 0) {
          throw new Violation(
              "%s after some calls, and %s after others; clear scratch arrays, and keep no argument"
                  .formatted(shown(a, b, d), expected[k]));
        }
      }
    }
  }

  private static void prepared(Metric metric) {
    forPairs(
        metric,
        (a, b) -> {
          PreparedMetric toA = prepare(metric, a);
          PreparedMetric toB = prepare(metric, b);
          requirePrepared(metric, toA, a, b);
          requirePrepared(metric, toB, b, a);
          requirePrepared(metric, toA, a, a);
        });
  }

  private static void requirePrepared(
      Metric metric, PreparedMetric prepared, Permutation reference, Permutation p) {
    Supplier<String> call = () -> "prepare(%s).distance(%s)".formatted(reference, p);
    double fast = Violation.guarded(call, () -> prepared.distance(p));
    double plain = distance(metric, p, reference);
    Violation.unless(
        Rounding.same(fast, plain),
        () ->
            "%s = %s with a second prepared metric in use, but %s"
                .formatted(call.get(), fast, shown(p, reference, plain)));
  }

  private static void pricing(Metric metric) {
    for (int size : Samples.sizes(metric, 1)) {
      fastPath(metric, Permutation.identity(size)).requireAgreement(20);
      fastPath(metric, Permutation.random(size, Samples.random(-size)))
          .requireAgreement(size <= 8 ? 80 : 30);
    }
  }

  private static void drift(Metric metric) {
    int size =
        Samples.sizes(metric, 1).stream()
            .reduce((best, next) -> next <= 17 ? next : best)
            .orElseThrow();
    fastPath(metric, Permutation.random(size, Samples.random(-size))).requireNoDrift(10_000);
  }

  private static FastPath fastPath(Metric metric, Permutation reference) {
    return new FastPath(
        "distanceAfter",
        ", with the reference " + reference,
        reference.size(),
        metric.effort(reference.size()),
        p -> distance(metric, p, reference),
        prepare(metric, reference)::distanceAfter);
  }

  private static void forPairs(Metric metric, BiConsumer<Permutation, Permutation> property) {
    Tuples.forAll(metric, 2, pair -> property.accept(pair.get(0), pair.get(1)));
  }

  private static void requireSame(
      Metric metric, Permutation a, Permutation b, Permutation c, Permutation d, String claim) {
    double first = distance(metric, a, b);
    double second = distance(metric, c, d);
    Violation.unless(
        Rounding.same(first, second),
        () -> shown(a, b, first) + ", but " + shown(c, d, second) + claim);
  }

  private static PreparedMetric prepare(Metric metric, Permutation reference) {
    return Violation.guarded(() -> "prepare(" + reference + ")", () -> metric.prepare(reference));
  }

  private static double distance(Metric metric, Permutation a, Permutation b) {
    return Violation.guarded(() -> "distance(%s, %s)".formatted(a, b), () -> metric.distance(a, b));
  }

  private static String shown(Permutation a, Permutation b, double distance) {
    return "distance(%s, %s) = %s".formatted(a, b, distance);
  }
}
