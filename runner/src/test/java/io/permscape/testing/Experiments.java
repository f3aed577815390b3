package io.permscape.testing;

import io.permscape.Permscape;
import io.permscape.api.Findings;
import java.util.Map;

/** Runs experiments in this process, with no results folder. */
public final class Experiments {
  private Experiments() {}

  /** Returns the findings by step id; the classes join as a plugin's would. */
  public static Map<String, Findings> run(String yaml, Class<?>... extensions) {
    return Permscape.yaml(yaml).extensions(extensions).run();
  }
}
