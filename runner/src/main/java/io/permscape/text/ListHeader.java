package io.permscape.text;

import io.permscape.toolkit.text.Numerals;
import io.permscape.toolkit.text.Separator;
import java.util.List;
import java.util.regex.Pattern;

/** What a row above a list of permutations says: that its columns are positions, or items. */
final class ListHeader {
  private static final Pattern POSITION =
      Pattern.compile(
          "(?i)(?:(?:pos|position|rank|place|platz|rang|choice|pref|preference|top|stop|step|slot|gene|col|column|no|[pvxcr])?[\\W_]*+\\d++(?:st|nd|rd|th|\\.)?"
              + "|first|second|third|[a-z]+th|last)(?:[\\W_](?:place|choice))?");
  private static final Pattern ITEM =
      Pattern.compile(
          "(?i)(?:item|option|alt|alternative|candidate|product|object|brand)[\\W_]*+\\d++");
  private static final Pattern OTHER_HEADING =
      Pattern.compile(
          "(?i)id|name|run|index|judge|voter|rater|user|respondent|person|position|rank|cost|length|fitness|score");

  private ListHeader() {}

  /**
   * Tells whether a line numbers the columns. One that is itself a permutation must show it by the
   * headings of the other columns.
   */
  static boolean numbersColumns(List<String> cells, int size, boolean isPermutation) {
    List<String> numbers = cells.stream().filter(Numerals::isNumber).toList();
    return numbers.size() == size
        && Numerals.countInOrder(numbers)
        && (!isPermutation || cells.stream().anyMatch(OTHER_HEADING.asMatchPredicate()));
  }

  /**
   * Tells whether the numbers under a header are likely the ranks of its items, and notes any
   * doubt.
   *
   * @param headings those of the columns of labels
   */
  static boolean namesItems(
      LabelLine header, List<String> headings, Separator separator, List<String> notes) {
    if (headings.stream().allMatch(POSITION.asMatchPredicate())) {
      return false;
    }
    boolean numbered =
        headings.stream().map(heading -> heading.replaceAll("\\d++", "")).distinct().count() == 1;
    // Between blanks, a title may have as many words as there are columns.
    boolean sentence =
        separator == Separator.BLANKS
            && headings.stream()
                    .map(word -> Character.isUpperCase(word.charAt(0)))
                    .distinct()
                    .count()
                > 1;
    boolean items = numbered ? ITEM.matcher(headings.get(0)).matches() : !sentence;
    notes.add(
        header.note(
            items
                ? "this line names items, so the numbers below are read as their ranks; if each line lists items in order, give --as orders"
                : "each line below is read as items in order; if this line names the items and the numbers are their ranks, give --as ranks"));
    return items;
  }
}
