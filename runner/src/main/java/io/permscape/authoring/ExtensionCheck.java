package io.permscape.authoring;

import io.permscape.api.InputException;
import io.permscape.catalog.Catalog;
import io.permscape.catalog.Declaration;
import io.permscape.catalog.Kind;
import io.permscape.catalog.Parameter;
import io.permscape.experiment.Selection;
import io.permscape.testkit.Checks.Result;
import io.permscape.testkit.Checks.Status;
import java.util.List;

/** Runs the testkit's checks on a loaded extension, built with its defaults as a run builds it. */
public final class ExtensionCheck {
  private ExtensionCheck() {}

  /** Returns the results, in which what could not be checked is skipped, with the reason. */
  public static List<Result> run(Catalog catalog, Declaration extension) {
    List<String> required =
        extension.parameters().stream().filter(Parameter::required).map(Parameter::name).toList();
    if (!required.isEmpty()) {
      return notChecked(
          "it has no default for " + String.join(", ", required) + "; test it in JUnit instead");
    }
    try {
      Kind kind = extension.kind();
      if (kind == Kind.ANALYSIS) {
        return notChecked("an analysis needs an experiment; try it with \"run\"");
      }
      return kind.check(Selection.select(catalog, kind.type(), List.of(extension.name())).get(0));
    } catch (InputException e) {
      return notChecked("its defaults need an experiment: " + e.getMessage());
    }
  }

  private static List<Result> notChecked(String reason) {
    return List.of(new Result("keeps its contract", Status.SKIPPED, reason));
  }
}
