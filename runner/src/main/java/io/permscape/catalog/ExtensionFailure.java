package io.permscape.catalog;

import org.jspecify.annotations.Nullable;

/** An extension broke its contract. The message names it, its plugin and the input. */
public final class ExtensionFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public ExtensionFailure(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
