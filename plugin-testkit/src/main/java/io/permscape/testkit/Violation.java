package io.permscape.testkit;

import java.util.function.Supplier;

/** A counter-example to a contract. */
final class Violation extends RuntimeException {
  private static final long serialVersionUID = 1;

  Violation(String message) {
    super(message);
  }

  private Violation(String call, Throwable thrown) {
    super(call + " threw " + thrown, thrown);
  }

  /** Calls an extension, and turns what it throws into a violation that names the call. */
  static <T> T guarded(Supplier<String> call, Supplier<T> body) {
    try {
      return body.get();
    } catch (Violation | Check.Undeclared e) {
      throw e;
    } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
      throw new Violation(call.get(), e);
    }
  }

  static void guard(Supplier<String> call, Runnable body) {
    guarded(
        call,
        () -> {
          body.run();
          return true;
        });
  }

  static void unless(boolean holds, Supplier<String> counterExample) {
    if (!holds) {
      throw new Violation(counterExample.get());
    }
  }
}
