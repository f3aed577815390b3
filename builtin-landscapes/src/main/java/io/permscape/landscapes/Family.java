package io.permscape.landscapes;

import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import java.util.Random;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** A family of random problems. Evaluated without a draw, it stands for one fixed member. */
abstract class Family implements Landscape {
  private final int size;
  private @Nullable Landscape fixedMember;

  Family(int size) {
    this.size = size;
  }

  @Override
  public abstract Landscape instance(RandomGenerator random);

  @Override
  public final int size() {
    return size;
  }

  @Override
  public final double cost(Permutation p) {
    if (fixedMember == null) {
      fixedMember = instance(new Random(0));
    }
    return fixedMember.cost(p);
  }
}
