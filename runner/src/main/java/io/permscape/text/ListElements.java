package io.permscape.text;

import io.permscape.api.Permutation;
import io.permscape.toolkit.text.Numerals;
import io.permscape.toolkit.text.Separator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The labels that the lines of a permutation list put in order, and the element each stands for.
 */
final class ListElements {

  private final LabelColumns columns;
  private final int line;
  private final Map<String, Integer> elements = new LinkedHashMap<>();
  private final Set<String> folded = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final boolean hashedLabels;

  ListElements(LabelColumns columns) {
    this.columns = columns;
    line = columns.line().number();
    List<String> labels = columns.labels();
    List<String> ordered = new ArrayList<>(labels);
    if (labels.stream().allMatch(ListElements::isNumber)) {
      ordered.sort(Comparator.comparingDouble(Numerals::parse));
    }
    ordered.forEach(label -> elements.putIfAbsent(label, elements.size()));
    folded.addAll(labels);
    hashedLabels = labels.stream().anyMatch(label -> label.startsWith("#"));
  }

  private static boolean isNumber(String label) {
    return !Double.isNaN(Numerals.parse(label));
  }

  int size() {
    return elements.size();
  }

  boolean areNumbers() {
    return elements.keySet().stream().allMatch(ListElements::isNumber);
  }

  /** Tells whether the labels could be ranks, and a line above them names the items. */
  boolean areRanksUnder(LabelLine header, List<String> notes) {
    List<String> cells = header.labels(columns.separator());
    List<String> headings = cells.size() == size() ? cells : columns.within(cells);
    return headings.size() == size()
        && size() > 1
        && Numerals.countInOrder(List.copyOf(elements.keySet()))
        && ListHeader.namesItems(header, headings, columns.separator(), notes);
  }

  /** Tells whether a permutation is the one that pandas and spreadsheets write as a header. */
  boolean mayNumberColumns(LabelLine first) {
    return columns.separator().compareTo(Separator.COMMA) <= 0
        && first.file().text().indexOf('[') < 0
        && Numerals.countInOrder(columns.within(first.labels(columns.separator())));
  }

  /** A line that starts with a spreadsheet's "#N/A", or with a label such as "#1", is none. */
  boolean isComment(LabelLine candidate) {
    return candidate.startsWithHash()
        && !hashedLabels
        && (!resemble(candidate) || read(candidate.uncommented()).isPresent());
  }

  /** Returns the line's order of these labels, if it has each once and nothing else. */
  Optional<Permutation> read(LabelLine candidate) {
    Optional<Permutation> found = read(columns.within(candidate.labels(columns.separator())));
    for (Separator other : Separator.values()) {
      found = found.or(() -> read(columns.within(candidate.labels(other))));
    }
    return found;
  }

  private Optional<Permutation> read(List<String> labels) {
    if (labels.size() != elements.size()) {
      return Optional.empty();
    }
    int[] order = new int[labels.size()];
    boolean[] seen = new boolean[order.length];
    for (int i = 0; i < order.length; i++) {
      Integer element = elements.get(labels.get(i));
      if (element == null || seen[element]) {
        return Optional.empty();
      }
      seen[element] = true;
      order[i] = element;
    }
    return Optional.of(Permutation.of(order));
  }

  /** Tells whether a line has so many of the labels that it may be a permutation with a slip. */
  boolean resemble(LabelLine candidate) {
    List<String> labels = closest(candidate);
    long known = known(labels);
    return 2 * known > labels.size() || 2 * known >= elements.size();
  }

  /** Says why a line is no permutation of these labels. */
  String fault(LabelLine candidate) {
    List<String> labels = closest(candidate);
    if (labels.size() == 1 && elements.size() == 1) {
      return "this line and line %s each read as one label; put commas, semicolons, tabs or spaces between labels"
          .formatted(line);
    }
    List<String> faults = new ArrayList<>();
    Map<String, Integer> counts = new HashMap<>();
    labels.forEach(label -> counts.merge(label, 1, Integer::sum));
    labels.stream()
        .filter(label -> !elements.containsKey(label))
        .findFirst()
        .ifPresent(label -> faults.add(Numerals.quote(label) + " is not on line " + line));
    labels.stream()
        .filter(label -> counts.getOrDefault(label, 0) > 1)
        .findFirst()
        .ifPresent(label -> faults.add(Numerals.quote(label) + " is repeated"));
    elements.keySet().stream()
        .filter(label -> !counts.containsKey(label))
        .findFirst()
        .ifPresent(label -> faults.add(Numerals.quote(label) + " is missing"));
    return String.join(" and ", faults)
        + "; every line needs the same "
        + (elements.size() == 1 ? "" : elements.size() + " ")
        + "labels, once each and spelt alike";
  }

  private List<String> closest(LabelLine candidate) {
    List<String> best = columns.within(candidate.labels());
    for (Separator other : Separator.values()) {
      List<String> labels = columns.within(candidate.labels(other));
      if (known(labels) > known(best)) {
        best = labels;
      }
    }
    return best;
  }

  private long known(List<String> labels) {
    return labels.stream().filter(folded::contains).distinct().count();
  }
}
