package io.permscape.landscapes.problems;

import io.permscape.api.Figure;
import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import java.util.List;
import java.util.Optional;

/** A problem with a picture, in which its elements have the names that its file gives them. */
public interface Pictured extends Landscape {
  /** Draws a solution, with a name for each element or with none. */
  Optional<Figure> draw(Permutation p, List<String> names);

  @Override
  default Optional<Figure> drawSolution(Permutation p) {
    return draw(p, elementNames());
  }
}
