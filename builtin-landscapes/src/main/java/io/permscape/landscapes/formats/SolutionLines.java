package io.permscape.landscapes.formats;

import io.permscape.api.TextFile;
import io.permscape.toolkit.text.Numerals;
import io.permscape.toolkit.text.Row;
import io.permscape.toolkit.text.Separator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the solutions that stand whole on a line or in brackets, as in a solver's output. */
final class SolutionLines {
  private static final Pattern BRACKETED =
      Pattern.compile("\\[[^\\[\\]]*+]|\\([^()\\[\\]]*+\\)|\\{[^{}\\[\\]()]*+}");
  private static final Pattern NUMPY_VALUE = Pattern.compile("\\bnp\\.\\w++\\(([^()\\[\n]*+)\\)");
  private static final Pattern NUMBER_AFTER = Pattern.compile("\\h*+,\\h*+(-?[\\d.]++)\\h*+\\)");

  /** Comments, and what OR-Tools prints beside each stop. */
  private static final Pattern COMMENT =
      Pattern.compile("(?m)^\\h*+(?:#(?:\\h|$)|%|//).*+|(?<=\\d) (?:Load|Time)\\([\\d, ]++\\)");

  private static final Pattern COST =
      Pattern.compile(
          "(?i)\\b(?:cost|length|distance|objective|makespan|tardiness)\\b[\\h\"':=]{1,6}(-?\\d++(?:\\.\\d++)?+)(?![,\\d]\\d)");

  private final NavigableMap<Integer, List<Listing>> found = new TreeMap<>();

  private final NavigableMap<Integer, List<Item>> slips = new TreeMap<>();
  private final List<Row> prose = new ArrayList<>();
  private final TextFile file;
  private final Elements elements;

  SolutionLines(TextFile file, Elements elements) {
    this.file = file;
    this.elements = elements;
    String text = NUMPY_VALUE.matcher(COMMENT.matcher(file.text()).replaceAll("")).replaceAll("$1");
    BitSet taken = searchBrackets(text);
    List<String> lines = text.lines().toList();
    for (int line = 1; line <= lines.size(); line++) {
      if (!taken.get(line)) {
        taken.set(line, search(line, lines.get(line - 1).strip(), true));
      }
    }
    for (int line = 1; line <= lines.size() && !found.isEmpty(); line++) {
      if (!taken.get(line)) {
        accountFor(line, lines.get(line - 1).strip());
      }
    }
  }

  /** Returns the lines of the brackets that hold a solution. */
  private BitSet searchBrackets(String text) {
    BitSet taken = new BitSet();
    int line = 1;
    int counted = 0;
    for (Matcher group = BRACKETED.matcher(text); group.find(); ) {
      line += newlines(text.substring(counted, group.start()));
      counted = group.start();
      String inside = group.group().substring(1, group.group().length() - 1);
      if (search(line, inside.replace('\n', ' ').strip(), false)) {
        taken.set(line, line + newlines(inside) + 1);
        Matcher cost = NUMBER_AFTER.matcher(text).region(group.end(), text.length());
        if (cost.lookingAt()) {
          state(new Item(cost.group(1), line));
        }
      } else if (inside.length() >= elements.size) {
        noteIfSlip(line, likeliestItems(line, inside.replace('\n', ' ')));
      }
    }
    return taken;
  }

  private static int newlines(String text) {
    return (int) text.chars().filter(c -> c == '\n').count();
  }

  /** Looks for a solution in a text, after its label, or in one of its cells. */
  private boolean search(int line, String text, boolean inParts) {
    if (text.length() < 2 * elements.size - 1) {
      return false;
    }
    int label = Math.max(text.indexOf(':'), text.indexOf('='));
    List<String> parts = new ArrayList<>();
    if (inParts && label >= 0) {
      parts.add(text.substring(label + 1));
      parts.add(text.substring(Math.max(text.lastIndexOf(':'), label) + 1));
    }
    for (Separator separator : Separator.values()) {
      List<String> items = separator.items(file, line, text);
      Optional<Listing> listing = Listing.among(withoutEnd(Item.onLine(line, items)), elements);
      if (listing.isPresent()) {
        found.computeIfAbsent(line, unused -> new ArrayList<>()).add(listing.get());
        return true;
      }
      if (inParts && items.size() > 1 && separator.compareTo(Separator.COMMA) <= 0) {
        parts.addAll(items);
      }
    }
    return parts.stream().anyMatch(part -> search(line, part.strip(), false));
  }

