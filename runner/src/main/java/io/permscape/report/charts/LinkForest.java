package io.permscape.report.charts;

import io.permscape.api.Figure;
import io.permscape.api.Figure.Link;
import io.permscape.api.Mark;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Places the nodes of a network from left to right. Each hangs from the node of its own series to
 * which its heaviest link leads. The trees that this makes stand side by side, a series at a time,
 * so that every node is centred on those that lead to it.
 */
final class LinkForest {
  private static final int ROOT = -1;

  /** The room on each side of a series, as a share of all trees' width. */
  private static final double GAP = 0.025;

  private final List<Mark> nodes;
  private final int[] parents;
  private final List<Link> branches = new ArrayList<>();
  private final List<Link> others = new ArrayList<>();

  LinkForest(Figure figure) {
    nodes = figure.marks();
    parents = new int[nodes.size()];
    Arrays.fill(parents, ROOT);
    int[] ancestors = IntStream.range(0, nodes.size()).toArray();
    for (Link link :
        figure.links().stream().sorted(Comparator.comparingDouble(l -> -l.weight())).toList()) {
      if (parents[link.from()] == ROOT
          && nodes.get(link.from()).series().equals(nodes.get(link.to()).series())
          && root(link.to(), ancestors) != link.from()) {
        parents[link.from()] = link.to();
        ancestors[link.from()] = link.to();
        branches.add(link);
      } else if (link.from() != link.to()) {
        others.add(link);
      }
    }
  }

  private static int root(int node, int[] ancestors) {
    int at = node;
    while (ancestors[at] != at) {
      ancestors[at] = ancestors[ancestors[at]];
      at = ancestors[at];
    }
    return at;
  }

  /** Returns the links from which nodes hang, heaviest first. */
  List<Link> branches() {
    return branches;
  }

  /** Returns the other links but loops, heaviest first. */
  List<Link> others() {
    return others;
  }

  /** Returns the place of each node, between 0 and 1. */
  double[] places() {
    List<List<Integer>> children = new ArrayList<>();
    nodes.forEach(node -> children.add(new ArrayList<>()));
    Map<String, List<Integer>> roots = new LinkedHashMap<>();
    for (int node = 0; node < parents.length; node++) {
      List<Integer> own =
          roots.computeIfAbsent(nodes.get(node).series(), series -> new ArrayList<>());
      (parents[node] == ROOT ? own : children.get(parents[node])).add(node);
    }
    // Putting the nameless series in again moves it behind the others.
    Optional.ofNullable(roots.remove("")).ifPresent(grey -> roots.put("", grey));
    List<Integer> parentsFirst = new ArrayList<>();
    roots.values().forEach(parentsFirst::addAll);
    for (int k = 0; k < parentsFirst.size(); k++) {
      parentsFirst.addAll(children.get(parentsFirst.get(k)));
    }
    double[] widths = new double[parents.length];
    for (int k = parents.length - 1; k >= 0; k--) {
      int node = parentsFirst.get(k);
      widths[node] = Math.max(1, width(children.get(node), widths));
    }
    double gap = GAP * roots.values().stream().mapToDouble(own -> width(own, widths)).sum();
    double[] places = new double[parents.length];
    double used = 0;
    for (List<Integer> own : roots.values()) {
      used += gap;
      for (int root : own) {
        places[root] = used + widths[root] / 2;
        used += widths[root];
      }
      used += gap;
    }
    for (int node : parentsFirst) {
      spread(children.get(node), places[node], widths, places);
    }
    double total = used;
    return Arrays.stream(places).map(place -> place / total).toArray();
  }

  private static double width(List<Integer> trees, double[] widths) {
    return trees.stream().mapToDouble(tree -> widths[tree]).sum();
  }

  /** Puts trees round a centre, the first in the middle and the last outermost. */
  private static void spread(List<Integer> trees, double centre, double[] widths, double[] places) {
    double left = centre - width(trees, widths) / 2;
    double right = 2 * centre - left;
    for (int k = trees.size() - 1; k >= 0; k--) {
      int tree = trees.get(k);
      if (centre - left >= right - centre) {
        places[tree] = left + widths[tree] / 2;
        left += widths[tree];
      } else {
        places[tree] = right - widths[tree] / 2;
        right -= widths[tree];
      }
    }
  }
}
