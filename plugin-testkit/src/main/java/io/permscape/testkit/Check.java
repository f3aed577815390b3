package io.permscape.testkit;

/** One named check, whose body throws {@link Violation} or {@link Undeclared} unless it passes. */
record Check(String name, Runnable body) {
  /** Ends a check of something that the extension does not declare. */
  static final class Undeclared extends RuntimeException {
    private static final long serialVersionUID = 1;

    Undeclared(String reason) {
      super(reason);
    }
  }

  void run() {
    Violation.guard(() -> "the extension", body);
  }

  Checks.Result result() {
    try {
      run();
      return new Checks.Result(name, Checks.Status.PASSED, "");
    } catch (Undeclared e) {
      return new Checks.Result(name, Checks.Status.SKIPPED, String.valueOf(e.getMessage()));
    } catch (Violation e) {
      return new Checks.Result(name, Checks.Status.FAILED, String.valueOf(e.getMessage()));
    }
  }
}
