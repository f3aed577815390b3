package io.permscape.testkit;

import io.permscape.api.CrossoverOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The JUnit 5 tests that every {@link CrossoverOperator} must pass: valid children at every size,
 * which depend on both parents and repeat from the same seed. A failure prints the smallest
 * counter-example found.
 *
 * <pre>{@code
 * class OnePointTest extends CrossoverContract {
 *   protected CrossoverOperator crossover() {
 *     return new OnePoint();
 *   }
 * }
 * }</pre>
 *
 * <p>Each test uses its crossovers on one thread.
 */
public abstract class CrossoverContract {
  /** For subclasses. */
  protected CrossoverContract() {}

  /** Returns a new instance at each call. */
  protected abstract CrossoverOperator crossover();

  /** Returns a test for each check of {@link Checks#crossover}. */
  @TestFactory
  public final Stream<DynamicTest> keepsTheCrossoverContract() {
    return DynamicTests.of(new CrossoverChecks(this::crossover).all());
  }
}
