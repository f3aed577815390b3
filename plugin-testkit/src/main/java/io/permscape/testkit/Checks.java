package io.permscape.testkit;

import io.permscape.api.CrossoverOperator;
import io.permscape.api.Landscape;
import io.permscape.api.Metric;
import io.permscape.api.MutationOperator;
import io.permscape.api.Search;
import java.util.List;
import java.util.function.Supplier;

/**
 * Runs the contract checks without JUnit, as {@code permscape plugin check} does.
 *
 * <pre>{@code
 * for (Checks.Result result : Checks.metric(FirstDifference::new)) {
 *   System.out.println(result.status() + " " + result.name() + " " + result.detail());
 * }
 * }</pre>
 *
 * <p>The checks are seeded, so the same extension gets the same results. An exception from the
 * extension fails the check that met it. The methods are safe for any thread, and use the extension
 * on the calling thread alone. Later releases may add checks.
 */
public final class Checks {
  /** How a check ended. Immutable. */
  public enum Status {
    /** No counter-example was found. */
    PASSED,
    /** The extension broke its contract. */
    FAILED,
    /** The extension does not declare what the check is about. */
    SKIPPED
  }

  /**
   * The result of one check. It is immutable and safe for any thread.
   *
   * @param name what was checked, as in "is symmetric"
   * @param status how it ended
   * @param detail the smallest counter-example found, or the reason for skipping; empty on a pass
   */
  public record Result(String name, Status status, String detail) {}

  private Checks() {}

  /**
   * Checks a metric.
   *
   * @param factory makes a new instance at each call
   */
  public static List<Result> metric(Supplier<? extends Metric> factory) {
    return run(new MetricChecks(factory).all());
  }

  /**
   * Checks a mutation operator.
   *
   * @param factory makes a new instance at each call
   */
  public static List<Result> operator(Supplier<? extends MutationOperator> factory) {
    return run(new OperatorChecks(factory).all());
  }

  /**
   * Checks a crossover.
   *
   * @param factory makes a new instance at each call
   */
  public static List<Result> crossover(Supplier<? extends CrossoverOperator> factory) {
    return run(new CrossoverChecks(factory).all());
  }

  /**
   * Checks a landscape, or some members of a family of them.
   *
   * @param factory makes a new instance at each call
   */
  public static List<Result> landscape(Supplier<? extends Landscape> factory) {
    return run(new LandscapeChecks(factory).all());
  }

  /**
   * Checks a search.
   *
   * @param factory makes a new instance at each call
   */
  public static List<Result> search(Supplier<? extends Search> factory) {
    return run(new SearchChecks(factory).all());
  }

  private static List<Result> run(List<Check> checks) {
    return checks.stream().map(Check::result).toList();
  }
}
