package io.permscape.operators;

import io.permscape.api.Plugin;
import java.util.List;

/** Lists the built-in mutation operators. Safe for any thread. */
public final class BuiltInOperators implements Plugin {
  @Override
  public List<Class<?>> extensions() {
    return List.of(
        AdjacentSwap.class,
        Swap.class,
        Insertion.class,
        Reversal.class,
        ThreeOpt.class,
        BlockMove.class,
        BlockSwap.class,
        Cycle.class,
        Scramble.class,
        UniformScramble.class,
        Rotation.class,
        TwoChange.class,
        CycleAlpha.class,
        Mix.class);
  }
}
