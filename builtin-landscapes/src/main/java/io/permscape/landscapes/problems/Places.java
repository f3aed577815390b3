package io.permscape.landscapes.problems;

import io.permscape.api.Figure;
import io.permscape.api.Mark;
import java.util.function.IntToDoubleFunction;

/**
 * Where the nodes of a problem lie.
 *
 * @param degrees whether the first and second coordinate are latitude and longitude, or x and y
 */
public record Places(IntToDoubleFunction first, IntToDoubleFunction second, boolean degrees) {
  Figure.Builder figure(String name, String title) {
    return Figure.builder(Figure.Kind.ROUTES, name, title)
        .axes(degrees ? "longitude" : "x", degrees ? "latitude" : "y");
  }

  Mark mark(String route, String label, int node) {
    double a = first.applyAsDouble(node);
    double b = second.applyAsDouble(node);
    return degrees ? Mark.point(route, label, b, a) : Mark.point(route, label, a, b);
  }
}
