package io.permscape.metrics;

import io.permscape.api.Configured;
import io.permscape.api.Extension;
import io.permscape.api.MutationOperator;
import io.permscape.api.Param;
import io.permscape.api.SharedData;
import io.permscape.metrics.kernels.FewestMoves;
import io.permscape.metrics.kernels.MoveSet;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The fewest moves of an operator, each made forwards or backwards: the distance in the graph that
 * a search with that operator walks. Time n, after a search of all n! permutations.
 */
@Extension(
    name = "operator-edit",
    description = "Fewest moves of a given operator, for up to 10 elements")
final class OperatorEdit extends FewestMoves {
  private final Configured<MutationOperator> operator;

  OperatorEdit(
      @Param(description = "An operator that lists its moves and can reach every permutation")
          Configured<MutationOperator> operator,
      SharedData shared) {
    super(operator, shared);
    this.operator = operator;
  }

  @Override
  protected MoveSet listMoves(int size) {
    MutationOperator instance = operator.create();
    Optional<String> refusal = instance.refusal(size);
    if (refusal.isPresent()) {
      return MoveSet.refused("its operator cannot run: " + refusal.get());
    }
    return instance
        .neighbourhood(size)
        .map(neighbourhood -> MoveSet.of(neighbourhood, size))
        .orElse(MoveSet.refused("its operator does not list its moves"));
  }

  @Override
  public OptionalDouble maximum(int size) {
    return refusal(size).isPresent()
        ? OptionalDouble.empty()
        : OptionalDouble.of(table(size).diameter());
  }
}
