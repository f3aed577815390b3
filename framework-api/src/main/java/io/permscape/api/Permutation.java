package io.permscape.api;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * An order of the elements 0 to n-1.
 *
 * <p>One that comes from a factory method or {@link #snapshot} never changes, and is safe for any
 * thread. One that is passed to an extension may be a view of a buffer that the caller reuses: take
 * a snapshot to keep it beyond the call.
 */
public sealed class Permutation permits MutablePermutation {
  final int[] elements;
  private final Permutation readOnly;

  Permutation(int[] elements) {
    this.elements = elements;
    readOnly = this;
  }

  Permutation(Permutation readOnly) {
    elements = readOnly.elements;
    this.readOnly = readOnly;
  }

  /**
   * Returns the permutation with these elements.
   *
   * @throws IllegalArgumentException unless each of 0 to n-1 occurs once
   */
  public static Permutation of(int... elements) {
    int[] copy = elements.clone();
    boolean[] seen = new boolean[copy.length];
    for (int element : copy) {
      if (element < 0 || element >= copy.length || seen[element]) {
        throw new IllegalArgumentException(
            "not a permutation of 0 to %s: %s is out of range or repeated"
                .formatted(copy.length - 1, element));
      }
      seen[element] = true;
    }
    return new Permutation(copy);
  }

  /** Returns 0, 1, 2 and so on. */
  public static Permutation identity(int size) {
    int[] elements = new int[size];
    Arrays.setAll(elements, i -> i);
    return new Permutation(elements);
  }

  /** Returns a uniformly random permutation. */
  public static Permutation random(int size, RandomGenerator random) {
    Permutation p = identity(size);
    Shuffle.range(p.elements, 0, size, random);
    return p;
  }

  /** Returns the number of elements. */
  public final int size() {
    return elements.length;
  }

  /** Returns the element at a position, counted from 0. */
  public final int get(int position) {
    return elements[position];
  }

  /** Returns the elements in a new array. */
  public final int[] toArray() {
    return elements.clone();
  }

  /** Writes the elements to the start of an array that is long enough. */
  public final void copyInto(int[] target) {
    System.arraycopy(elements, 0, target, 0, elements.length);
  }

  /** Returns the permutation that gives each element's position in this one. */
  public final Permutation inverse() {
    int[] positions = new int[elements.length];
    for (int i = 0; i < elements.length; i++) {
      positions[elements[i]] = i;
    }
    return new Permutation(positions);
  }

  /** Returns a copy that never changes. */
  public final Permutation snapshot() {
    return new Permutation(toArray());
  }

  /** Returns a view that follows this permutation but cannot be cast to change it. */
  public final Permutation readOnly() {
    return readOnly;
  }

  /** Returns a copy to edit. */
  public final MutablePermutation mutableCopy() {
    return new MutablePermutation(this);
  }

  /** Tells whether the other is a permutation with the same elements in the same order. */
  @Override
  @SuppressWarnings("exports") // Callers need not see the annotation.
  public final boolean equals(@Nullable Object other) {
    return other instanceof Permutation p && Arrays.equals(elements, p.elements);
  }

  @Override
  public final int hashCode() {
    return Arrays.hashCode(elements);
  }

  @Override
  public final String toString() {
    return Arrays.toString(elements);
  }
}
