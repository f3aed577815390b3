package io.permscape.catalog;

import io.permscape.api.InputException;
import io.permscape.programs.ProgramFailure;
import java.util.function.Supplier;

/**
 * Words the failures of one extension.
 *
 * @param who its kind, its label and its plugin
 */
public record Culprit(String who) {
  static Culprit of(Declaration declaration, String label) {
    String type = label.equals(declaration.name()) ? "" : declaration.name() + ", ";
    String source = declaration.plugin().builtIn() ? "built-in" : "from " + declaration.source();
    return new Culprit(
        "the %s \"%s\" (%s%s)".formatted(declaration.kind().singular(), label, type, source));
  }

  /** Calls one of its methods, which must neither throw nor return null. */
  public <T> T ask(String method, Supplier<T> call) {
    T answer;
    try {
      answer = call.get();
    } catch (Throwable e) {
      throw threw(e, "in " + method);
    }
    if (answer == null) {
      throw did("returned null from " + method);
    }
    return answer;
  }

  /** Returns what to throw in place of its exception. One that already has a culprit is kept. */
  public RuntimeException threw(Throwable cause, String where) {
    if (cause instanceof OutOfMemoryError noMemory) {
      throw noMemory;
    }
    if (cause instanceof ExtensionFailure || cause instanceof InputException) {
      return (RuntimeException) cause;
    }
    if (cause instanceof ProgramFailure failure) {
      return new ExtensionFailure(who + " " + failure.getMessage(), cause);
    }
    String wayOut =
        cause instanceof NoClassDefFoundError
            ? "; if a library is missing, put it beside the JAR in a folder of their own"
            : cause instanceof IncompatibleClassChangeError
                ? "; it was compiled against a newer Permscape API or another version of a library"
                : "";
    return new ExtensionFailure(who + " threw " + cause + " " + where + wayOut, cause);
  }

  /** Returns the failure for a wrong result. */
  public ExtensionFailure did(String what) {
    return new ExtensionFailure(who + " " + what, null);
  }
}
