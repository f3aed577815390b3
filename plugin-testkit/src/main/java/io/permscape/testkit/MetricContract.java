package io.permscape.testkit;

import io.permscape.api.Metric;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The JUnit 5 tests that every {@link Metric} must pass: symmetry, identity, what it declares, and
 * fast paths that agree with the plain one. A failure prints the smallest counter-example found.
 *
 * <pre>{@code
 * class FirstDifferenceTest extends MetricContract {
 *   protected Metric metric() {
 *     return new FirstDifference();
 *   }
 * }
 * }</pre>
 *
 * <p>Each test uses its metrics on one thread.
 */
public abstract class MetricContract {
  /** For subclasses. */
  protected MetricContract() {}

  /** Returns a new instance at each call. */
  protected abstract Metric metric();

  /** Returns a test for each check of {@link Checks#metric}. */
  @TestFactory
  public final Stream<DynamicTest> keepsTheMetricContract() {
    return DynamicTests.of(new MetricChecks(this::metric).all());
  }
}
