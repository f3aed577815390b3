package io.permscape.spark;

import io.permscape.api.InputException;
import io.permscape.catalog.ExtensionFailure;
import java.io.PrintWriter;
import java.io.Serializable;
import java.io.StringWriter;
import org.jspecify.annotations.Nullable;

/**
 * A failure on an executor, as text: its causes may be of a plugin's own classes.
 *
 * @param parameter the one that an {@link InputException} blames
 */
record RemoteFailure(Kind kind, String message, @Nullable String parameter, String trace)
    implements Serializable {

  enum Kind {
    INPUT,
    EXTENSION,
    MEMORY
  }

  static RemoteFailure of(Throwable failure) {
    StringWriter text = new StringWriter();
    failure.printStackTrace(new PrintWriter(text));
    String trace = text.toString().strip();
    if (failure instanceof InputException mistake) {
      return new RemoteFailure(
          Kind.INPUT, mistake.getMessage(), mistake.parameter().orElse(null), trace);
    }
    if (failure instanceof ExtensionFailure fault) {
      return new RemoteFailure(Kind.EXTENSION, fault.getMessage(), null, trace);
    }
    String heap = "out of memory in a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB";
    return new RemoteFailure(Kind.MEMORY, heap, null, trace);
  }

  /** Returns it as the exception that the same task gives on local threads. */
  RuntimeException exception(Master master) {
    Trace cause = new Trace(trace);
    return switch (kind) {
      case INPUT ->
          parameter == null
              ? new InputException(message)
              : InputException.inParameter(parameter, message);
      case EXTENSION -> new ExtensionFailure(message, cause);
      case MEMORY ->
          ClusterFailures.of(
              "an executor ran %s; raise %s. Finished work is kept."
                  .formatted(
                      message,
                      master.local()
                          ? "it with JAVA_OPTS=-Xmx8g, or with spark-submit's --driver-memory"
                          : "spark.executor.memory"),
              cause);
    };
  }

  /** Shows the executor's stack trace under {@code --verbose}. */
  private static final class Trace extends Exception {
    private static final long serialVersionUID = 1;

    Trace(String text) {
      super("on an executor: " + text, null, false, false);
    }
  }
}
