package io.permscape.metrics.kernels;

import io.permscape.api.Permutation;
import java.util.List;

/**
 * The fewest moves from the identity to every permutation of one size, a byte each, found by
 * breadth-first search. It never changes once built.
 */
public final class MoveTable {
  private static final int UNREACHED = 0;
  private static final int LAST_LEVEL = 0xFF;

  private final int[][] moves;

  /** By rank: the fewest moves plus one, unsigned. */
  private final byte[] levels;

  private final int diameter;

  /** The moves include the inverse of each, and together they reach every permutation. */
  MoveTable(int size, List<Permutation> moves) {
    this.moves = moves.stream().map(Permutation::toArray).toArray(int[][]::new);
    levels = new byte[Ranks.count(size)];
    levels[0] = 1;
    int[] scratch = new int[size];
    int level = 1;
    for (int frontier = 1, left = levels.length - 1; left > 0; left -= frontier, level++) {
      if (level == LAST_LEVEL) {
        throw new IllegalStateException("some permutations are over 254 moves apart");
      }
      // Late in the search most moves lead back, and it is quicker to ask of each permutation left
      // whether it touches the frontier, which stops at the first move that does.
      frontier =
          3 * frontier < left ? spread((byte) level, scratch) : gather((byte) level, scratch);
    }
    diameter = level - 1;
  }

  /** Returns the fewest moves to the permutation of this rank. */
  public int fewestMoves(int rank) {
    return Byte.toUnsignedInt(levels[rank]) - 1;
  }

  /** Returns the most moves that any permutation needs. */
  public int diameter() {
    return diameter;
  }

  private int spread(byte level, int[] p) {
    int reached = 0;
    for (int rank = 0; rank < levels.length; rank++) {
      if (levels[rank] == level) {
        Ranks.fill(p, rank);
        reached += markNeighbours(p, (byte) (level + 1));
      }
    }
    return reached;
  }

  private int markNeighbours(int[] p, byte level) {
    int reached = 0;
    for (int[] move : moves) {
      int neighbour = Ranks.of(p, move);
      if (levels[neighbour] == UNREACHED) {
        levels[neighbour] = level;
        reached++;
      }
    }
    return reached;
  }

  private int gather(byte level, int[] p) {
    int reached = 0;
    for (int rank = 0; rank < levels.length; rank++) {
      if (levels[rank] == UNREACHED) {
        Ranks.fill(p, rank);
        if (hasNeighbour(p, level)) {
          levels[rank] = (byte) (level + 1);
          reached++;
        }
      }
    }
    return reached;
  }

  private boolean hasNeighbour(int[] p, byte level) {
    for (int[] move : moves) {
      if (levels[Ranks.of(p, move)] == level) {
        return true;
      }
    }
    return false;
  }
}
