package io.permscape.report.charts;

import io.permscape.api.Mark;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A key to the right of a plot, with each curve's name as near to the height of its end as the
 * other names allow. The order alone then tells the curves apart.
 */
final class EndLabels {
  private static final double WIDEST_NAME = 160;
  private static final double LEADER = 20;
  private static final double SAMPLE = 40;
  private static final double GAP = 5;

  private record Entry(SeriesStyle style, TextBlock name, Mark end) {
    double height() {
      return name.height() + 1;
    }
  }

  private final List<Entry> entries = new ArrayList<>();

  /** Takes curves whose marks run from left to right. */
  EndLabels(List<Series> curves) {
    for (Series curve : curves) {
      TextBlock name = TextBlock.of(curve.name(), TextBlock.NORMAL, WIDEST_NAME);
      if (!name.lines().isEmpty()) {
        entries.add(new Entry(curve.style(), name, curve.marks().get(curve.marks().size() - 1)));
      }
    }
    entries.sort(Comparator.comparingDouble(entry -> -entry.end().y()));
  }

  double width() {
    return LEADER + SAMPLE + GAP + TextBlock.widest(entries.stream().map(Entry::name).toList());
  }

  double height() {
    return entries.stream().mapToDouble(Entry::height).sum();
  }

  /** Draws the key beside a plot that is at least as high. */
  void draw(Canvas canvas, Plot plot) {
    double[] tops = tops(plot);
    double edge = plot.area().right();
    for (int i = 0; i < tops.length; i++) {
      Entry entry = entries.get(i);
      double y = tops[i] + entry.name().lineHeight() / 2;
      double left = edge + LEADER;
      canvas.stroke(
          new Outline().segment(edge, plot.y(entry.end().y()), left - 3, y), "#9a9a9a", 0.6);
      entry.style().drawCurve(canvas, new Outline().segment(left, y, left + SAMPLE, y));
      entry.style().drawMarker(canvas, left + SAMPLE - GAP, y);
      canvas.text(entry.name(), left + SAMPLE + GAP, tops[i], Canvas.Align.START);
    }
  }

  /** Averages two stackings with no overlap, one pushed down and one up; the mean has none too. */
  private double[] tops(Plot plot) {
    int count = entries.size();
    double[] wanted = new double[count];
    double above = 0;
    double slack = plot.area().height() - height();
    double[] stacked = new double[count];
    for (int i = 0; i < count; i++) {
      Entry entry = entries.get(i);
      stacked[i] = plot.area().top() + above;
      wanted[i] = plot.y(entry.end().y()) - entry.name().lineHeight() / 2 - stacked[i];
      above += entry.height();
    }
    double[] pushedDown = wanted.clone();
    double[] pushedUp = wanted.clone();
    for (int i = 1; i < count; i++) {
      pushedDown[i] = Math.max(pushedDown[i], pushedDown[i - 1]);
      pushedUp[count - 1 - i] = Math.min(pushedUp[count - 1 - i], pushedUp[count - i]);
    }
    for (int i = 0; i < count; i++) {
      stacked[i] += Math.max(0, Math.min(slack, (pushedDown[i] + pushedUp[i]) / 2));
    }
    return stacked;
  }
}
