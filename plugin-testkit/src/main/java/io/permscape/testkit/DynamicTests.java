package io.permscape.testkit;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;

/** Turns checks into JUnit tests. Apart from the contracts, nothing else needs JUnit to load. */
final class DynamicTests {
  private DynamicTests() {}

  static Stream<DynamicTest> of(List<Check> checks) {
    return checks.stream().map(check -> DynamicTest.dynamicTest(check.name(), () -> run(check)));
  }

  private static void run(Check check) {
    try {
      check.run();
    } catch (Check.Undeclared e) {
      Assumptions.abort(e.getMessage());
    } catch (Violation e) {
      Assertions.fail(check.name() + ": " + e.getMessage(), e.getCause());
    }
  }
}
