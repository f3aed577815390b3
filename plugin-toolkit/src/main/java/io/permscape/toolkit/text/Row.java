package io.permscape.toolkit.text;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/**
 * The cells of one row of a file. Immutable. They are packed into one string, since a string for
 * each would take ten times the memory.
 */
public final class Row extends AbstractList<String> implements RandomAccess {
  private final int line;
  private final String packed;
  private final int[] ends;

  /** Takes the line where the row starts, counted from 1, and its cells. */
  public Row(int line, List<String> cells) {
    this.line = line;
    StringBuilder all = new StringBuilder();
    ends = new int[cells.size()];
    int column = 0;
    for (String cell : cells) {
      ends[column++] = all.append(cell).length();
    }
    packed = all.toString();
  }

  /** Returns the line where the row starts. */
  public int line() {
    return line;
  }

  /** Returns a cell, which is empty beyond the row's end. */
  public String cell(int column) {
    return column < size() ? get(column) : "";
  }

  @Override
  public String get(int column) {
    return packed.substring(column == 0 ? 0 : ends[column - 1], ends[column]);
  }

  @Override
  public int size() {
    return ends.length;
  }
}