  private static List<Item> withoutEnd(List<Item> items) {
    int last = items.size() - 1;
    return last > 0 && items.get(last).number() == -1 ? items.subList(0, last) : items;
  }

  private List<Item> likeliestItems(int line, String text) {
    return Arrays.stream(Separator.values())
        .filter(separator -> separator != Separator.HYPHEN)
        .map(separator -> Item.onLine(line, separator.items(file, line, text)))
        .max(
            Comparator.comparingLong(elements::countIn)
                .thenComparingLong(
                    items -> items.stream().filter(i -> Numerals.isNumber(i.text())).count()))
        .orElseThrow();
  }

  private boolean noteIfSlip(int line, List<Item> items) {
    long known = elements.countIn(items);
    boolean slip = 2 * known >= Math.max(elements.size, 3) && 2 * known > items.size();
    if (slip) {
      slips.putIfAbsent(line, items);
    }
    return slip;
  }

  /** Any other line is a size or a cost, a solution with a slip, or prose. */
  private void accountFor(int line, String text) {
    String content = text.replaceFirst("^[^:=]*+[:=]", "");
    List<Item> items = likeliestItems(line, content);
    if (text.isEmpty() || text.equals("-1") || text.matches("[\\[\\](){},;`]*+")) {
      return;
    }
    if (content.equals(text) && items.stream().allMatch(item -> Numerals.isNumber(item.text()))) {
      Listing nearest = nearest(line);
      Optional<Listing> beside = Listing.beside(nearest.order(), items, elements);
      beside.ifPresentOrElse(
          listing -> listing.statedCost().ifPresent(this::state), () -> slips.put(line, items));
    } else if (!noteIfSlip(line, items)) {
      if (items.stream().anyMatch(elements::isName)
          && items.stream().allMatch(elements::isName)
          && content.equals(text)) {
        slips.put(line, items);
      }
      prose.add(new Row(line, List.of(text)));
    }
  }

  private Listing nearest(int line) {
    return Objects.requireNonNullElse(found.ceilingEntry(line), found.lastEntry())
        .getValue()
        .get(0);
  }

  /** Gives the cost to the file's solution. With several, it is not clear whose it is. */
  private void state(Item cost) {
    if (count() == 1) {
      found.replaceAll(
          (line, one) ->
              new ArrayList<>(List.of(new Listing(one.get(0).order(), Optional.of(cost)))));
    }
  }

  int count() {
    return found.size() > 1 ? found.size() : found.values().stream().mapToInt(List::size).sum();
  }

  boolean hasSlip() {
    return !slips.isEmpty();
  }

  /** Returns the solutions, unless some line is a faulty one. */
  List<Listing> listings(Reading reading) {
    if (!slips.isEmpty()) {
      List<Item> slip = slips.firstEntry().getValue();
      // A stray element is one too many for the solution before it.
      boolean stray = slip.size() == 1 && elements.mayBeOne(slip.get(0));
      if (stray) {
        throw file.mistake(
            slip.get(0).line(),
            "%s is repeated: a whole solution is listed without it"
                .formatted(Numerals.quote(slip.get(0).text())));
      }
      elements.require(file, slip);
    }
    prose.forEach(row -> reading.leaveOut(row, "text"));
    return found.values().stream().flatMap(List::stream).toList();
  }

  /** Returns the last cost that the words of a file state. */
  static Optional<Item> costInWords(TextFile file) {
    return COST.matcher(file.text())
        .results()
        .reduce((earlier, later) -> later)
        .map(cost -> new Item(cost.group(1), 1 + newlines(file.text().substring(0, cost.start()))));
  }
}
