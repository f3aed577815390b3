package io.permscape.testkit;

import io.permscape.api.Landscape;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The JUnit 5 tests that every {@link Landscape} must pass: finite costs that repeat, its declared
 * symmetries and optima, and a price for every kind of edit that agrees with a full evaluation and
 * does not drift. A failure prints the smallest counter-example found, and a landscape of size 7 or
 * less is tried on every permutation.
 *
 * <pre>{@code
 * class DescentsTest extends LandscapeContract {
 *   protected Landscape landscape() {
 *     return new Descents();
 *   }
 * }
 * }</pre>
 *
 * <p>Each test uses its landscapes on one thread.
 */
public abstract class LandscapeContract {
  /** For subclasses. */
  protected LandscapeContract() {}

  /** Returns a new instance at each call. The tests draw members from it, as an analysis does. */
  protected abstract Landscape landscape();

  /** Returns a test for each check of {@link Checks#landscape}. */
  @TestFactory
  public final Stream<DynamicTest> keepsTheLandscapeContract() {
    return DynamicTests.of(new LandscapeChecks(this::landscape).all());
  }
}
