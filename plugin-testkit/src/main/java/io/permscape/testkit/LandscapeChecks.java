package io.permscape.testkit;

import io.permscape.api.Landscape;
import io.permscape.api.Move;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.api.Symmetry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The contract of {@link Landscape}, on members drawn as an analysis draws them. */
final class LandscapeChecks {
  private static final int MEMBERS = 2;
  private static final int EXHAUSTIVE = 7;
  private static final double BUDGET = 5e5;

  private final Supplier<? extends Landscape> factory;

  LandscapeChecks(Supplier<? extends Landscape> factory) {
    this.factory = factory;
  }

  List<Check> all() {
    return List.of(
        check("shares its size, effort and direction with its members", this::family),
        check("gives finite costs", LandscapeChecks::finite),
        check("leaves its argument unchanged", LandscapeChecks::argument),
        check("does not depend on earlier calls", LandscapeChecks::history),
        new Check("draws the same member from the same seed", this::repeats),
        check("has its declared symmetries", LandscapeChecks::symmetries),
        check("lists optima that have the optimal cost", LandscapeChecks::optima),
        check("has nothing better than its optimal cost", LandscapeChecks::optimalCost),
        check(
            "prices every kind of edit as a full evaluation does",
            member -> fastPath(member).requireAgreement(500)),
        check("prices edits without drift", member -> fastPath(member).requireNoDrift(10_000)),
        check("prices unmade moves as a full evaluation does", LandscapeChecks::unmadeMoves));
  }

  private Check check(String name, Consumer<Landscape> body) {
    return new Check(
        name,
        () -> {
          for (int seed = 0; seed < MEMBERS; seed++) {
            body.accept(member(seed));
          }
        });
  }

  private Landscape member(int seed) {
    Landscape family = factory.get();
    Landscape member =
        Violation.guarded(() -> "instance", () -> family.instance(Samples.random(seed)));
    Violation.unless(member.size() > 0, () -> "size() = " + member.size());
    return member;
  }

  private void family(Landscape member) {
    String declared = traits(factory.get());
    Violation.unless(
        declared.equals(traits(member)),
        () -> "the family has %s, but a member has %s".formatted(declared, traits(member)));
    Violation.unless(
        member.effort() > 0 && Double.isFinite(member.effort()),
        () -> "effort() = " + member.effort() + ", which is no number of steps");
  }

  private static String traits(Landscape landscape) {
    return "size %s, effort %s and maximised %s"
        .formatted(landscape.size(), landscape.effort(), landscape.maximised());
  }

  private static void finite(Landscape member) {
    for (Permutation p : solutions(member)) {
      double cost = cost(member, p);
      Violation.unless(Double.isFinite(cost), () -> shown(p, cost));
    }
  }

  private static void argument(Landscape member) {
    for (Permutation p : solutions(member)) {
      MutablePermutation copy = p.mutableCopy();
      cost(member, copy);
      Violation.unless(copy.equals(p), () -> "cost(%s) left its argument as %s".formatted(p, copy));
    }
  }

  private static void history(Landscape member) {
    List<Permutation> solutions = solutions(member);
    double[] first = new double[solutions.size()];
    for (int k = first.length - 1; k >= 0; k--) {
      first[k] = cost(member, solutions.get(k));
    }
    MutablePermutation buffer = solutions.get(0).mutableCopy();
    for (int k = 0; k < first.length; k++) {
      buffer.setTo(solutions.get(k));
      double again = cost(member, buffer.readOnly());
      if (Double.compare(again, first[k]) != 0) {
        throw new Violation(
            "%s, and later %s; clear scratch arrays, and keep no argument"
                .formatted(shown(buffer, first[k]), again));
      }
    }
  }

  private void repeats() {
    Landscape first = member(0);
    Landscape second = member(0);
    for (Permutation p : solutions(first)) {
      double a = cost(first, p);
      double b = cost(second, p);
      Violation.unless(
          Double.compare(a, b) == 0,
          () ->
              "with one seed, %s in one member and %s in another; draw only from the generator that is passed in"
                  .formatted(shown(p, a), b));
    }
  }

  private static void symmetries(Landscape member) {
    if (member.symmetries().isEmpty()) {
      throw new Check.Undeclared("it declares none");
    }
    List<Permutation> solutions = solutions(member);
    double scale = scale(member, solutions);
    for (Permutation p : solutions) {
      double cost = cost(member, p);
      for (Symmetry symmetry : EnumSet.copyOf(member.symmetries())) {
        Permutation image = Samples.image(p, symmetry, 1);
        double other = cost(member, image);
        Violation.unless(
            Rounding.same(cost, other, scale),
            () ->
                "%s, but %s, though it declares %s"
                    .formatted(shown(p, cost), shown(image, other), symmetry));
      }
    }
  }

  private static void optima(Landscape member) {
    if (member.optima().isEmpty()) {
      throw new Check.Undeclared("it lists none");
    }
    double scale = scale(member, solutions(member));
    for (Permutation p : member.optima()) {
      Violation.unless(
          p.size() == member.size(),
          () -> "the optimum %s is not of size %s".formatted(p, member.size()));
      double cost = cost(member, p);
      double optimal = member.optimalCost().orElse(cost);
      Violation.unless(
          Rounding.same(cost, optimal, scale),
          () -> "the optimum has %s, but optimalCost() = %s".formatted(shown(p, cost), optimal));
    }
  }

