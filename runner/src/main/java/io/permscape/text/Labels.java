package io.permscape.text;

import com.google.common.hash.Hashing;
import io.permscape.api.Permutation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * The labels that the lines of a permutation list put in order, and the element each stands for.
 */
final class Labels {
  private static final Pattern NUMBER = Pattern.compile("-?\\d++(\\.\\d++)?([eE][-+]?\\d++)?");
  private static final int SHOWN_CHARACTERS = 40;

  /** A way to read a line, and the lines that then have the same labels. */
  private record Candidate(LabelLine line, Separator separator, Set<LabelLine> agreeing) {
    /** Lines that start with "#" may be comments, so they count only among themselves. */
    long plainLines() {
      return agreeing.stream().filter(line -> !line.startsWithHash()).count();
    }
  }

  private final int line;
  private final Separator separator;
  private final Map<String, Integer> elements = new LinkedHashMap<>();
  private final Set<String> folded = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final boolean hashedLabels;

  private Labels(int line, Separator separator, List<String> labels) {
    this.line = line;
    this.separator = separator;
    List<String> ordered = new ArrayList<>(labels);
    if (labels.stream().allMatch(NUMBER.asMatchPredicate())) {
      ordered.sort(Comparator.comparingDouble(Double::parseDouble));
    }
    ordered.forEach(label -> elements.putIfAbsent(label, elements.size()));
    folded.addAll(labels);
    hashedLabels = labels.stream().anyMatch(label -> label.startsWith("#"));
  }

  /** Finds the labels on which most of these lines agree, which tells titles from data. */
  static Labels commonTo(List<LabelLine> lines) {
    return vote(lines, EnumSet.complementOf(EnumSet.of(Separator.ANY)))
        .or(() -> vote(lines, EnumSet.allOf(Separator.class)))
        .orElseGet(
            () -> {
              // Either the size is 1 or there is a mistake, which a title should not be blamed for.
              List<LabelLine> plain = lines.stream().filter(l -> !l.startsWithHash()).toList();
              List<LabelLine> data = plain.isEmpty() ? lines : plain;
              LabelLine line = data.get(Math.max(0, data.size() - 2));
              return new Labels(line.number(), Separator.SPACE, line.labels());
            });
  }

  private static Optional<Labels> vote(List<LabelLine> lines, Set<Separator> separators) {
    Map<Long, Candidate> byFingerprint = new LinkedHashMap<>();
    for (LabelLine line : lines) {
      for (Separator separator : separators) {
        List<String> labels = line.labels(separator);
        if (labels.size() > 1 && new HashSet<>(labels).size() == labels.size()) {
          long fingerprint =
              labels.stream()
                  .mapToLong(label -> Hashing.murmur3_128().hashUnencodedChars(label).asLong())
                  .sum();
          byFingerprint
              .computeIfAbsent(fingerprint, f -> new Candidate(line, separator, new HashSet<>()))
              .agreeing()
              .add(line);
        }
      }
    }
    return byFingerprint.values().stream()
        .filter(candidate -> candidate.agreeing().size() > 1)
        .sorted(
            Comparator.comparingLong(Candidate::plainLines)
                .thenComparingInt(candidate -> candidate.agreeing().size())
                .reversed())
        .findFirst()
        .map(c -> new Labels(c.line().number(), c.separator(), c.line().labels(c.separator())));
  }

  /** A line that starts with a spreadsheet's "#N/A", or with a label such as "#1", is none. */
  boolean isComment(LabelLine candidate) {
    return candidate.startsWithHash()
        && !hashedLabels
        && (!resemble(candidate) || read(candidate.uncommented()).isPresent());
  }

  /** Returns the line's order of these labels, if it has each once and nothing else. */
  Optional<Permutation> read(LabelLine candidate) {
    Optional<Permutation> found = read(candidate.labels(separator));
    for (Separator other : Separator.values()) {
      found = found.or(() -> read(candidate.labels(other)));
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
        .ifPresent(label -> faults.add(shown(label) + " is not on line " + line));
    labels.stream()
        .filter(label -> counts.getOrDefault(label, 0) > 1)
        .findFirst()
        .ifPresent(label -> faults.add(shown(label) + " is repeated"));
    elements.keySet().stream()
        .filter(label -> !counts.containsKey(label))
        .findFirst()
        .ifPresent(label -> faults.add(shown(label) + " is missing"));
    return String.join(" and ", faults)
        + "; every line needs the same "
        + (elements.size() == 1 ? "" : elements.size() + " ")
        + "labels, once each and spelt alike";
  }

  static String shown(String text) {
    return '"'
        + (text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "..." : text)
        + '"';
  }

  private List<String> closest(LabelLine candidate) {
    List<String> best = candidate.labels();
    for (Separator other : Separator.values()) {
      List<String> labels = candidate.labels(other);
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
