package io.permscape.api;

import java.util.ArrayList;
import java.util.List;

/**
 * The description of a chart, which the runner draws as SVG and shows in the report. It is
 * immutable and safe for any thread. A series keeps its colour and shape in every figure of a
 * report.
 *
 * <pre>{@code
 * Figure.builder(Figure.Kind.LINES, "progress", "Best cost")
 *     .caption("Lower is better.")
 *     .axes("generation", "cost")
 *     .add(Mark.point("swap", 1, 950).within(940, 960))
 *     .add(Mark.point("swap", 10, 700).within(680, 720))
 *     .build();
 * }</pre>
 */
public final class Figure {
  /** How the marks are drawn. Immutable; later releases may add kinds. */
  public enum Kind {
    /** The {@linkplain Mark#point points} of each series, joined, with intervals as a band. */
    LINES,
    /** {@linkplain Mark#point Points}, each with its label beside it if it has one. */
    POINTS,
    /** {@linkplain Mark#bar Bars} in the order given, with intervals as whiskers. */
    BARS,
    /** {@linkplain Mark#cell Cells}, with rows and columns in the order first given. */
    HEAT_MAP,
    /**
     * {@linkplain Mark#node Nodes} at the height of their values, joined by {@linkplain
     * Builder#link links}. The runner places them from left to right, a series at a time, each over
     * the node of its own series to which its heaviest link leads.
     */
    NETWORK,

    /**
     * A box plot of the {@linkplain Mark#bar values} of each category: their median, quartiles and
     * extremes.
     */
    BOXES,

    /**
     * The {@linkplain Mark#point points} of each series, joined in the order given, on axes of one
     * scale. Repeat the first point to close a tour.
     */
    ROUTES,

    /** {@linkplain Mark#span Spans} of time, in rows in the order first given. */
    GANTT
  }

  /**
   * A straight line across a figure, such as a known optimum or a fit. It is immutable and safe for
   * any thread.
   *
   * @param intercept its value where x is 0
   */
  public record Line(String label, double intercept, double slope) {
    /** Refuses numbers that are not finite. */
    public Line {
      if (!Double.isFinite(intercept) || !Double.isFinite(slope)) {
        throw new IllegalArgumentException(
            "the line %s takes finite numbers, but got %s and %s"
                .formatted(label, intercept, slope));
      }
    }
  }

  /**
   * An edge of a {@linkplain Kind#NETWORK network}. It is immutable and safe for any thread.
   *
   * @param from the mark that it leaves, counted from 0 in the order of {@link #marks}
   * @param to the mark that it leads to
   * @param weight of too many links to draw, the heaviest are kept
   */
  public record Link(int from, int to, double weight) {
    /** Refuses a negative number of a mark, and a weight that is not positive and finite. */
    public Link {
      if (from < 0 || to < 0 || !Double.isFinite(weight) || weight <= 0) {
        throw new IllegalArgumentException(
            "a link joins marks counted from 0 with a positive weight, but got %s to %s of weight %s"
                .formatted(from, to, weight));
      }
    }
  }

  private final Kind kind;
  private final String name;
  private final String title;
  private final String caption;
  private final String xTitle;
  private final String yTitle;
  private final boolean logX;
  private final List<Mark> marks;
  private final List<Link> links;
  private final List<Line> lines;
  private final String fold;

  private Figure(Builder builder) {
    kind = builder.kind;
    name = builder.name;
    title = builder.title;
    caption = builder.caption;
    xTitle = builder.xTitle;
    yTitle = builder.yTitle;
    logX = builder.logX;
    marks = List.copyOf(builder.marks);
    links = List.copyOf(builder.links);
    lines = List.copyOf(builder.lines);
    fold = builder.fold;
  }

  /**
   * Starts a figure.
   *
   * @param name the file's name without its ending: lower-case letters, digits and hyphens
   */
  public static Builder builder(Kind kind, String name, String title) {
    return new Builder(kind, FileNames.requireSafe(name), title);
  }

  /** Returns how the marks are drawn. */
  public Kind kind() {
    return kind;
  }

