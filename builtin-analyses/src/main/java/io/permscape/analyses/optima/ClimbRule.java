package io.permscape.analyses.optima;

import io.permscape.api.MutationOperator;
import io.permscape.api.Neighbourhood;
import io.permscape.toolkit.climbing.Moves;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * How the climbs of an operator try its moves, and when they end.
 *
 * @param listed whether they try the whole neighbourhood, rather than samples of it
 * @param patience the failures in a row that end a climb
 */
public record ClimbRule(boolean listed, long patience) {
  // Neighbourhoods of up to n^4 moves, within these bounds, are listed. Larger ones, such as the
  // n! of a scramble, would take minutes or years for each climb.
  private static final double ALWAYS_LISTED = 1e5;
  private static final double MOST_LISTED = 2e7;

  /** Chooses the rule for a size. A patience that covers the neighbourhood has it listed. */
  public static ClimbRule of(MutationOperator operator, int size, Optional<Long> patience) {
    double affordable = Math.max(ALWAYS_LISTED, Math.min(MOST_LISTED, StrictMath.pow(size, 4)));
    long limit = Math.max((long) affordable, patience.orElse(0L));
    Optional<Long> count =
        operator.neighbourhood(size).map(Neighbourhood::count).filter(moves -> moves <= limit);
    long usual = Math.max(1000, Math.min(1_000_000, 10L * size * size));
    return new ClimbRule(count.isPresent(), count.or(() -> patience).orElse(usual));
  }

  /** Returns the neighbourhood, if it is listed. */
  public Optional<Neighbourhood> whole(MutationOperator operator, int size) {
    return listed ? operator.neighbourhood(size) : Optional.empty();
  }

  /** Returns what gives each first-improvement climb its moves. */
  public Supplier<Moves> moves(MutationOperator operator, int size, RandomGenerator random) {
    Optional<Neighbourhood> whole = whole(operator, size);
    return () ->
        whole.isPresent()
            ? Moves.listed(whole.get(), random)
            : Moves.sampled(operator, patience, random);
  }
}
