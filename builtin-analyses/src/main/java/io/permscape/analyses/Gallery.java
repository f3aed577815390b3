package io.permscape.analyses;

import io.permscape.api.Figure;
import io.permscape.api.Findings;
import java.util.List;

/**
 * Keeps a step's part of the page short: the more landscapes, the fewer figures of each in view.
 */
public final class Gallery {
  private static final int IN_VIEW = 5;

  private Gallery() {}

  /** Adds the figures of one landscape among so many, the most telling first. */
  public static void add(
      Findings.Builder findings, List<Figure> figures, String landscape, int landscapes) {
    int inView = IN_VIEW / landscapes;
    String heading = (inView == 0 ? "Figures" : "More figures") + " for " + landscape;
    for (int i = 0; i < figures.size(); i++) {
      findings.figure(i < inView ? figures.get(i) : folded(figures.get(i), heading));
    }
  }

  /** Returns the figure, folded away under a heading. */
  public static Figure folded(Figure figure, String heading) {
    return figure.copy(figure.name(), figure.title()).fold(heading).build();
  }
}
