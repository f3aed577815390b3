package io.permscape.analyses.search;

import io.permscape.api.Configured;
import io.permscape.api.InputException;
import io.permscape.api.Landscape;
import java.util.List;

/** A landscape with what planning needs to know of it. */
record Problem(
    Configured<Landscape> landscape,
    int size,
    double effort,
    boolean maximised,
    List<String> notes) {

  /** Inspects a step's landscapes, of which there must be some. */
  static List<Problem> of(List<Configured<Landscape>> landscapes) {
    if (landscapes.isEmpty()) {
      throw InputException.inParameter(
          "landscapes", "there is no landscape to search; declare one under \"landscapes\"");
    }
    return landscapes.stream().map(Problem::of).toList();
  }

  private static Problem of(Configured<Landscape> landscape) {
    Landscape family = landscape.create();
    List<String> notes =
        family.notes().stream().map(note -> landscape.label() + ": " + note).toList();
    return new Problem(landscape, family.size(), family.effort(), family.maximised(), notes);
  }

  String label() {
    return landscape.label();
  }

  /** Returns the rough number of steps to select, copy, mutate and price one child. */
  double childEffort() {
    return 20 + 0.3 * size + 0.4 * effort;
  }
}
