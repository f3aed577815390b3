package io.permscape.testkit;

import io.permscape.api.Search;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The JUnit 5 tests that every {@link Search} must pass: it keeps to any budget at any size, prices
 * its candidates truly, uses the operator, and repeats from the same seed.
 *
 * <pre>{@code
 * class DescentTest extends SearchContract {
 *   protected Search search() {
 *     return new Descent();
 *   }
 * }
 * }</pre>
 *
 * <p>Each test uses its searches on one thread.
 */
public abstract class SearchContract {
  /** For subclasses. */
  protected SearchContract() {}

  /** Returns a new instance at each call. */
  protected abstract Search search();

  /** Returns a test for each check of {@link Checks#search}. */
  @TestFactory
  public final Stream<DynamicTest> keepsTheSearchContract() {
    return DynamicTests.of(new SearchChecks(this::search).all());
  }
}
