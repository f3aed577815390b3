package io.permscape.api;

import java.util.Objects;

/**
 * What changed between a parent and its child, so that a cost can be updated without a full
 * evaluation. Outside the range from {@link #from} to {@link #to} the two are equal, whatever the
 * kind; the kind may say more. It is a view that belongs to the child's thread: do not keep it.
 *
 * <pre>{@code
 * public double costAfter(Edit edit, double before) {
 *   for (int i = edit.from(); i < edit.to(); i++) {
 *     before += i * (edit.after().get(i) - edit.before().get(i));
 *   }
 *   return before;
 * }
 * }</pre>
 */
public final class Edit {
  /**
   * The shape of an edit. Immutable. Later releases may add kinds: give a switch a default branch,
   * which treats them as {@link #RANGE}.
   */
  public enum Kind {
    /** Nothing changed, and the range is empty. */
    NONE,
    /** The first and last elements of the range changed places. */
    SWAP,
    /** The range, of two or more elements, was reversed. */
    REVERSAL,
    /**
     * The parent's blocks from {@code from()} to {@code firstEnd()} and from {@code secondStart()}
     * to {@code to()} changed places. Insertions and rotations are of this kind.
     */
    BLOCKS,
    /** Only the distinct positions listed by {@code position(k)}, in any order, may differ. */
    POSITIONS,
    /** Anything in the range may differ, as after a shuffle or after several edits. */
    RANGE
  }

  // The kind is held as its ordinal, which spares the garbage collector's write barrier.
  static final Kind[] KINDS = Kind.values();
  private static final int NONE = 0;
  static final int SWAP = 1;
  static final int REVERSAL = 2;
  static final int BLOCKS = 3;
  private static final int POSITIONS = 4;
  static final int RANGE = 5;

  private final Permutation after;
  private Permutation before;
  private int kind = NONE;
  private int from;
  private int to;
  private int firstEnd;
  private int secondStart;
  private int[] positions = new int[0];
  private int positionCount;
  private long[] listedAt = new long[0];
  private long listing;

  Edit(Permutation before, Permutation after) {
    this.before = before;
    this.after = after;
  }

  /** Returns the parent. */
  public Permutation before() {
    return before;
  }

  /** Returns the child. */
  public Permutation after() {
    return after;
  }

  /** Returns the shape of the edit. */
  public Kind kind() {
    return KINDS[kind];
  }

  /** Returns the first position that may differ. */
  public int from() {
    return from;
  }

  /** Returns the position after the last that may differ. */
  public int to() {
    return to;
  }

  /** For {@link Kind#BLOCKS}: returns the position in the parent after the first block. */
  public int firstEnd() {
    return firstEnd;
  }

  /** For {@link Kind#BLOCKS}: returns the position in the parent where the second block starts. */
  public int secondStart() {
    return secondStart;
  }

  /** For {@link Kind#POSITIONS}: returns how many positions are listed. */
  public int positionCount() {
    return positionCount;
  }

  /** For {@link Kind#POSITIONS}: returns a listed position, counted from 0. */
  public int position(int k) {
    return positions[k];
  }

  void restart(Permutation parent) {
    before = parent;
    kind = NONE;
    from = 0;
    to = 0;
  }

  void undo() {
    int[] parent = before.elements;
    int[] child = after.elements;
    if (kind == SWAP) {
      child[from] = parent[from];
      child[to - 1] = parent[to - 1];
    } else {
      System.arraycopy(parent, from, child, from, to - from);
    }
    restart(before);
  }

  void record(int shape, int start, int end) {
    if (kind == NONE) {
      kind = shape;
      from = start;
      to = end;
    } else {
      kind = RANGE;
      from = Math.min(from, start);
      to = Math.max(to, end);
    }
  }

  void recordBlocks(int start, int endOfFirst, int startOfSecond, int end) {
    firstEnd = endOfFirst;
    secondStart = startOfSecond;
    record(BLOCKS, start, end);
  }

  static void requireBlocks(int from, int firstEnd, int secondStart, int to, int size) {
    if (from < 0 || from >= firstEnd || firstEnd > secondStart || secondStart >= to || to > size) {
      throw new IllegalArgumentException(
          "[%s, %s) and [%s, %s) are not two blocks in order among %s positions"
              .formatted(from, firstEnd, secondStart, to, size));
    }
  }

  /** Throws unless the positions are distinct and in range; returns the range that they span. */
  long requirePositions(int[] listed, int count) {
    Objects.checkFromToIndex(0, count, listed.length);
    if (listedAt.length == 0) {
      listedAt = new long[after.size()];
    }
    long[] stamps = listedAt;
    long stamp = ++listing;
    int low = Integer.MAX_VALUE;
    int high = 0;
    for (int k = 0; k < count; k++) {
      int position = listed[k];
      if (stamps[position] == stamp) {
        throw new IllegalArgumentException("position " + position + " is listed twice");
      }
      stamps[position] = stamp;
      low = Math.min(low, position);
      high = Math.max(high, position);
    }
    return span(low, high);
  }

  /** Holds the lowest and the highest position in one word. */
  static long span(int low, int high) {
    return (long) high << 32 | low;
  }

  void recordPositions(int[] listed, int count, long span) {
    if (count > 1) {
      if (positions.length == 0) {
        positions = new int[after.size()];
      }
      System.arraycopy(listed, 0, positions, 0, count);
      positionCount = count;
      record(POSITIONS, (int) span, (int) (span >>> 32) + 1);
    }
  }
}
