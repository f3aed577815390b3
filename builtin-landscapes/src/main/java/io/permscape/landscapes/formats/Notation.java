package io.permscape.landscapes.formats;

import io.permscape.landscapes.formats.Elements.Order;
import java.util.List;
import java.util.Optional;

/** A way to write a problem's solutions other than as a list of its elements. */
interface Notation {
  /** Returns the order that the items stand for, if they are a whole solution. */
  Optional<Order> order(List<Item> items);

  /** Describes it, in words that can follow "a solution may also". */
  String inWords();
}
