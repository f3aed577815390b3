package io.permscape.landscapes.formats;

import io.permscape.api.InputException;
import io.permscape.api.Permutation;
import io.permscape.api.TextFile;
import io.permscape.landscapes.formats.Elements.Order;
import io.permscape.toolkit.text.Numerals;
import io.permscape.toolkit.text.Row;
import io.permscape.toolkit.text.Separator;
import io.permscape.toolkit.text.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out the form of a solution file: by its keywords, or else by where every element is. */
final class SolutionFile {
  private static final Pattern ROUTE =
      Pattern.compile("(?i)\\h*+Route\\h*+(#?+)\\h*+\\d++\\h*+:(.*+)");
  private static final Pattern KEYWORD =
      Pattern.compile("EOF|(?:NAME|COMMENT|TYPE|DIMENSION|TOUR_SECTION)(?::.*+)?");
  private static final Pattern DIMENSION =
      Pattern.compile("(?i)DIMENSION[\\h:=]*+(\\d{1,15}+)(?!\\S)");
  private static final List<Separator> OF_TABLES =
      List.of(Separator.SEMICOLON, Separator.BAR, Separator.TAB, Separator.COMMA, Separator.BLANKS);
  private static final int SEARCHED_COLUMNS = 8;

  private final TextFile file;
  private final Elements elements;
  private final Reading reading;

  SolutionFile(TextFile file, Elements elements, Reading reading) {
    this.file = file;
    this.elements = elements;
    this.reading = reading;
  }

  List<Listing> listings(String instance, Optional<Boolean> ranks) {
    if (TsplibFile.hasKeywords(file)) {
      return tours();
    }
    Optional<Listing> route =
        (elements.hasFleet() ? routes() : route())
            .or(
                () ->
                    elements
                        .nodes()
                        .flatMap(any -> BestKnownList.find(file, instance, elements, reading)));
    if (route.isPresent()) {
      return List.of(route.get());
    }
    SolutionLines lines = new SolutionLines(file, elements);
    if (lines.count() > 1) {
      return asGiven(lines.listings(reading), ranks);
    }
    List<Item> numbers = numbers();
    Optional<Listing> spread = Listing.among(numbers, elements);
    if (lines.count() == 1 && (spread.isEmpty() || !lines.hasSlip())) {
      return asGiven(lines.listings(reading), ranks);
    }
    if (spread.isPresent()) {
      reading.leaveOutText(new Words(file).line(), numbers.get(0).line());
      return asGiven(List.of(spread.get()), ranks);
    }
    List<List<Row>> ways = waysToSplit();
    Optional<SolutionTable> table = SolutionTable.in(file, ways, elements);
    return List.of(
        plain(
            table.isPresent()
                ? table.get().read(reading, ranks)
                : elements.require(file, likeliest(numbers, ways))));
  }

  private static Listing plain(Order order) {
    return new Listing(order, Optional.empty());
  }

  /** A list of ranks is the inverse of the order. */
  private List<Listing> asGiven(List<Listing> listings, Optional<Boolean> ranks) {
    if (!ranks.orElse(false)) {
      return listings;
    }
    List<Listing> inverted = new ArrayList<>();
    for (Listing listing : listings) {
      Order order = listing.order();
      int line = order.line();
      Permutation places =
          order
              .places()
              .orElseThrow(
                  () ->
                      file.mistake(
                          line,
                          "ranks count from 0 or 1, but these do not; leave out --solution-as (or solution-as:)"));
      inverted.add(
          new Listing(
              new Order(places.inverse(), line, "as each element's rank", Optional.empty()),
              listing.statedCost()));
    }
    return inverted;
  }

  /** Each tour ends with -1. Files that were joined end to end have several sections. */
  private List<Listing> tours() {
    List<Listing> tours = new ArrayList<>();
    List<Item> items = new ArrayList<>();
    boolean inSection = false;
    int checkedLine = 0;
    Words words = new Words(file);
    for (; !words.atEnd(); words.next()) {
      String word = words.word().toUpperCase(Locale.ROOT);
      boolean keyword = !words.isNumber() && KEYWORD.matcher(word).matches();
      if (keyword && words.line() > checkedLine) {
        checkedLine = words.line();
        Matcher size = DIMENSION.matcher(words.restOfLine());
        if (size.lookingAt()) {
          requireSize(words.line(), Numerals.parse(size.group(1)));
        }
      }
      if (inSection && (keyword || words.value() == -1) && !items.isEmpty()) {
        tours.add(plain(elements.require(file, items)));
        items.clear();
      }
      if (keyword) {
        inSection = word.startsWith("TOUR_SECTION");
      } else if (inSection && words.value() != -1 && !word.equals(":")) {
        items.add(new Item(words.word(), words.line()));
      }
    }
    if (tours.isEmpty() && items.isEmpty()) {
      throw words.mistake(
          "the file ends without TOUR_SECTION and a tour; it is truncated, or is no solution");
    }
    if (!items.isEmpty()) {
      tours.add(plain(elements.require(file, items)));
    }
    return tours;
  }

  private void requireSize(int line, double stated) {
    if (stated != elements.size && elements.nodes().filter(all -> all.nodes == stated).isEmpty()) {
      throw file.mistake(
          line,
          "this is a solution of size %s, but the instance has size %s"
              .formatted(Numerals.show(stated), elements.size));
    }
  }

  /** Returns the stops of each line that is a route. Only a fleet's routes may lack the #. */
  private List<List<Item>> routeLines() {
    List<String> lines = file.text().lines().toList();
    List<List<Item>> routes = new ArrayList<>();
    for (int line = 1; line <= lines.size(); line++) {
      Matcher route = ROUTE.matcher(lines.get(line - 1));
      if (route.matches() && (elements.hasFleet() || !route.group(1).isEmpty())) {
        routes.add(Item.onLine(line, Separator.MIXED.items(file, line, route.group(2))));
      }
    }
    routes.removeIf(List::isEmpty);
    return routes;
  }

