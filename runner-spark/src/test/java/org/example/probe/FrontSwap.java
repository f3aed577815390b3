package org.example.probe;

import io.permscape.api.Extension;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import java.util.random.RandomGenerator;

@Extension(name = "probe-swap", description = "Exchanges the first element with another")
public final class FrontSwap implements MutationOperator {
  @Override
  public void mutate(MutablePermutation p, RandomGenerator random) {
    p.swap(0, random.nextInt(1, p.size()));
  }
}
