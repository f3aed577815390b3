package io.permscape.landscapes.problems;

import io.permscape.api.Edit;
import io.permscape.api.Figure;
import io.permscape.api.Move;
import io.permscape.api.Permutation;
import io.permscape.api.Symmetry;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The travelling salesman problem, symmetric or not: the length of a closed tour. Immutable.
 *
 * <p>An edit is priced at its seams, where it cut the tour. Only when it changed so many edges that
 * reading the parent's and the child's costs more than one pass is the child evaluated in full.
 */
public final class Tour implements Pictured {
  /** A listed position costs about as much as this many edges of a straight pass. */
  private static final int EDGES_PER_POSITION = 8;

  private static final int MOST_NAMED = 40;

  private final Optional<Places> places;
  private final Edges edges;
  private final Scale scale;
  private final int size;

  /** Takes the costs, the size of their unit, and where the cities lie if that is known. */
  public Tour(Edges edges, Scale scale, Optional<Places> places) {
    this.places = places;
    this.edges = edges;
    this.scale = scale;
    size = edges.size;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double cost(Permutation p) {
    return scale.value(edges.path(p, 0, size) + seam(p, 0));
  }

  @Override
  public double costAfter(Edit edit, double before) {
    Edit.Kind kind = edit.kind();
    int length = edit.to() - edit.from();
    long change;
    if (kind == Edit.Kind.SWAP) {
      change = swapChange(edit);
    } else if (kind == Edit.Kind.BLOCKS) {
      change = blocksChange(edit);
    } else if (kind == Edit.Kind.REVERSAL && edges.symmetric()) {
      change = length == size ? 0 : endsChange(edit);
    } else if (kind == Edit.Kind.POSITIONS && edit.positionCount() * EDGES_PER_POSITION <= size) {
      change = positionsChange(edit);
    } else if (length == 0) {
      return before;
    } else if (2 * length < size) {
      change = rangeChange(edit);
    } else {
      return cost(edit.after());
    }
    return scale.plus(before, change);
  }

  /** One-way costs make a reversed piece too dear to price unmade. */
  @Override
  public double costOf(Permutation p, Move move, double before) {
    Edit.Kind kind = move.kind();
    int from = move.from();
    int to = move.to();
    boolean blocks = kind == Edit.Kind.SWAP || kind == Edit.Kind.BLOCKS;
    if (to - from == size || !(blocks || (kind == Edit.Kind.REVERSAL && edges.symmetric()))) {
      return costOfPieces(p, move, before);
    }
    int previous = p.get((from == 0 ? size : from) - 1);
    int next = p.get(to == size ? 0 : to);
    int first = p.get(from);
    int last = p.get(to - 1);
    int newFirst = last;
    int newLast = first;
    long change = -edges.between(previous, first) - edges.between(last, next);
    if (blocks) {
      newFirst = p.get(move.secondStart());
      newLast = p.get(move.firstEnd() - 1);
      if (move.firstEnd() == move.secondStart()) {
        change += edges.between(last, first) - edges.between(newLast, newFirst);
      } else {
        int middleFirst = p.get(move.firstEnd());
        int middleLast = p.get(move.secondStart() - 1);
        change += edges.between(last, middleFirst) - edges.between(newLast, middleFirst);
        change += edges.between(middleLast, first) - edges.between(middleLast, newFirst);
      }
    }
    return scale.plus(
        before, change + edges.between(previous, newFirst) + edges.between(newLast, next));
  }

  /** The edges that entered the pieces give way to those that join them. */
  private double costOfPieces(Permutation p, Move move, double before) {
    int pieces = move.pieces();
    int city = p.get(move.last(pieces - 1));
    long change = 0;
    for (int k = 0; k < pieces; k++) {
      int first = move.first(k);
      int last = move.last(k);
      if (!edges.symmetric() && first > last) {
        return Double.NaN;
      }
      change += edges.between(city, p.get(first)) - seam(p, Math.min(first, last));
      city = p.get(last);
    }
    return scale.plus(before, change);
  }

  private long swapChange(Edit edit) {
    int afterFirst = edit.from() + 1;
    int last = edit.to() - 1;
    long change = endsChange(edit) + seamChange(edit, afterFirst);
    return last == afterFirst ? change : change + seamChange(edit, last);
  }

  private long blocksChange(Edit edit) {
    int firstEnd = edit.firstEnd();
    int secondStart = edit.secondStart();
    int landedSecondEnd = edit.from() + edit.to() - secondStart;
    long change =
        endsChange(edit) + inner(edit.after(), landedSecondEnd) - inner(edit.before(), firstEnd);
    if (firstEnd < secondStart) {
      int landedFirstStart = landedSecondEnd + secondStart - firstEnd;
      change += inner(edit.after(), landedFirstStart) - inner(edit.before(), secondStart);
    }
    return change;
  }

  private long positionsChange(Edit edit) {
    long change = 0;
    for (int k = 0; k < edit.positionCount(); k++) {
      int position = edit.position(k);
      if (moved(edit, position)) {
        int next = position + 1 == size ? 0 : position + 1;
        // An edge between two moved cities is counted once, by the city that it enters.
        change += seamChange(edit, position) + (moved(edit, next) ? 0 : seamChange(edit, next));
      }
    }
    return change;
  }

  private static boolean moved(Edit edit, int position) {
    return edit.before().get(position) != edit.after().get(position);
  }

  private long rangeChange(Edit edit) {
    return endsChange(edit)
        + edges.path(edit.after(), edit.from(), edit.to())
        - edges.path(edit.before(), edit.from(), edit.to());
  }

  /** The edges into and out of the range, which are one edge if the range is the whole tour. */
  private long endsChange(Edit edit) {
    int end = edit.to() == size ? 0 : edit.to();
    long change = seamChange(edit, edit.from());
    return end == edit.from() ? change : change + seamChange(edit, end);
  }

  private long seamChange(Edit edit, int position) {
    return seam(edit.after(), position) - seam(edit.before(), position);
  }

  /** The edge that enters a position. */
  private long seam(Permutation p, int position) {
    return edges.between(p.get((position == 0 ? size : position) - 1), p.get(position));
  }

  /** The edge that enters a position other than the first. */
  private long inner(Permutation p, int position) {
    return edges.between(p.get(position - 1), p.get(position));
  }

  @Override
  public Set<Symmetry> symmetries() {
    return Collections.unmodifiableSet(
        edges.symmetric() ? EnumSet.allOf(Symmetry.class) : EnumSet.of(Symmetry.ROTATION));
  }

  @Override
  public Optional<Figure> draw(Permutation p, List<String> names) {
    return places.map(
        map -> {
          boolean named = size <= MOST_NAMED && !names.isEmpty();
          Figure.Builder figure = map.figure("tour", "Tour");
          for (int i = 0; i <= size; i++) {
            int city = p.get(i % size);
            figure.add(map.mark("", named ? names.get(city) : "", city));
          }
          return figure.build();
        });
  }

  @Override
  public double effort() {
    return size * edges.effort();
  }
}