  /** A fleet's routes, joined in their order, are the giant tour. */
  private Optional<Listing> routes() {
    List<List<Item>> routes = routeLines();
    if (routes.isEmpty()) {
      return Optional.empty();
    }
    reading.tell("routes", routes.size() + ", which are joined and then cut where that is best");
    return Optional.of(
        plain(elements.require(file, routes.stream().flatMap(List::stream).toList())));
  }

  /** A VRPLIB route leaves out the depot, which is the first node, and counts the rest from 1. */
  private Optional<Listing> route() {
    List<Item> items = new ArrayList<>();
    for (List<Item> stops : routeLines()) {
      if (elements.order(stops).isPresent()) {
        return Optional.empty();
      }
      if (!items.isEmpty()) {
        throw file.mistake(
            stops.get(0).line(),
            "a second route starts here: this is a solution of vehicle routing, but the instance needs one order of all its elements");
      }
      items.addAll(stops);
    }
    if (items.isEmpty() || elements.nodes().isPresent()) {
      return Optional.empty();
    }
    items.add(0, new Item("0", items.get(0).line()));
    Order order = elements.require(file, items);
    return Optional.of(
        plain(
            new Order(
                order.places().orElse(order.permutation()),
                order.line(),
                "as a route from the first element",
                Optional.empty())));
  }

  /** Numbers between any punctuation, however they are spread over lines. */
  private List<Item> numbers() {
    Words words =
        new Words(new TextFile(file.name(), file.text().replaceAll("->|[,;|\"()\\[\\]{}]", " ")));
    Words start = words.copy();
    words.skipProse();
    if (words.atEnd()) {
      // No line is all numbers, so take the first with several, after a label such as "Tour:".
      words = start;
      while (!words.atEnd() && words.numbersOnLine() < 2) {
        words.nextLine();
      }
      Words label = words.copy();
      while (!label.atEnd() && !label.isNumber()) {
        boolean last = label.word().endsWith(":") || label.word().endsWith("=");
        label.next();
        words = last ? label.copy() : words;
      }
    }
    List<Item> items = new ArrayList<>();
    for (; !words.atEnd(); words.next()) {
      while (items.size() >= elements.size
          && !words.atEnd()
          && !words.isNumber()
          && words.startsLine()
          && words.numbersOnLine() < 2) {
        words.nextLine();
      }
      if (!words.atEnd() && words.value() != -1) {
        items.add(new Item(words.word(), words.line()));
      }
    }
    return items;
  }

  private List<List<Row>> waysToSplit() {
    List<List<Row>> ways = new ArrayList<>();
    for (int way = 0; way <= OF_TABLES.size(); way++) {
      try {
        for (Sheet sheet :
            way == OF_TABLES.size()
                ? Sheet.allIn(file)
                : List.of(Sheet.of(file, OF_TABLES.get(way)))) {
          ways.add(sheet.rows().stream().filter(row -> !row.get(0).matches("#(?: .*+)?")).toList());
        }
      } catch (InputException e) {
        ways.add(List.of()); // A separator that cannot split the file is not its separator.
      }
    }
    return ways;
  }

  /** Returns what is most likely meant as the list: the numbers, all cells, or one column. */
  private List<Item> likeliest(List<Item> numbers, List<List<Row>> ways) {
    ToLongFunction<List<Item>> names =
        items ->
            items.stream()
                .filter(item -> Double.isNaN(item.number()) && elements.isName(item))
                .map(Item::text)
                .distinct()
                .count();
    List<Item> best =
        ways.stream()
            .flatMap(SolutionFile::lists)
            .map(items -> Map.entry(names.applyAsLong(items), items))
            .max(
                Map.Entry.<Long, List<Item>>comparingByKey()
                    .thenComparing(way -> -way.getValue().size()))
            .filter(way -> way.getKey() > 0)
            .map(Map.Entry::getValue)
            .orElse(List.of());
    if (best.isEmpty()) {
      return withoutHeading(numbers);
    }
    // A misspelt first name must not pass for a title, so titles go only while enough is left.
    int from = 0;
    while (best.size() - from > elements.size && !elements.isName(best.get(from))) {
      from++;
    }
    reading.leaveOutText(best.get(0).line(), best.get(from).line());
    return best.subList(from, best.size());
  }

  /** QAPLIB's solutions start with a line of the size and the cost. */
  private List<Item> withoutHeading(List<Item> numbers) {
    if (numbers.size() < 3
        || numbers.get(0).line() != numbers.get(1).line()
        || numbers.get(1).line() == numbers.get(2).line()) {
      return numbers;
    }
    double first = numbers.get(0).number();
    if ((first > 1 && first == numbers.size() - 2)
        || (first == elements.size && numbers.get(1).number() > first)) {
      requireSize(numbers.get(0).line(), first);
      return numbers.subList(2, numbers.size());
    }
    return numbers;
  }

  private static Stream<List<Item>> lists(List<Row> rows) {
    Stream<Item> everyCell = rows.stream().flatMap(row -> Item.onLine(row.line(), row).stream());
    Stream<Stream<Item>> columns =
        IntStream.range(0, SEARCHED_COLUMNS)
            .mapToObj(column -> rows.stream().map(row -> new Item(row.cell(column), row.line())));
    return Stream.concat(Stream.of(everyCell), columns)
        .map(items -> items.filter(item -> !item.text().isEmpty()).toList());
  }
}
