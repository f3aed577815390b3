package io.permscape.text;

import static java.util.stream.Collectors.joining;

import com.google.common.hash.Hashing;
import io.permscape.toolkit.text.Numerals;
import io.permscape.toolkit.text.Separator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Where the labels are on the lines of a list.
 *
 * @param line one that has them all
 * @param lead the number of columns before the labels, such as a name
 * @param trail the number after them, such as a cost or the first label again
 */
record LabelColumns(LabelLine line, Separator separator, int lead, int trail) {
  private static final int MOST_OTHER_COLUMNS = 4;
  private static final int FEWEST_BESIDE_OTHERS = 3;

  private record Key(Separator separator, int lead, int trail, long fingerprint) {}

  /** A way to read the lines, and those that then have the same labels. */
  private record Vote(LabelColumns columns, List<LabelLine> agreeing) {
    /** Lines that start with "#" may be comments, so they count only among themselves. */
    long plainLines() {
      return agreeing.stream().filter(line -> !line.startsWithHash()).count();
    }

    int others() {
      return columns.lead() + columns.trail();
    }
  }

  /**
   * Finds the labels on which most of these lines agree, which tells titles from data and labels
   * from other columns.
   *
   * @param headed whether a first column is to be expected
   * @param notes takes what is in doubt
   */
  static LabelColumns commonTo(List<LabelLine> lines, boolean headed, List<String> notes) {
    List<Vote> votes = votes(lines);
    Optional<Vote> whole =
        votes.stream()
            .filter(vote -> vote.others() == 0)
            .sorted(
                Comparator.comparing(
                    vote -> vote.columns().separator().compareTo(Separator.MIXED) >= 0))
            .filter(vote -> vote.columns().areDistinct())
            .findFirst();
    long needed = whole.map(Vote::plainLines).orElse(0L) + 1;
    for (Vote vote : votes) {
      if (vote.others() > 0 && vote.plainLines() >= needed && vote.columns().areDistinct()) {
        LabelColumns columns = vote.columns();
        if (columns.otherColumns().allMatch(c -> columns.isPlainlyNoLabel(c, vote.agreeing()))) {
          return columns.withoutCaption(vote.agreeing());
        }
        boolean titled =
            !lines.get(0).equals(columns.line())
                && lines.get(0).labels(columns.separator()).size() == columns.width();
        if (whole.isEmpty()
            && (titled || vote.agreeing().size() > 2 || (headed && columns.trail() == 0))) {
          notes.add(
              columns
                  .line()
                  .note(
                      "only %s have the same labels on every line, so the others are ignored; to choose, give --columns FIRST-LAST"
                          .formatted(columns.range())));
          return columns;
        }
      }
    }
    whole.ifPresent(vote -> vote.columns().doubtEnds(vote.agreeing(), notes));
    return whole.map(Vote::columns).orElseGet(() -> lastResort(lines));
  }

  /** Takes the columns that the user gave, counted from 1. */
  static LabelColumns given(List<LabelLine> lines, int first, int last) {
    LabelLine line = lines.get(lines.size() - 1);
    Separator separator =
        Arrays.stream(Separator.values())
            .filter(one -> line.labels(one).size() >= last)
            .findFirst()
            .orElseThrow(
                () ->
                    line.mistake(
                        "the line has fewer than the %s columns that --columns needs"
                            .formatted(last)));
    return new LabelColumns(line, separator, first - 1, line.labels(separator).size() - last);
  }

  /** Either the size is 1 or there is a mistake, which a title should not be blamed for. */
  private static LabelColumns lastResort(List<LabelLine> lines) {
    List<LabelLine> plain = lines.stream().filter(l -> !l.startsWithHash()).toList();
    List<LabelLine> data = plain.isEmpty() ? lines : plain;
    LabelLine line = data.get(Math.max(0, data.size() - 2));
    Separator separator =
        Arrays.stream(Separator.values())
            .filter(one -> line.labels(one).size() > 1)
            .findFirst()
            .orElse(Separator.BLANKS);
    return new LabelColumns(line, separator, 0, 0);
  }

