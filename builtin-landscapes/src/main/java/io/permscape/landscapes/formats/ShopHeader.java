package io.permscape.landscapes.formats;

import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The line that starts a shop: the numbers of jobs and machines, and perhaps seeds and bounds.
 *
 * @param textLine where any prose before it starts
 * @param length how many numbers it has
 */
record ShopHeader(int textLine, int line, int length, int jobs, int machines) {
  /** Takes any prose, the header and any caption from the cursor. */
  static ShopHeader take(TextFile file, Words words, String shop, int longest) {
    int textLine = words.line();
    words.skipProse();
    int line = words.line();
    int length = words.wordsOnLine();
    if (length < 2 || length > longest) {
      throw words.mistake(
          ("expected the numbers of jobs and machines of a %s, but the line has %s numbers;"
                  + " there may be more rows than the size before allows, or it is another kind of shop")
              .formatted(shop, length));
    }
    int jobs = Limit.JOBS.check(words.number("the header"), file, line);
    int machines = Limit.MACHINES.check(words.number("the header"), file, line);
    while (words.isOn(line)) {
      words.next();
    }
    words.skipCaptions();
    return new ShopHeader(textLine, line, length, jobs, machines);
  }

  /** Reads one shop after another, until only prose is left. */
  static List<Supplier<Landscape>> each(TextFile file, Function<Words, Supplier<Landscape>> shop) {
    List<Supplier<Landscape>> instances = new ArrayList<>();
    Words words = new Words(file);
    Words rest;
    do {
      instances.add(shop.apply(words));
      rest = words.copy();
      rest.skipProse();
    } while (!rest.atEnd());
    return instances;
  }

  /** Records the prose before the shop, and after it if it is the last. */
  void leaveOutProse(Reading reading, Words after) {
    Words rest = after.copy();
    rest.skipProse();
    reading.leaveOutText(textLine, line);
    if (rest.atEnd() && !after.atEnd()) {
      reading.leaveOutText(after.line(), rest.line() + 1);
    }
  }
}
