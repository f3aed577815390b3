package io.permscape.text;

import io.permscape.api.InputException;
import io.permscape.api.Permutation;
import io.permscape.api.TextFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A file with a permutation on each line, of any labels. Numbers become the elements 0 to n-1 in
 * their numerical order, and other labels in the order of the first permutation.
 *
 * @param permutations two or more, of one size
 * @param notes say which lines were passed over as titles
 */
public record PermutationList(List<Permutation> permutations, List<String> notes) {
  private static final int MOST_PERMUTATIONS = 100_000;

  /** Enough to see past the titles to the data. */
  private static final int SAMPLE_LINES = 30;

  /**
   * Reads the list.
   *
   * @throws InputException at the first line that is not a permutation, a title or a comment
   */
  public static PermutationList parse(TextFile file) {
    List<LabelLine> sample = LabelLine.of(file).limit(SAMPLE_LINES).toList();
    if (sample.isEmpty()) {
      throw tooFew(file, "no permutation");
    }
    Labels labels = Labels.commonTo(sample);
    List<Permutation> permutations = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    Set<Set<String>> titles = new HashSet<>();
    for (Iterator<LabelLine> lines = LabelLine.of(file).iterator(); lines.hasNext(); ) {
      LabelLine line = lines.next();
      if (labels.isComment(line)) {
        continue;
      }
      Optional<Permutation> permutation = labels.read(line);
      if (permutation.isPresent()) {
        permutations.add(permutation.get());
      } else if (permutations.isEmpty()
          && !labels.resemble(line)
          // Two lines of the same words are permutations of other labels, not titles.
          && (line.labels().size() == 1 || titles.add(Set.copyOf(line.labels())))) {
        notes.add(
            "%s:%s: passed over %s as a title"
                .formatted(file.name(), line.number(), Labels.shown(line.text())));
      } else {
        throw line.mistake(
            labels.fault(line) + ". If this line is not a permutation, start it with \"# \"");
      }
      if (permutations.size() > MOST_PERMUTATIONS) {
        throw line.mistake(
            "a list may have up to " + MOST_PERMUTATIONS + " permutations; split it");
      }
    }
    if (permutations.size() < 2) {
      throw tooFew(file, "only one permutation");
    }
    return new PermutationList(List.copyOf(permutations), List.copyOf(notes));
  }

  private static InputException tooFew(TextFile file, String found) {
    return new InputException(
        file.name() + ": the file has " + found + "; a distance needs two, each on its own line");
  }
}