  /** Returns the file's name without its ending. */
  public String name() {
    return name;
  }

  /** Returns the heading. */
  public String title() {
    return title;
  }

  /** Returns the sentence on how to read it. */
  public String caption() {
    return caption;
  }

  /** Returns what x measures; for bars, boxes, heat maps and spans, what the labels are. */
  public String xTitle() {
    return xTitle;
  }

  /** Returns what y measures; for bars, boxes, heat maps and spans, what the values are. */
  public String yTitle() {
    return yTitle;
  }

  /** Tells whether x is on a logarithmic axis. */
  public boolean isLogX() {
    return logX;
  }

  /** Returns the data. */
  public List<Mark> marks() {
    return marks;
  }

  /** Returns the edges of a network; other kinds have none. */
  public List<Link> links() {
    return links;
  }

  /** Returns the straight lines across it. */
  public List<Line> lines() {
    return lines;
  }

  /** Returns the heading under which the page folds it away, or an empty text if it is in view. */
  public String fold() {
    return fold;
  }

  /** Starts a figure with the same content, under a name and a title of its own. */
  public Builder copy(String newName, String newTitle) {
    Builder copy =
        builder(kind, newName, newTitle).caption(caption).axes(xTitle, yTitle).fold(fold);
    copy.logX = logX;
    copy.marks.addAll(marks);
    copy.links.addAll(links);
    copy.lines.addAll(lines);
    return copy;
  }

  /** Collects marks, on one thread. */
  public static final class Builder {
    private final Kind kind;
    private final String name;
    private final String title;
    private final List<Mark> marks = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private String fold = "";
    private String caption = "";
    private String xTitle = "";
    private String yTitle = "";
    private boolean logX;

    private Builder(Kind kind, String name, String title) {
      this.kind = kind;
      this.name = name;
      this.title = title;
    }

    /** Sets the sentence on how to read the figure. */
    public Builder caption(String sentence) {
      caption = sentence;
      return this;
    }

    /** Sets the titles of the axes. */
    public Builder axes(String x, String y) {
      xTitle = x;
      yTitle = y;
      return this;
    }

    /** Puts x, which must then be positive, on a logarithmic axis. */
    public Builder logX() {
      logX = true;
      return this;
    }

    /** Adds a mark. */
    public Builder add(Mark mark) {
      marks.add(mark);
      return this;
    }

    /** Adds a {@link Link} between two marks of a network, which may be added later. */
    public Builder link(int from, int to, double weight) {
      links.add(new Link(from, to, weight));
      return this;
    }

    /**
     * Adds a {@link Line} to lines, points or boxes. Among boxes, or over a logarithmic axis, its
     * slope must be 0.
     */
    public Builder line(String label, double intercept, double slope) {
      lines.add(new Line(label, intercept, slope));
      return this;
    }

    /** Folds the figure away on the page, with all of its step that have the same heading. */
    public Builder fold(String heading) {
      fold = heading;
      return this;
    }

    /** Returns the figure. */
    public Figure build() {
      if (logX && marks.stream().anyMatch(mark -> mark.x() <= 0)) {
        throw new IllegalArgumentException("figure " + name + " needs x > 0 on its log axis");
      }
      if (kind != Kind.NETWORK && !links.isEmpty()) {
        throw new IllegalArgumentException("figure " + name + " has links, but is no NETWORK");
      }
      boolean numeric = kind == Kind.LINES || kind == Kind.POINTS;
      for (Line line : lines) {
        if (line.slope() == 0 ? !numeric && kind != Kind.BOXES : !numeric || logX) {
          throw new IllegalArgumentException(
              "figure %s cannot show the line %s: LINES and POINTS take any line, but only a level one on a log axis, and BOXES take a level one"
                  .formatted(name, line.label()));
        }
      }
      for (Link link : links) {
        if (Math.max(link.from(), link.to()) >= marks.size()) {
          throw new IllegalArgumentException(
              "figure %s has %s marks, counted from 0, but a link from %s to %s"
                  .formatted(name, marks.size(), link.from(), link.to()));
        }
      }
      return new Figure(this);
    }
  }
}
