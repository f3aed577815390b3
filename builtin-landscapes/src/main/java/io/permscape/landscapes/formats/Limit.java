package io.permscape.landscapes.formats;

import io.permscape.api.TextFile;
import io.permscape.toolkit.text.Numerals;

/** The sizes that a file may have. */
enum Limit {
  POINTS(2, 2_000_000, "cities"),
  MATRIX(2, 5000, "matrix rows"),
  JOBS(2, 100_000, "jobs"),
  MACHINES(1, 1000, "machines");

  private final int least;
  final int most;
  private final String things;

  Limit(int least, int most, String things) {
    this.least = least;
    this.most = most;
    this.things = things;
  }

  /** Returns the count that a line gives, or refuses it. */
  int check(double count, TextFile file, int line) {
    if (count < least || count > most || count != Math.rint(count)) {
      throw file.mistake(
          line,
          "the number of %s is %s, but must be a whole number from %s to %s"
              .formatted(things, Numerals.show(count), least, most));
    }
    return (int) count;
  }
}
