package io.permscape.landscapes.formats;

import io.permscape.api.TextFile;
import io.permscape.toolkit.text.Numerals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A list of many instances' best tours: on each line a file, its travel, its late stops, a tour.
 */
final class BestKnownList {
  private static final Pattern ENTRY =
      Pattern.compile("\\h*+([\\w.+-]++)\\h++(\\d++\\.\\d++)\\h++(\\d++)\\h++(\\d[\\d\\h]*+)");

  private record Entry(String name, Item travel, boolean feasible, List<Item> tour) {}

  private BestKnownList() {}

  /** Finds an instance's line by its name, or else by its cost, if the file is such a list. */
  static Optional<Listing> find(
      TextFile file, String instance, Elements elements, Reading reading) {
    List<Entry> entries = new ArrayList<>();
    List<String> lines = file.text().lines().toList();
    for (int line = 1; line <= lines.size(); line++) {
      Matcher entry = ENTRY.matcher(lines.get(line - 1));
      if (entry.matches() && !Numerals.isNumber(entry.group(1))) {
        entries.add(
            new Entry(
                entry.group(1),
                new Item(entry.group(2), line),
                entry.group(3).equals("0"),
                Item.onLine(line, List.of(entry.group(4).split("\\h++")))));
      }
    }
    if (entries.isEmpty()) {
      return Optional.empty();
    }
    String name = instance.replaceFirst("(?s)^.*[/\\\\]", "").replaceFirst("\\.gz$", "");
    Entry found =
        entries.stream()
            .filter(entry -> entries.size() == 1 || entry.name.equalsIgnoreCase(name))
            .findFirst()
            .or(() -> entries.stream().filter(entry -> fits(entry, elements)).findFirst())
            .orElseThrow(
                () ->
                    file.mistake(
                        entries.get(0).travel.line(),
                        "this lists the solutions of %s instances, but none is of %s; give the instance's file its name in the list, or keep only its line"
                            .formatted(entries.size(), Numerals.quote(name))));
    reading.tell("line", "%s, of %s".formatted(found.travel.line(), Numerals.quote(found.name)));
    // The cost of a tour with late stops is more than its travel.
    return Optional.of(
        new Listing(
            elements.require(file, found.tour),
            Optional.of(found.travel).filter(any -> found.feasible)));
  }

  private static boolean fits(Entry entry, Elements elements) {
    return elements
        .order(entry.tour)
        .filter(order -> elements.isCostOf(order.permutation(), entry.travel))
        .isPresent();
  }
}