  /** Returns the ways on which two lines or more agree, the best first. */
  private static List<Vote> votes(List<LabelLine> lines) {
    Map<Key, Vote> votes = new LinkedHashMap<>();
    for (LabelLine line : lines) {
      for (Separator separator : Separator.values()) {
        List<String> labels = line.labels(separator);
        int size = labels.size();
        long[] sums = new long[size + 1];
        for (int i = 0; i < size; i++) {
          sums[i + 1] = sums[i] + Hashing.murmur3_128().hashUnencodedChars(labels.get(i)).asLong();
        }
        for (int lead = 0; lead <= MOST_OTHER_COLUMNS; lead++) {
          for (int trail = 0; lead + trail <= MOST_OTHER_COLUMNS; trail++) {
            if (size - lead - trail >= (lead + trail == 0 ? 2 : FEWEST_BESIDE_OTHERS)) {
              LabelColumns columns = new LabelColumns(line, separator, lead, trail);
              votes
                  .computeIfAbsent(
                      new Key(separator, lead, trail, sums[size - trail] - sums[lead]),
                      key -> new Vote(columns, new ArrayList<>()))
                  .agreeing()
                  .add(line);
            }
          }
        }
      }
    }
    return votes.values().stream()
        .filter(vote -> vote.agreeing().size() > 1)
        .sorted(
            Comparator.comparingLong(Vote::plainLines)
                .thenComparingInt(vote -> vote.agreeing().size())
                .reversed()
                .thenComparingInt(Vote::others))
        .toList();
  }

  List<String> labels() {
    return within(line.labels(separator));
  }

  /** Returns those of a line's cells that should be labels. */
  List<String> within(List<String> cells) {
    return cells.size() > lead + trail ? cells.subList(lead, cells.size() - trail) : cells;
  }

  private boolean areDistinct() {
    List<String> labels = labels();
    return new HashSet<>(labels).size() == labels.size();
  }

  private int width() {
    return line.labels(separator).size();
  }

  private IntStream otherColumns() {
    int width = width();
    return IntStream.concat(IntStream.range(0, lead), IntStream.range(width - trail, width));
  }

  private String range() {
    return "columns %s to %s".formatted(lead + 1, width() - trail);
  }

  /**
   * Tells whether a column closes a tour, counts the lines, or is of another kind than the labels.
   */
  private boolean isPlainlyNoLabel(int column, List<LabelLine> lines) {
    List<String> cells = new ArrayList<>();
    boolean closes = column == width() - trail;
    for (LabelLine one : lines) {
      List<String> all = one.labels(separator);
      cells.add(all.get(column));
      closes &= all.get(column).equals(all.get(lead));
    }
    return closes
        || (column < lead && Numerals.countInOrder(cells))
        || cells.stream().allMatch(unlike(labels()));
  }

  private static Predicate<String> unlike(List<String> labels) {
    Predicate<String> hasDigit = cell -> cell.chars().anyMatch(Character::isDigit);
    if (labels.stream().noneMatch(hasDigit)) {
      return hasDigit;
    }
    if (!labels.stream().allMatch(Numerals::isNumber)) {
      return labels.stream().anyMatch(Numerals::isNumber) ? cell -> false : Numerals::isNumber;
    }
    double largest = labels.stream().mapToDouble(Numerals::parse).max().orElseThrow();
    boolean whole = labels.stream().allMatch(label -> Numerals.parse(label) % 1 == 0);
    return cell -> {
      double value = Numerals.parse(cell);
      return whole && (value % 1 != 0 || value < 0 || value > largest + 1);
    };
  }

  /** The word before a cost, as in "1 3 2 cost: 17", is no label either. */
  private LabelColumns withoutCaption(List<LabelLine> lines) {
    LabelColumns fewer = new LabelColumns(line, separator, lead, trail + 1);
    boolean caption =
        trail > 0
            && !Numerals.isNumber(line.labels(separator).get(width() - trail - 1))
            && fewer.labels().stream().allMatch(Numerals::isNumber)
            && isConstant(width() - trail - 1, lines);
    return caption ? fewer : this;
  }

  private boolean isConstant(int column, List<LabelLine> lines) {
    return lines.stream().map(one -> one.labels(separator).get(column)).distinct().count() == 1;
  }

  /** A name or a cost that is the same on every line passes for a label. */
  private void doubtEnds(List<LabelLine> lines, List<String> notes) {
    List<String> all = labels();
    for (LabelColumns fewer :
        List.of(new LabelColumns(line, separator, 1, 0), new LabelColumns(line, separator, 0, 1))) {
      int end = fewer.lead() == 1 ? 0 : all.size() - 1;
      if (all.size() > FEWEST_BESIDE_OTHERS
          && isConstant(end, lines)
          && unlike(fewer.labels()).test(all.get(end))) {
        notes.add(
            line.note(
                "%s has the same place on every line, and is read as a label; if it is a name or a cost, give --columns %s-%s"
                    .formatted(
                        Numerals.quote(all.get(end)),
                        fewer.lead() + 1,
                        all.size() - fewer.trail())));
      }
    }
  }

  /** Adds to the account of what was read. */
  void account(Map<String, String> account) {
    if (lead + trail > 0) {
      account.put("columns used", range());
      account.put(
          "columns ignored",
          otherColumns().mapToObj(c -> "column " + (c + 1)).collect(joining(", ")));
    }
  }
}
