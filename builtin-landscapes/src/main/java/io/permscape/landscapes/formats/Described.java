package io.permscape.landscapes.formats;

import io.permscape.api.Landscape;
import io.permscape.landscapes.problems.Forwarding;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A problem from a file, with what its reading found out. */
final class Described extends Forwarding {
  /**
   * All that is known besides the costs.
   *
   * @param labels the lists by which a solution may refer to the elements, the foremost first
   */
  record Details(
      List<List<String>> labels,
      Optional<Notation> notation,
      List<String> notes,
      Map<String, String> account) {}

  private final Details details;

  Described(Landscape problem, Details details) {
    super(problem);
    this.details = details;
  }

  /** Returns the lists by which a solution may refer to a problem's elements. */
  static List<List<String>> labelsOf(Landscape problem) {
    if (problem instanceof Described described) {
      return described.details.labels();
    }
    return problem.elementNames().isEmpty() ? List.of() : List.of(problem.elementNames());
  }

  /** Returns how else than by its elements a problem's solution may be written. */
  static Optional<Notation> notationOf(Landscape problem) {
    return problem instanceof Described described ? described.details.notation() : Optional.empty();
  }

  @Override
  public List<String> notes() {
    return details.notes();
  }

  @Override
  public List<String> elementNames() {
    return details.labels().isEmpty() ? List.of() : details.labels().get(0);
  }

  @Override
  public Map<String, String> whatWasRead() {
    return details.account();
  }
}
