package io.permscape.metrics.kernels;

import io.permscape.api.MutablePermutation;
import io.permscape.api.Neighbourhood;
import io.permscape.api.Permutation;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/**
 * An operator's distinct moves at one size and their inverses, each as what it makes of the
 * identity; or the reason why they give no distance. The inverses keep the distance symmetric.
 */
public record MoveSet(List<Permutation> moves, Optional<String> refusal) {
  static final MoveSet NONE = new MoveSet(List.of(), Optional.empty());

  private static final long MOST_LISTED = 2_000_000;

  /** The most permutations times moves that a search may face. */
  private static final long MOST_STEPS = 5_000_000_000L;

  private static final int PROBES = 16;

  public static MoveSet of(Neighbourhood neighbourhood, int size) {
    long mostMoves = MOST_STEPS / Ranks.count(size);
    String tooMany = "its operator has too many moves to search at this size";
    if (neighbourhood.count() > MOST_LISTED) {
      return refused(tooMany);
    }
    Permutation identity = Permutation.identity(size);
    MutablePermutation moved = identity.mutableCopy();
    Set<Permutation> moves = new LinkedHashSet<>();
    Random random = new Random(size);
    for (long number = 0; number < neighbourhood.count(); number++) {
      moved.setTo(identity);
      neighbourhood.apply(number, moved);
      Permutation move = moved.snapshot();
      boolean isNew = moves.add(move);
      moves.add(move.inverse());
      if (moves.size() > mostMoves) {
        return refused(tooMany);
      }
      for (int probe = isNew ? PROBES : 1; probe > 0; probe--) {
        if (!actsAs(move, neighbourhood, number, Permutation.random(size, random))) {
          return refused("its operator's moves depend on the elements, not on positions alone");
        }
      }
    }
    moves.remove(identity);
    return reachingAll(List.copyOf(moves), size);
  }

  private static boolean actsAs(
      Permutation move, Neighbourhood neighbourhood, long number, Permutation start) {
    MutablePermutation moved = start.mutableCopy();
    neighbourhood.apply(number, moved);
    for (int i = 0; i < start.size(); i++) {
      if (moved.get(i) != start.get(move.get(i))) {
        return false;
      }
    }
    return true;
  }

  private static MoveSet reachingAll(List<Permutation> moves, int size) {
    long reached = GeneratedGroup.order(size, moves);
    return reached == Ranks.count(size)
        ? new MoveSet(moves, Optional.empty())
        : refused(
            "its operator reaches only %s of the %s permutations"
                .formatted(reached, Ranks.count(size)));
  }

  public static MoveSet refused(String reason) {
    return new MoveSet(List.of(), Optional.of(reason));
  }
}
