package io.permscape.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A mistake in the user's input. The message gives the value and the way out; the runner adds the
 * place in the experiment file, prints it with no stack trace, and exits with code 2. Any thread
 * may throw it.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final @Nullable String parameter;

  /** Blames the input as a whole. */
  public InputException(String message) {
    this(null, message);
  }

  private InputException(@Nullable String parameter, String message) {
    super(message);
    this.parameter = parameter;
  }

  /** Blames one parameter of the extension that throws it, so that its line can be shown. */
  public static InputException inParameter(String parameter, String message) {
    return new InputException(parameter, message);
  }

  /** Returns the parameter at fault, if one was named. */
  public Optional<String> parameter() {
    return Optional.ofNullable(parameter);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
