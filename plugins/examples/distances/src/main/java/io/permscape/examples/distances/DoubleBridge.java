package io.permscape.examples.distances;

import io.permscape.api.Extension;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Param;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Cuts a tour into A B C D and joins it as A D C B: four edges change, and nothing is reversed. */
@Extension(name = "double-bridge", description = "Cuts a tour in four and joins it as A D C B")
public record DoubleBridge(
    @Param(description = "Positions that the four cuts lie within", min = 4, emptyWord = "all")
        Optional<Integer> window)
    implements MutationOperator {

  @Override
  public void mutate(MutablePermutation p, RandomGenerator random) {
    int width = Math.min(p.size(), window.orElse(p.size()));
    int start = random.nextInt(p.size() - width + 1);
    int[] cuts = random.ints(start, start + width).distinct().limit(4).sorted().toArray();
    p.exchangeBlocks(cuts[0], cuts[1], cuts[2], cuts[3]);
  }

  @Override
  public Optional<String> refusal(int size) {
    return size < 4 ? Optional.of("four cuts need four elements") : Optional.empty();
  }
}
