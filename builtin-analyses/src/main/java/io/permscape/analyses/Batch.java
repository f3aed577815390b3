package io.permscape.analyses;

import java.util.ArrayList;
import java.util.List;

/**
 * A run of consecutive samples that one task takes.
 *
 * @param first the number of the first, counted from 0
 */
public record Batch(long first, long count) {
  private static final int MOST_BATCHES = 1024;

  /**
   * Splits samples into batches of a preferred length, so that asking for more keeps the whole
   * batches already done. Beyond 1,024 batches the length doubles instead, which bounds the memory
   * that their results take.
   */
  public static List<Batch> split(long samples, long preferredLength) {
    long length = Math.max(1, Math.min(samples, preferredLength));
    while (length * MOST_BATCHES < samples) {
      length *= 2;
    }
    List<Batch> batches = new ArrayList<>();
    for (long first = 0; first < samples; first += length) {
      batches.add(new Batch(first, Math.min(length, samples - first)));
    }
    return batches;
  }

  /** Returns the number after the last. */
  public long end() {
    return first + count;
  }
}
