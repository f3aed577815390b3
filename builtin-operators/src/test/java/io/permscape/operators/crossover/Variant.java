package io.permscape.operators.crossover;

import static io.permscape.operators.crossover.Definitions.sharing;

import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.operators.crossover.Definitions.Distribution;
import io.permscape.operators.crossover.Definitions.Rule;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** A crossover with its parameter set, beside the distribution that it is meant to have. */
record Variant(String label, Supplier<Kernel> factory, Distribution definition) {
  static List<Variant> all() {
    return List.of(
        new Variant("cx", Cx::new, sharing(Definitions::positions, Definitions::cx)),
        new Variant("er", Er::new, Definitions.edges(false)),
        new Variant("eer", Eer::new, Definitions.edges(true)),
        new Variant("ox", Ox::new, sharing(Definitions::segments, Definitions::ox)),
        new Variant("nwox", Nwox::new, sharing(Definitions::segments, Definitions::keeping)),
        masked("uobx", Uobx::new, 0.3, Definitions::keeping),
        masked("ox2", Ox2::new, 0.5, Definitions::ox2),
        new Variant("ppx", Ppx::new, sharing(Definitions::segments, Definitions::ppx)),
        masked("uppx", Uppx::new, 0.75, Definitions::uppx),
        new Variant("pmx", Pmx::new, sharing(Definitions::segments, Definitions::pmx)),
        masked("upmx", Upmx::new, 1 / 3.0, Definitions::pmx),
        new Variant("pbx", Pbx::new, sharing(Definitions::turns, Definitions::pbx)));
  }

  private static Variant masked(
      String label, DoubleFunction<Kernel> factory, double u, Rule<List<Integer>> rule) {
    return new Variant(label, () -> factory.apply(u), sharing(n -> Definitions.masks(n, u), rule));
  }

  static Kernel named(String label) {
    return all().stream().filter(one -> one.label.equals(label)).findAny().orElseThrow().create();
  }

  Kernel create() {
    return factory.get();
  }

  static List<List<Integer>> children(
      Kernel crossover, Permutation a, Permutation b, RandomGenerator random) {
    MutablePermutation first = a.mutableCopy();
    MutablePermutation second = b.mutableCopy();
    crossover.crossPair(first, second, random);
    return List.of(list(first), list(second));
  }

  static List<Integer> list(Permutation p) {
    return Arrays.stream(p.toArray()).boxed().toList();
  }

  @Override
  public String toString() {
    return label;
  }
}
