package io.permscape.api;

import java.util.Optional;

/**
 * What metrics, operators and crossovers share: they may refuse some sizes. No instance is used by
 * two threads at once.
 *
 * <pre>{@code
 * public Optional<String> refusal(int size) {
 *   return size < 4 ? Optional.of("it needs four elements") : Optional.empty();
 * }
 * }</pre>
 */
public interface SizeLimited {
  /**
   * Says why it cannot run on permutations of this size, as in "its table of n! bytes allows sizes
   * up to 10", or nothing if it can. A group then leaves it out; naming it is a mistake.
   */
  default Optional<String> refusal(int size) {
    return Optional.empty();
  }
}
