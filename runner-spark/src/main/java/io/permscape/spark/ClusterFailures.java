package io.permscape.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * Words failures of the cluster. Like those of a disk, they are neither the user's nor a plugin's.
 */
final class ClusterFailures {
  private ClusterFailures() {}

  static UncheckedIOException of(String message, @Nullable Throwable cause) {
    return new UncheckedIOException(message, new IOException(cause));
  }

  /** Returns Spark's reason without the stack traces that it puts into its messages. */
  static String reason(Throwable failure) {
    String message = failure.getMessage();
    return message == null ? failure.toString() : message.lines().findFirst().orElse("").strip();
  }
}
