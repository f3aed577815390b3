package io.permscape.examples.queues;

import io.permscape.api.Extension;
import io.permscape.api.Landscape;
import io.permscape.api.Param;
import io.permscape.api.Permutation;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** A family of queues, whose durations and weights are uniform. */
@Extension(name = "random-queue", description = "Weighted waiting time of random jobs")
public record RandomQueue(
    @Param(description = "Number of jobs", defaultValue = "30", min = 2, max = 1000) int size,
    @Param(description = "Longest duration", defaultValue = "100", min = 1, max = 99_999)
        int longest)
    implements Landscape {

  @Override
  public Landscape instance(RandomGenerator random) {
    List<Job> jobs =
        Stream.generate(() -> new Job(1 + random.nextInt(longest), 1 + random.nextInt(10)))
            .limit(size)
            .toList();
    return new JobQueue(jobs);
  }

  @Override
  public double cost(Permutation p) {
    throw new UnsupportedOperationException("only a drawn instance has costs");
  }
}
