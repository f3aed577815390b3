package io.permscape.landscapes.problems;

/**
 * Turns travel and violations into one cost. A violation costs the least power of ten above the sum
 * of each node's longest edge, so no saving of travel can pay for it.
 *
 * @param units what one violation costs
 */
public record Penalty(long units, Scale scale) {
  static Penalty above(Edges edges, Scale scale) {
    long longest = 0;
    for (int from = 0; from < edges.size; from++) {
      long row = 0;
      for (int to = 0; to < edges.size; to++) {
        row = Math.max(row, to == from ? 0 : edges.between(from, to));
      }
      longest += row;
    }
    long units = 1;
    while (units <= longest) {
      units *= 10;
    }
    return new Penalty(units, scale);
  }

  /** Returns how many times the longest travel a cost with so many violations can be. */
  public static double factor(double violations) {
    return 1 + 10 * violations;
  }

  long total(long travel, long violations) {
    return travel + units * violations;
  }

  /** Words the two parts of a cost. */
  String summary(long travel, long violations, String violation) {
    String parts =
        "with travel %s and %s %s%s"
            .formatted(scale.show(travel), violations, violation, violations == 1 ? "" : "s");
    return violations == 0
        ? "feasible, " + parts
        : "infeasible, %s at a penalty of %s each".formatted(parts, scale.show(units));
  }
}
