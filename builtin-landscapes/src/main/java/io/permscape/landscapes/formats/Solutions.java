package io.permscape.landscapes.formats;

import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import io.permscape.api.TextFile;
import io.permscape.landscapes.formats.Elements.Order;
import io.permscape.toolkit.text.Numerals;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a solution file gives.
 *
 * @param orders the different solutions, at least one
 * @param notes what the user should know about how they were read
 * @param account what was read
 */
public record Solutions(List<Permutation> orders, List<String> notes, Map<String, String> account) {
  /**
   * Reads the solutions of a problem.
   *
   * @param instance the name of the problem's file
   * @param ranks whether numbers give each element's position, if the user said so
   * @throws io.permscape.api.InputException unless each lists every element once
   */
  public static Solutions read(
      TextFile file, String instance, Landscape problem, Optional<Boolean> ranks) {
    Elements elements = new Elements(problem);
    Reading reading = new Reading(file, 1);
    List<Listing> listings = new SolutionFile(file, elements, reading).listings(instance, ranks);
    Optional<Item> inWords =
        listings.size() == 1 ? SolutionLines.costInWords(file) : Optional.empty();
    List<Permutation> orders =
        listings.stream()
            .map(
                listing ->
                    checked(
                        listing.order().permutation(),
                        listing.statedCost().or(() -> inWords),
                        elements,
                        reading))
            .distinct()
            .toList();
    Order first = listings.get(0).order();
    if (first.how().startsWith(Elements.BY_PLACE) && elements.haveIds()) {
      reading.note(
          first.line(),
          "these numbers are not the instance's ids, so they are read as the places of its elements");
    }
    Map<String, String> account = new LinkedHashMap<>();
    account.put(
        "solution",
        "%s, %s%s"
            .formatted(
                file.name(),
                orders.size() == 1 ? "" : orders.size() + " different ones, ",
                first.how()));
    reading.account().forEach((heading, text) -> account.put("solution's " + heading, text));
    return new Solutions(orders, reading.notes(), account);
  }

  /** Holds the order against the cost that the file states. Some of QAPLIB's list the inverse. */
  private static Permutation checked(
      Permutation order, Optional<Item> stated, Elements elements, Reading reading) {
    if (stated.isEmpty() || elements.isCostOf(order, stated.get())) {
      return order;
    }
    String cost = Numerals.show(elements.problem.cost(order));
    if (elements.hasFleet()) {
      reading.note(
          stated.get().line(),
          "the stated cost is %s, but the best cut of this order into routes costs %s; the listed routes may be cut otherwise, or their distances rounded otherwise (see --rounding)"
              .formatted(stated.get().text(), cost));
      return order;
    }
    boolean inverted = elements.mayBeInverted() && elements.isCostOf(order.inverse(), stated.get());
    reading.note(
        stated.get().line(),
        inverted
            ? "only the inverse of the listed permutation has the stated cost %s, so the inverse is used"
                .formatted(stated.get().text())
            : "the stated cost %s is wrong: the solution costs %s"
                .formatted(stated.get().text(), cost));
    return inverted ? order.inverse() : order;
  }
}
