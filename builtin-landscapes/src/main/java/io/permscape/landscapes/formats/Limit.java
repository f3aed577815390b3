package io.permscape.landscapes.formats;

import io.permscape.api.TextFile;
import io.permscape.toolkit.text.Numerals;

/** The sizes that a file may have. */
enum Limit {
  POINTS(2, 2_000_000, "cities"),
  MATRIX(2, 5000, "matrix rows"),
  STOPS(3, 100_000, "nodes, with the depot,"),
  STOPS_OF_A_MATRIX(3, 5000, "nodes, with the depot,"),
  PATH(4, 5000, "nodes, with the first and the last,"),
  JOBS(2, 100_000, "jobs"),
  JOBS_WITH_SETUPS(2, 5000, "jobs"),
  MACHINES(1, 1000, "machines");

  private final int least;
  final int most;
  private final String things;

  Limit(int least, int most, String things) {
    this.least = least;
    this.most = most;
    this.things = things;
  }

  /** Returns the limit that holds in place of one on points, where a matrix gives the distances. */
  Limit ofMatrix() {
    return this == POINTS ? MATRIX : STOPS_OF_A_MATRIX;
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
