package io.permscape.analyses.fdc;

import io.permscape.analyses.Subject;
import io.permscape.analyses.optima.Solution;
import io.permscape.analyses.race.Schedule;
import io.permscape.api.Configured;
import io.permscape.api.Landscape;
import io.permscape.api.MutationOperator;
import io.permscape.api.PlanContext;
import io.permscape.api.Search;
import io.permscape.api.SearchRun;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.CombinatoricsUtils;

/**
 * One run of a search, which gives the {@link Solution}s that tie for the best that it met. Each
 * move is by any of its operators, since the problem's class is not known.
 *
 * @param tries the moves to price in all
 */
record SearchTask(
    Configured<Landscape> landscape,
    List<Configured<MutationOperator>> operators,
    Configured<Search> search,
    int number,
    long tries,
    double effort)
    implements Task {

  private static final int FEWEST_RUNS = 2;

  /** A run seldom leaves the first best solution that it meets, so ties far apart need many. */
  private static final int MOST_RUNS = 32;

  private static final double USUAL_EFFORT = 1e9;
  private static final double MOST_EFFORT = 2e10;

  /** Returns runs of about two seconds together, or longer where one climb needs it. */
  static List<SearchTask> on(Subject subject, Configured<Search> search, PlanContext context) {
    List<Configured<MutationOperator>> operators =
        Stream.of("swap", "insertion", "reversal")
            .flatMap(name -> context.select(MutationOperator.class, name).stream())
            .toList();
    double each = subject.moveEffort();
    double pairs = (double) subject.size() * subject.size();
    double oneClimb = Math.min(20 * pairs, MOST_EFFORT / each);
    // A run need not meet each permutation of a tiny problem more than a hundred times.
    double ample =
        subject.size() > 6 ? 4000 * pairs : 100.0 * CombinatoricsUtils.factorial(subject.size());
    long tries = (long) Math.min(ample, Math.max(USUAL_EFFORT / each, oneClimb));
    double affordable = FEWEST_RUNS * USUAL_EFFORT / ((double) tries * each);
    return IntStream.range(0, (int) Math.max(FEWEST_RUNS, Math.min(MOST_RUNS, affordable)))
        .mapToObj(
            run ->
                new SearchTask(
                    subject.landscape(), operators, search, run, tries, (double) tries * each))
        .toList();
  }

  @Override
  public double[] run(TaskContext context) {
    List<MutationOperator> moves = operators.stream().map(Configured::create).toList();
    // One more than is used tells that there are more.
    TiedBest problem = new TiedBest(Subject.member(landscape, context), Targets.MOST_FOUND + 1);
    SearchRun run = new SearchRun(problem, Schedule.USUAL_POPULATION, tries);
    search
        .create()
        .search(
            run,
            (p, random) -> moves.get(random.nextInt(moves.size())).mutate(p, random),
            context.random("search", landscape, number));
    return problem.solutions().stream().flatMapToDouble(Solution::numbers).toArray();
  }
}
