package io.permscape.analyses;

import io.permscape.toolkit.statistics.Interval;
import java.util.ArrayList;
import java.util.List;

/** Builds the rows of tables that hold intervals or undefined values. */
public final class Rows {
  private Rows() {}

  /** Returns the cells, with each {@link Interval} spread over three: value, low and high. */
  public static List<Object> of(Object... cells) {
    List<Object> row = new ArrayList<>();
    for (Object cell : cells) {
      row.addAll(cell instanceof Interval interval ? interval.cells() : List.of(cell));
    }
    return row;
  }

  /** Returns the cell for a value that may be undefined. */
  public static Object cell(double value) {
    return Double.isFinite(value) ? value : "";
  }
}
