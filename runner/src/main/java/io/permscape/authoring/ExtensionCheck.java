package io.permscape.authoring;

import io.permscape.api.Configured;
import io.permscape.api.InputException;
import io.permscape.api.InstanceFormat;
import io.permscape.api.Landscape;
import io.permscape.api.Metric;
import io.permscape.api.MutationOperator;
import io.permscape.api.Search;
import io.permscape.api.TextFile;
import io.permscape.catalog.Catalog;
import io.permscape.catalog.Declaration;
import io.permscape.catalog.ExtensionFailure;
import io.permscape.catalog.Parameter;
import io.permscape.experiment.Selection;
import io.permscape.testkit.Checks;
import io.permscape.testkit.Checks.Result;
import io.permscape.testkit.Checks.Status;
import java.util.List;
import java.util.function.Supplier;

/** Runs the testkit's checks on a loaded extension, built with its defaults as a run builds it. */
public final class ExtensionCheck {
  private static final List<String> FOREIGN_TEXTS =
      List.of("", "\n", "3\n", "2\n0 1\n1 0\n", "NAME : other\nEOF\n", "x,y\n0.5,-1e3");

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
      return switch (extension.kind()) {
        case METRIC -> Checks.metric(factory(catalog, extension, Metric.class));
        case OPERATOR -> Checks.operator(factory(catalog, extension, MutationOperator.class));
        case LANDSCAPE -> Checks.landscape(factory(catalog, extension, Landscape.class));
        case SEARCH -> Checks.search(factory(catalog, extension, Search.class));
        case FORMAT -> format(factory(catalog, extension, InstanceFormat.class).get());
        case ANALYSIS -> notChecked("an analysis needs an experiment; try it with \"run\"");
      };
    } catch (InputException e) {
      return notChecked("its defaults need an experiment: " + e.getMessage());
    }
  }

  private static <T> Supplier<T> factory(Catalog catalog, Declaration extension, Class<T> type) {
    Configured<T> configured = Selection.select(catalog, type, List.of(extension.name())).get(0);
    return configured::create;
  }

  /** Every format judges every instance file, so one that throws would block them all. */
  private static List<Result> format(InstanceFormat format) {
    String failure = "";
    for (String text : FOREIGN_TEXTS) {
      try {
        var unused = format.match(new TextFile('"' + text.replace("\n", "\\n") + '"', text));
      } catch (ExtensionFailure | InputException e) {
        failure = String.valueOf(e.getMessage());
        break;
      }
    }
    return List.of(
        new Result(
            "judges foreign files without throwing",
            failure.isEmpty() ? Status.PASSED : Status.FAILED,
            failure),
        new Result("reads its own files", Status.SKIPPED, "that needs one; try \"evaluate\""));
  }

  private static List<Result> notChecked(String reason) {
    return List.of(new Result("keeps its contract", Status.SKIPPED, reason));
  }
}
