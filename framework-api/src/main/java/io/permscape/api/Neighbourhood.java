package io.permscape.api;

/**
 * The numbered moves of an operator at one size. Two numbers may give the same neighbour. It
 * belongs to the thread of the operator that made it.
 *
 * <pre>{@code
 * public Optional<Neighbourhood> neighbourhood(int size) {
 *   return Optional.of(new Neighbourhood() {
 *     public long count() { return Math.max(0, size - 1); }
 *     public void apply(long move, MutablePermutation p) { p.insert((int) move + 1, 0); }
 *   });
 * }
 * }</pre>
 */
public interface Neighbourhood {
  /** Returns the number of moves, which may be zero. */
  long count();

  /** Makes one of the moves, numbered from 0. */
  void apply(long move, MutablePermutation p);
}
