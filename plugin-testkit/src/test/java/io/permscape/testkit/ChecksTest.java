package io.permscape.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.permscape.api.Metric;
import io.permscape.api.SharedData;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

class ChecksTest {
  @Test
  void theChecksRunWithNoJUnitOnTheClassPath() throws Exception {
    URL[] path = {location(Checks.class), location(Metric.class)};
    try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Supplier<Object> broken =
          () -> {
            throw new IllegalStateException("broken");
          };
      for (String kind : List.of("metric", "operator", "landscape")) {
        Object results =
            loader
                .loadClass(Checks.class.getName())
                .getMethod(kind, Supplier.class)
                .invoke(null, broken);
        assertThat(results.toString()).contains("FAILED", "IllegalStateException: broken");
      }
    }
  }

  @Test
  void anInheritedContractFailsAndSkipsAsTheChecksDo() {
    MetricContract contract =
        new MetricContract() {
          @Override
          protected Metric metric() {
            return (a, b) -> 1;
          }
        };
    Map<String, DynamicTest> tests =
        contract
            .keepsTheMetricContract()
            .collect(Collectors.toMap(DynamicTest::getDisplayName, test -> test));
    assertThatThrownBy(tests.get("is zero on equal arguments").getExecutable()::execute)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("distance([0], [0]) = 1.0");
    assertThatThrownBy(tests.get("ignores labels").getExecutable()::execute)
        .isInstanceOf(TestAbortedException.class);
  }

  @Test
  void sharedDataBuildsEachValueOnceAndLetsBuildersNest() {
    SharedData data = new InMemorySharedData();
    assertThat(data.<String>get("outer", () -> data.get("inner", () -> "a") + "b")).isEqualTo("ab");
    assertThat(data.<String>get("inner", () -> "built again")).isEqualTo("a");
    assertThat(data.<String>get("outer", () -> "built again")).isEqualTo("ab");
  }

  private static URL location(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }
}
