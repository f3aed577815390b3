package io.permscape.metrics.kernels;

import io.permscape.api.InputException;
import io.permscape.api.Permutation;
import io.permscape.api.SharedData;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The fewest moves of some kind between two permutations, looked up in a {@link MoveTable}. The
 * table for a size is built at the first distance, once for all threads.
 */
public abstract class FewestMoves extends RelabellingMetric {
  private static final int LARGEST_SIZE = 10;

  private record MovesKey(Object operator, int size) {}

  private record TableKey(Object operator, int size) {}

  private final Object operator;
  private final SharedData shared;
  private final @Nullable MoveTable[] tables = new MoveTable[LARGEST_SIZE + 1];

  /** Instances whose operators are equal share their tables. */
  protected FewestMoves(Object operator, SharedData shared) {
    this.operator = operator;
    this.shared = shared;
  }

  /** Lists the moves at a size of 2 or more. */
  protected abstract MoveSet listMoves(int size);

  @Override
  protected final double measure(Permutation p, Positions reference) {
    return table(p.size()).fewestMoves(Ranks.of(p, reference));
  }

  public final MoveTable table(int size) {
    MoveTable table = size <= LARGEST_SIZE ? tables[size] : null;
    return table != null ? table : load(size);
  }

  private MoveTable load(int size) {
    Optional<String> refusal = refusal(size);
    if (refusal.isPresent()) {
      throw new InputException(
          "the fewest moves cannot be found at size " + size + ": " + refusal.get());
    }
    MoveTable table =
        shared.get(new TableKey(operator, size), () -> new MoveTable(size, moves(size).moves()));
    tables[size] = table;
    return table;
  }

  private MoveSet moves(int size) {
    return size < 2
        ? MoveSet.NONE
        : shared.get(new MovesKey(operator, size), () -> listMoves(size));
  }

  @Override
  public final Optional<String> refusal(int size) {
    return size > LARGEST_SIZE
        ? Optional.of("its table of n! bytes allows sizes up to " + LARGEST_SIZE)
        : moves(size).refusal();
  }

  @Override
  public final Kind kind() {
    return Kind.METRIC;
  }

  @Override
  public final double effort(int size) {
    return 4.0 * size;
  }
}
