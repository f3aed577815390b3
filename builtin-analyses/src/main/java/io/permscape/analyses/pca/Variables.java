package io.permscape.analyses.pca;

import io.permscape.analyses.ProblemClass;
import io.permscape.api.Configured;
import io.permscape.api.Metric;
import io.permscape.api.PlanContext;
import java.util.ArrayList;
import java.util.List;

/**
 * The metrics of a step.
 *
 * @param listed those that the user asked for, of which the components are made
 * @param measured the listed ones, then the anchors that are not among them
 * @param anchors for each class in order, the index of its anchor among the measured
 */
record Variables(
    List<Configured<Metric>> listed, List<Configured<Metric>> measured, List<Integer> anchors) {

  static Variables of(List<Configured<Metric>> listed, PlanContext context) {
    List<Configured<Metric>> measured = new ArrayList<>(listed);
    List<Integer> anchors = new ArrayList<>();
    for (ProblemClass problemClass : ProblemClass.values()) {
      Configured<Metric> anchor = context.select(Metric.class, problemClass.anchor()).get(0);
      if (!measured.contains(anchor)) {
        measured.add(anchor);
      }
      anchors.add(measured.indexOf(anchor));
    }
    return new Variables(listed, List.copyOf(measured), List.copyOf(anchors));
  }

  int anchor(ProblemClass problemClass) {
    return anchors.get(List.of(ProblemClass.values()).indexOf(problemClass));
  }

  /** Returns a measured metric's label; an added anchor gives way if the user took its name. */
  String label(int index) {
    String label = measured.get(index).label();
    boolean taken =
        index >= listed.size() && listed.stream().anyMatch(m -> m.label().equals(label));
    return taken ? label + " (anchor)" : label;
  }
}
