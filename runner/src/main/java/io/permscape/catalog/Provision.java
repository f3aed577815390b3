package io.permscape.catalog;

import com.google.common.base.Throwables;
import com.google.inject.Provider;
import com.google.inject.ProvisionException;
import java.util.Objects;

/** Takes objects from Guice. */
public final class Provision {
  private Provision() {}

  /** Returns the object, or throws what its constructor or provider threw, as that was. */
  public static <T> T of(Provider<T> provider) {
    try {
      return provider.get();
    } catch (ProvisionException e) {
      Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
      throw e;
    }
  }
}