  /** Tries every permutation of a small size; else samples, and climbs from each listed optimum. */
  private static void optimalCost(Landscape member) {
    double optimal =
        member.optimalCost().orElseThrow(() -> new Check.Undeclared("it declares none"));
    List<Permutation> solutions = solutions(member);
    double scale = scale(member, solutions);
    double sign = member.maximised() ? -1 : 1;
    Comparator<Permutation> byCost = Comparator.comparingDouble(p -> sign * cost(member, p));
    List<Permutation> found = new ArrayList<>(List.of(Collections.min(solutions, byCost)));
    member.optima().stream().limit(4).forEach(found::add);
    found.replaceAll(start -> climb(member, start, byCost));
    Permutation best = Collections.min(found, byCost);
    double cost = cost(member, best);
    if (!Rounding.same(cost, optimal, scale)) {
      Violation.unless(
          sign * cost > sign * optimal,
          () -> "%s beats optimalCost() = %s".formatted(shown(best, cost), optimal));
      Violation.unless(
          member.size() > EXHAUSTIVE,
          () ->
              "optimalCost() = %s, but the best of all is %s"
                  .formatted(optimal, shown(best, cost)));
    }
  }

  private static Permutation climb(
      Landscape member, Permutation start, Comparator<Permutation> byCost) {
    RandomGenerator random = Samples.random(0);
    Permutation best = start;
    for (int left = Samples.trials(BUDGET, member.effort(), 20, 1000); left > 0; left--) {
      MutablePermutation next = best.mutableCopy();
      Edits.makeAny(next, random);
      if (byCost.compare(next.readOnly(), best) < 0) {
        best = next.snapshot();
      }
    }
    return best;
  }

  /** Feeds each price back in, as a search does, so that drift shows too. */
  private static void unmadeMoves(Landscape member) {
    RandomGenerator random = Samples.random(0);
    MutablePermutation p = Permutation.random(member.size(), random).mutableCopy();
    double scale = scale(member, solutions(member));
    double cost = cost(member, p);
    Move move = new Move(member.size());
    boolean any = false;
    for (int left = Samples.trials(BUDGET, member.effort(), 50, 2000); left > 0; left--) {
      describeAny(move, random);
      Permutation parent = p.snapshot();
      double before = cost;
      double fast =
          Violation.guarded(
              () -> "costOf on %s and %s".formatted(parent, move),
              () -> member.costOf(parent, move, before));
      if (!Double.isNaN(fast)) {
        p.make(move);
        double plain = cost(member, p);
        Violation.unless(
            Rounding.same(fast, plain, scale),
            () ->
                "costOf gave %s on %s and %s, but %s"
                    .formatted(fast, parent, move, shown(p, plain)));
        cost = fast;
        any = true;
      }
    }
    if (!any) {
      throw new Check.Undeclared("it prices none");
    }
  }

  /** Describes a swap, an insertion, a reversal, two blocks, or up to 8 pieces in any order. */
  private static void describeAny(Move move, RandomGenerator random) {
    int size = move.size();
    int i = random.nextInt(size);
    int j = random.nextInt(size);
    switch (random.nextInt(6)) {
      case 0 -> move.swap(i, j);
      case 1 -> move.insert(i, j);
      case 2 -> move.reverse(Math.min(i, j), Math.max(i, j) + 1);
      case 3 -> {
        int[] cuts = random.ints(4, 0, size + 1).sorted().toArray();
        if (cuts[0] < cuts[1] && cuts[2] < cuts[3]) {
          move.exchangeBlocks(cuts[0], cuts[1], cuts[2], cuts[3]);
        }
      }
      default -> {
        int[] cuts =
            IntStream.concat(IntStream.of(0, size), random.ints(random.nextInt(8), 0, size))
                .distinct()
                .sorted()
                .toArray();
        Permutation order = Permutation.random(cuts.length - 1, random);
        boolean turning = random.nextBoolean();
        int[] ends = new int[2 * order.size()];
        for (int k = 0; k < order.size(); k++) {
          int turned = turning ? random.nextInt(2) : 0;
          ends[2 * k + turned] = cuts[order.get(k)];
          ends[2 * k + 1 - turned] = cuts[order.get(k) + 1] - 1;
        }
        move.join(ends, order.size());
      }
    }
  }

  private static FastPath fastPath(Landscape member) {
    return new FastPath(
        "costAfter", "", member.size(), member.effort(), p -> cost(member, p), member::costAfter);
  }

  /** Returns all permutations of a small size; else the identity, its reverse and a sample. */
  private static List<Permutation> solutions(Landscape member) {
    if (member.size() <= EXHAUSTIVE) {
      return Samples.all(member.size());
    }
    RandomGenerator random = Samples.random(member.size());
    Permutation identity = Permutation.identity(member.size());
    List<Permutation> solutions =
        new ArrayList<>(List.of(identity, Samples.image(identity, Symmetry.REVERSAL, 0)));
    for (int left = Samples.trials(BUDGET, Math.max(member.size(), member.effort()), 10, 200);
        left > 0;
        left--) {
      solutions.add(Permutation.random(member.size(), random));
    }
    return solutions;
  }

  /** Returns the size of an ordinary cost, against which a cost near zero is rounded. */
  private static double scale(Landscape member, List<Permutation> solutions) {
    return solutions.stream()
        .limit(10)
        .mapToDouble(p -> Math.abs(cost(member, p)))
        .max()
        .orElseThrow();
  }

  private static double cost(Landscape member, Permutation p) {
    return Violation.guarded(() -> "cost(" + p + ")", () -> member.cost(p));
  }

  private static String shown(Permutation p, double cost) {
    return "cost(%s) = %s".formatted(p, cost);
  }
}
