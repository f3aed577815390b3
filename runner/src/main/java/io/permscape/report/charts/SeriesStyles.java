package io.permscape.report.charts;

import io.permscape.api.Figure;
import io.permscape.api.Mark;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives each series one style for the whole report. Two series share a style only if they never
 * meet in a figure, which keeps the most distinct styles for the fullest figures.
 */
public final class SeriesStyles {
  private final Map<String, Integer> numbers = new HashMap<>();

  public SeriesStyles(List<Figure> figures) {
    List<Set<String>> groups = new ArrayList<>();
    for (Figure figure : figures) {
      if (figure.kind() != Figure.Kind.HEAT_MAP) {
        Set<String> group = new LinkedHashSet<>();
        for (Mark mark : figure.marks()) {
          group.add(mark.series());
        }
        groups.add(group);
      }
    }
    groups.sort(Comparator.comparingInt(group -> -group.size()));
    for (Set<String> group : groups) {
      for (String series : group) {
        if (!numbers.containsKey(series)) {
          numbers.put(series, firstFree(series, groups));
        }
      }
    }
  }

  private int firstFree(String series, List<Set<String>> groups) {
    BitSet taken = new BitSet();
    for (Set<String> group : groups) {
      if (group.contains(series)) {
        for (String neighbour : group) {
          Integer number = numbers.get(neighbour);
          if (number != null) {
            taken.set(number);
          }
        }
      }
    }
    return taken.nextClearBit(0);
  }

  SeriesStyle of(String series) {
    return SeriesStyle.number(numbers.getOrDefault(series, 0));
  }
}
