package io.permscape.landscapes.formats;

import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import io.permscape.api.Symmetry;
import io.permscape.api.TextFile;
import io.permscape.landscapes.formats.Listing.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * What a solution file gives: a TSPLIB tour, a QAPLIB solution, or a list of numbers or of names.
 *
 * @param order the solution
 * @param notes what the user should know about how it was read
 */
public record Solution(Permutation order, List<String> notes) {
  /**
   * Reads the solution of a problem.
   *
   * @throws io.permscape.api.InputException unless it lists every element once
   */
  public static Solution read(TextFile file, Landscape problem) {
    int size = problem.size();
    Names names = new Names(problem.elementNames());
    Listing listing = Listing.read(file, size, names);
    List<Item> items = listing.items();
    boolean named = names.explain(items);
    if (items.size() == size + 1
        && problem.symmetries().contains(Symmetry.ROTATION)
        && items.get(0).text().equals(items.get(size).text())) {
      items = items.subList(0, size);
    }
    int base = items.stream().anyMatch(item -> item.number() == 0) ? 0 : 1;
    ToIntFunction<Item> element =
        named ? item -> names.element(file, item) : item -> numbered(file, item, base, size);

    int[] order = new int[size];
    int[] lineOf = new int[size];
    int count = 0;
    for (Item item : items) {
      int next = element.applyAsInt(item);
      if (lineOf[next] > 0) {
        throw file.mistake(
            item.line(),
            "%s is repeated from line %s; a solution is a permutation, which lists each of the %s elements once"
                .formatted(Numerals.quote(item.text()), lineOf[next], size));
      }
      lineOf[next] = item.line();
      order[count++] = next;
    }
    if (count < size) {
      int missing = 0;
      while (lineOf[missing] > 0) {
        missing++;
      }
      throw file.mistake(
          items.isEmpty() ? 1 : items.get(count - 1).line(),
          "the solution ends after %s elements, but the instance has %s; the first missing from the permutation is %s"
              .formatted(
                  count,
                  size,
                  named ? Numerals.quote(problem.elementNames().get(missing)) : missing + base));
    }
    return checked(file, problem, Permutation.of(order), listing);
  }

  private static int numbered(TextFile file, Item item, int base, int size) {
    double element = item.number() - base;
    if (!(element >= 0 && element < size && element == Math.rint(element))) {
      throw file.mistake(
          item.line(),
          "%s is not an element of the instance; a solution is a permutation of 1 to %s, or of 0 to %s"
              .formatted(Numerals.quote(item.text()), size, size - 1));
    }
    return (int) element;
  }

  /** Holds the order against the cost that the file states. Some of QAPLIB's list the inverse. */
  private static Solution checked(
      TextFile file, Landscape problem, Permutation order, Listing listing) {
    List<String> notes = new ArrayList<>(listing.notes());
    Optional<Item> stated = listing.statedCost();
    if (stated.isEmpty() || problem.cost(order) == stated.get().number()) {
      return new Solution(order, List.copyOf(notes));
    }
    String place = file.name() + ":" + stated.get().line() + ": ";
    boolean inverted =
        problem.symmetries().isEmpty() && problem.cost(order.inverse()) == stated.get().number();
    notes.add(
        inverted
            ? place
                + "only the inverse of the listed permutation has the stated cost %s, so the inverse is used"
                    .formatted(stated.get().text())
            : place
                + "the stated cost %s is wrong: the solution costs %s"
                    .formatted(stated.get().text(), Numerals.show(problem.cost(order))));
    return new Solution(inverted ? order.inverse() : order, List.copyOf(notes));
  }
}
