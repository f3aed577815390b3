package io.permscape.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** Looks up the results of checks by name. */
record Results(List<Checks.Result> all) {
  List<String> named(Checks.Status status) {
    return all.stream()
        .filter(result -> result.status() == status)
        .map(Checks.Result::name)
        .toList();
  }

  List<String> failed() {
    return named(Checks.Status.FAILED);
  }

  /** Returns the counter-example of a check that must have failed. */
  String failure(String name) {
    assertThat(failed()).contains(name);
    return all.stream()
        .filter(result -> result.name().equals(name))
        .findFirst()
        .orElseThrow()
        .detail();
  }

  /** Returns the counter-example of a check that must be the only one to fail. */
  String onlyFailure(String name) {
    assertThat(failed()).containsExactly(name);
    return failure(name);
  }
}
