package io.permscape.operators;

import io.permscape.api.Configured;
import io.permscape.api.MutationOperator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** An operator with its parameters set, beside the distribution that it is meant to have. */
record Variant(
    String label,
    Supplier<MutationOperator> factory,
    IntFunction<Map<List<Integer>, Double>> definition)
    implements Configured<MutationOperator> {
  private static final int ANY = Integer.MAX_VALUE;

  static List<Variant> all() {
    List<Variant> all = new ArrayList<>();
    all.add(new Variant("adjacent-swap", AdjacentSwap::new, n -> Definitions.swap(n, 1)));
    all.addAll(windowed("", Optional.empty()));
    all.addAll(windowed("(window=1)", Optional.of(1)));
    all.addAll(windowed("(window=3)", Optional.of(3)));
    for (boolean rotate : List.of(true, false)) {
      all.add(
          new Variant(
              "three-opt(rotate=" + rotate + ")",
              () -> new ThreeOpt(rotate),
              n -> Definitions.threeOpt(n, rotate)));
    }
    all.add(new Variant("block-swap", BlockSwap::new, n -> Definitions.blocks(n, ANY, ANY)));
    for (int kmax : List.of(3, 10)) {
      all.add(
          new Variant(
              "cycle(kmax=" + kmax + ")",
              () -> new Cycle(kmax),
              n -> Definitions.cycle(n, kmax, 1)));
    }
    for (double u : List.of(1 / 3.0, 0.75, 1.0)) {
      all.add(
          new Variant(
              "uniform-scramble(u=" + u + ")",
              () -> new UniformScramble(u),
              n -> Definitions.uniformScramble(n, u)));
    }
    all.add(new Variant("rotation", Rotation::new, Definitions::rotation));
    all.add(new Variant("two-change", TwoChange::new, Definitions::twoChange));
    for (double alpha : List.of(0.0, 0.5, 1.0)) {
      all.add(
          new Variant(
              "cycle-alpha(alpha=" + alpha + ")",
              () -> new CycleAlpha(alpha),
              n -> Definitions.cycle(n, n, alpha)));
    }
    Variant swap = named(all, "swap");
    Variant rotation = named(all, "rotation");
    Variant reversal = named(all, "reversal");
    all.add(
        new Variant(
            "mix",
            () -> new Mix(List.of(swap, rotation), List.of()),
            n -> Definitions.mix(n, swap.at(n), 0.5, rotation.at(n))));
    all.add(
        new Variant(
            "mix(weighted)",
            () -> new Mix(List.of(swap, reversal, rotation), List.of(1.0, 0.0, 3.0)),
            n -> Definitions.mix(n, swap.at(n), 0.25, rotation.at(n))));
    return all;
  }

  static Variant named(String label) {
    return named(all(), label);
  }

  private static Variant named(List<Variant> variants, String label) {
    return variants.stream()
        .filter(variant -> variant.label.equals(label))
        .findFirst()
        .orElseThrow();
  }

  private static List<Variant> windowed(String suffix, Optional<Integer> window) {
    int w = window.orElse(ANY);
    return List.of(
        new Variant("swap" + suffix, () -> new Swap(window), n -> Definitions.swap(n, w)),
        new Variant(
            "insertion" + suffix, () -> new Insertion(window), n -> Definitions.insertion(n, w)),
        new Variant(
            "reversal" + suffix, () -> new Reversal(window), n -> Definitions.reversal(n, w)),
        new Variant(
            "block-move" + suffix, () -> new BlockMove(window), n -> Definitions.blocks(n, 0, w)),
        new Variant(
            "scramble" + suffix, () -> new Scramble(window), n -> Definitions.scramble(n, w)));
  }

  Map<List<Integer>, Double> at(int size) {
    return definition.apply(size);
  }

  @Override
  public MutationOperator create() {
    return factory.get();
  }

  @Override
  public String toString() {
    return label;
  }
}
