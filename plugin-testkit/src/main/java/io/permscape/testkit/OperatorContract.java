package io.permscape.testkit;

import io.permscape.api.MutationOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The JUnit 5 tests that every {@link MutationOperator} must pass: valid permutations at every
 * size, the same moves from the same seed, and a neighbourhood that agrees with {@code mutate}. A
 * failure prints the smallest counter-example found.
 *
 * <pre>{@code
 * class SwapWithFirstTest extends OperatorContract {
 *   protected MutationOperator operator() {
 *     return new SwapWithFirst();
 *   }
 * }
 * }</pre>
 *
 * <p>Each test uses its operators on one thread.
 */
public abstract class OperatorContract {
  /** For subclasses. */
  protected OperatorContract() {}

  /** Returns a new instance at each call. */
  protected abstract MutationOperator operator();

  /** Returns a test for each check of {@link Checks#operator}. */
  @TestFactory
  public final Stream<DynamicTest> keepsTheOperatorContract() {
    return DynamicTests.of(new OperatorChecks(this::operator).all());
  }
}
