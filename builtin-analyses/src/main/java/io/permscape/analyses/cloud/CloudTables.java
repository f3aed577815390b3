package io.permscape.analyses.cloud;

import static io.permscape.analyses.cloud.NeighbourCloud.mean;
import static io.permscape.analyses.cloud.NeighbourCloud.negativeSlope;

import io.permscape.analyses.Headings;
import io.permscape.analyses.Rows;
import io.permscape.analyses.cloud.NeighboursTask.Parent;
import io.permscape.api.Table;
import io.permscape.toolkit.statistics.Interval;
import java.util.List;
import java.util.stream.Stream;

/** The result tables of {@code fitness-cloud}. */
final class CloudTables {
  /** The least numbers of points in a bin at which the negative slope coefficient is given. */
  private static final List<Integer> LEAST_POINTS = List.of(1, 10, 50);

  private final Table.Builder summary =
      Headings.table(
              "fitness-cloud",
              "Fitness clouds",
              "landscape",
              "operator",
              "neighbourhood",
              "points",
              "slope",
              "slope_low",
              "slope_high",
              "evolvability",
              "evolvability_low",
              "evolvability_high",
              "nsc_mean",
              "nsc_best")
          .caption(
              "The slope is that of the mean neighbour's cost against the parent's: near 1 a move"
                  + " keeps the cost, and near 0 it forgets it. Evolvability is the share of"
                  + " neighbours that are better. Intervals are of 95%, and exact values have none."
                  + " The negative slope coefficient is given for the mean and the best neighbour.");
  private final Table.Builder density =
      Headings.table(
              "density",
              "Density of states",
              "landscape",
              "points",
              "exact",
              "mean",
              "mean_low",
              "mean_high",
              "sd",
              "skewness",
              "kurtosis",
              "lowest",
              "highest")
          .caption(
              "The costs of uniformly random solutions, or of all if exact. A normal distribution"
                  + " has skewness 0 and kurtosis 3.");
  private final Table.Builder histogram =
      Headings.table(
              "histogram", "Histogram of the costs", "landscape", "from", "to", "points", "share")
          .detail();
  private final Table.Builder bins =
      Headings.table(
              "evolvability",
              "The clouds by bins of cost",
              "landscape",
              "operator",
              "points",
              "cost",
              "random_neighbour",
              "mean_neighbour",
              "best_neighbour",
              "evolvability",
              "low",
              "high")
          .detail();
  private final Table.Builder negativeSlopes =
      Headings.table(
              "negative-slope",
              "The negative slope coefficient by the least points in a bin",
              "landscape",
              "operator",
              "least_points",
              "bins",
              "nsc_random",
              "nsc_mean",
              "nsc_best")
          .detail();

  void add(String landscape, Density costs) {
    density.row(
        Rows.of(
            landscape,
            costs.count(),
            costs.isExact() ? "yes" : "no",
            costs.mean(),
            costs.sd(),
            cell(costs.moment(3)),
            cell(costs.moment(4)),
            costs.lowest(),
            costs.highest()));
    for (Density.Bin bin : costs.histogram()) {
      histogram.row(
          landscape, bin.from(), bin.to(), bin.points(), (double) bin.points() / costs.count());
    }
  }

  void add(String landscape, NeighbourCloud cloud) {
    summary.row(
        Rows.of(
            landscape,
            cloud.operator(),
            cloud.listed() ? "listed" : "sampled",
            cloud.parents().size(),
            cloud.slope(),
            cloud.evolvability(cloud.parents()),
            cell(negativeSlope(cloud.bins(), Parent::mean)),
            cell(negativeSlope(cloud.bins(), Parent::best))));
    for (List<Parent> bin : cloud.bins()) {
      bins.row(
          Rows.of(
              landscape,
              cloud.operator(),
              bin.size(),
              mean(bin, Parent::cost),
              mean(bin, Parent::random),
              mean(bin, Parent::mean),
              mean(bin, Parent::best),
              cloud.evolvability(bin)));
    }
    for (int least : LEAST_POINTS) {
      List<List<Parent>> kept = cloud.bins().stream().filter(bin -> bin.size() >= least).toList();
      negativeSlopes.row(
          landscape,
          cloud.operator(),
          least,
          kept.size(),
          cell(negativeSlope(kept, Parent::random)),
          cell(negativeSlope(kept, Parent::mean)),
          cell(negativeSlope(kept, Parent::best)));
    }
  }

  private static Object cell(double value) {
    return Interval.bare(value).cells().get(0);
  }

  List<Table> build() {
    return Stream.of(summary, density, bins, negativeSlopes, histogram)
        .map(Table.Builder::build)
        .toList();
  }
}
