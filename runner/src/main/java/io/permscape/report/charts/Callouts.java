package io.permscape.report.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Places the names of points so that none covers another name or a named point. Each takes the
 * cheapest free place on rings around its point, and then may move once the others are known.
 */
final class Callouts {
  private static final double BESIDE = 8;
  private static final double RING_GAP = 9;
  private static final double CROWDED_WITHIN = 16;
  private static final double COST_OF_CROSSING_A_NAME = 150;
  private static final double COST_OF_CROSSING_A_LEADER = 25;
  private static final double COST_OF_CROSSING_A_POINT = 15;
  private static final double COST_OF_SEEMING_TO_NAME_ANOTHER = 12;
  private static final int DIRECTIONS = 24;
  private static final int REVISIONS = 2;

  /** A text, and the point that it names. */
  record Name(double x, double y, TextBlock text) {}

  /** A name in its place. One that stands right beside its point needs no leader line. */
  record Callout(Name name, Box box, Segment leader, boolean beside) {
    void draw(Canvas canvas) {
      if (!beside) {
        Outline line = new Outline().segment(leader.x1(), leader.y1(), leader.x2(), leader.y2());
        canvas.stroke(line, "#8a8a8a", 0.7);
      }
      canvas.text(name.text(), box.left() + box.width() / 2, box.top(), Canvas.Align.MIDDLE);
    }
  }

  private final Box area;
  private final List<Name> names;
  private final List<Segment> lines;
  private final List<Box> points = new ArrayList<>();
  private final List<Callout> placed = new ArrayList<>();
  private final double[] cosines = new double[DIRECTIONS];
  private final double[] sines = new double[DIRECTIONS];

  private Callouts(Box area, List<Name> names, List<Segment> lines) {
    this.lines = lines;
    this.area = area.grown(-2);
    this.names = names;
    for (Name name : names) {
      points.add(new Box(name.x(), name.y(), 0, 0).grown(SeriesStyle.MARKER_RADIUS + 1.5));
    }
    for (int i = 0; i < DIRECTIONS; i++) {
      cosines[i] = StrictMath.cos(2 * Math.PI * i / DIRECTIONS);
      sines[i] = StrictMath.sin(2 * Math.PI * i / DIRECTIONS);
    }
  }

  /**
   * Returns a place in the area for every name, clear of the lines if it can, or nothing if the
   * area is too small.
   */
  static Optional<List<Callout>> place(Box area, List<Name> names, List<Segment> lines) {
    return new Callouts(area, names, lines).placeAll();
  }

  private Optional<List<Callout>> placeAll() {
    List<Name> crowdedFirst = new ArrayList<>(names);
    crowdedFirst.sort(Comparator.comparingInt(name -> -neighbours(name, 3 * CROWDED_WITHIN)));
    for (Name name : crowdedFirst) {
      Optional<Callout> callout = cheapest(name);
      if (callout.isEmpty()) {
        return Optional.empty();
      }
      placed.add(callout.get());
    }
    for (int i = 0; i < REVISIONS * names.size(); i++) {
      Callout old = placed.remove(0);
      placed.add(cheapest(old.name()).orElse(old));
    }
    return Optional.of(placed);
  }

  private int neighbours(Name name, double within) {
    int count = -1;
    for (Name other : names) {
      if (Math.abs(other.x() - name.x()) < within && Math.abs(other.y() - name.y()) < within) {
        count++;
      }
    }
    return count;
  }

  private Optional<Callout> cheapest(Name name) {
    double width = name.text().width();
    double height = name.text().height();
    // In a crowd, only a leader shows which point is meant.
    double nearest = neighbours(name, CROWDED_WITHIN) > 0 ? BESIDE + RING_GAP : BESIDE;
    Callout best = null;
    double lowest = Double.POSITIVE_INFINITY;
    double reach = area.width() + area.height();
    for (double radius = nearest; radius < Math.min(lowest, reach); radius += RING_GAP) {
      for (int i = 0; i < DIRECTIONS; i++) {
        double x = name.x() + radius * cosines[i];
        double y = name.y() + radius * sines[i];
        // The box lies beyond the leader's end, and slides along its edge as the leader turns.
        double left = x - width * (1 - clamp(4 * cosines[i])) / 2;
        double top = y - height * (1 - clamp(sines[i] * Math.abs(sines[i]) * 1.1)) / 2;
        Box box = new Box(left, top, width, height);
        if (area.contains(box) && isFree(box)) {
          Segment leader = new Segment(name.x(), name.y(), x - cosines[i], y - sines[i]);
          double cost = radius + 3 * Math.abs(sines[i]) + crossings(box, leader);
          if (cost < lowest) {
            lowest = cost;
            best = new Callout(name, box, leader, radius == BESIDE);
          }
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private static double clamp(double value) {
    return Math.max(-1, Math.min(1, value));
  }

  private boolean isFree(Box box) {
    Box spaced = new Box(box.left() - 5, box.top() - 1, box.width() + 10, box.height() + 2);
    for (Callout other : placed) {
      if (other.box().overlaps(spaced)) {
        return false;
      }
    }
    for (Box point : points) {
      if (point.overlaps(box)) {
        return false;
      }
    }
    return true;
  }

  private double crossings(Box box, Segment leader) {
    double cost = 0;
    for (Callout other : placed) {
      cost += leader.crosses(other.box()) ? COST_OF_CROSSING_A_NAME : 0;
      cost += other.leader().crosses(box) ? COST_OF_CROSSING_A_NAME : 0;
      cost += other.leader().crosses(leader) ? COST_OF_CROSSING_A_LEADER : 0;
    }
    for (Segment line : lines) {
      cost += line.crosses(box) ? COST_OF_CROSSING_A_LEADER : 0;
    }
    Box start = new Box(leader.x1(), leader.y1(), 0, 0);
    Box surroundings = box.grown(BESIDE);
    for (Box point : points) {
      if (!point.contains(start)) {
        cost += leader.crosses(point) ? COST_OF_CROSSING_A_POINT : 0;
        cost += surroundings.overlaps(point) ? COST_OF_SEEMING_TO_NAME_ANOTHER : 0;
      }
    }
    return cost;
  }
}
