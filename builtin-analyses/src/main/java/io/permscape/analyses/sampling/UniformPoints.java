package io.permscape.analyses.sampling;

import io.permscape.analyses.Batch;
import io.permscape.analyses.Subject;
import io.permscape.analyses.optima.Equivalents;
import io.permscape.analyses.optima.LexicographicOrder;
import io.permscape.api.Configured;
import io.permscape.api.InputException;
import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import io.permscape.api.TaskContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * The numbered points of a landscape that an analysis measures: each of them once, or independent
 * uniform ones. Any task can make a point again from its number, so only numbers need to travel.
 *
 * @param enumerated whether a number is a rank in dictionary order, rather than a random draw
 */
public record UniformPoints(Configured<Landscape> landscape, boolean enumerated) {
  /** The most that may be asked for; a step holds a few numbers for each in memory. */
  public static final int MOST = 1_000_000;

  private static final int LARGEST_ENUMERATED = 9;

  /**
   * Takes all points if no number of samples is given, or if there are no more than that: a sample
   * would then only repeat them.
   */
  public static UniformPoints of(Subject subject, Optional<Integer> samples) {
    boolean small = subject.size() <= LARGEST_ENUMERATED;
    if (samples.isEmpty() && !small) {
      throw InputException.inParameter(
          "samples",
          "\"samples: all\" takes at most %s elements, but %s has %s; give a number of samples"
              .formatted(LARGEST_ENUMERATED, subject.label(), subject.size()));
    }
    Equivalents equivalents = Equivalents.under(subject.problem().symmetries());
    return new UniformPoints(
        subject.landscape(), small && equivalents.points(subject.size()) <= samples.orElse(MOST));
  }

  /** Splits the numbers into batches of about a tenth of a second. */
  public List<Batch> batches(int size, Optional<Integer> samples, double effortEach) {
    long numbers = enumerated ? LexicographicOrder.count(size) : samples.orElseThrow();
    return Batch.split(numbers, (long) (1e8 / effortEach));
  }

  /** Returns the numbers in a batch that count: of equivalent ranks, only the first does. */
  public LongStream numbers(Batch batch, Landscape problem) {
    Equivalents equivalents = Equivalents.under(problem.symmetries());
    return LongStream.range(batch.first(), batch.end())
        .filter(
            number -> {
              if (!enumerated) {
                return true;
              }
              Permutation p = LexicographicOrder.at(problem.size(), number);
              return equivalents.representative(p).equals(p);
            });
  }

  /** Returns the point of a number. */
  public Permutation point(long number, int size, TaskContext context) {
    return enumerated
        ? LexicographicOrder.at(size, number).snapshot()
        : Permutation.random(size, context.random("point", landscape, number));
  }
}
