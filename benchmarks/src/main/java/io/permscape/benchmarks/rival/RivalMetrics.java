package io.permscape.benchmarks.rival;

import java.util.List;
import org.cicirello.permutations.distance.AcyclicEdgeDistance;
import org.cicirello.permutations.distance.BlockInterchangeDistance;
import org.cicirello.permutations.distance.CycleDistance;
import org.cicirello.permutations.distance.CycleEditDistance;
import org.cicirello.permutations.distance.CyclicEdgeDistance;
import org.cicirello.permutations.distance.CyclicRTypeDistance;
import org.cicirello.permutations.distance.DeviationDistance;
import org.cicirello.permutations.distance.DeviationDistanceNormalized;
import org.cicirello.permutations.distance.EditDistance;
import org.cicirello.permutations.distance.ExactMatchDistance;
import org.cicirello.permutations.distance.InterchangeDistance;
import org.cicirello.permutations.distance.KCycleDistance;
import org.cicirello.permutations.distance.KendallTauDistance;
import org.cicirello.permutations.distance.LeeDistance;
import org.cicirello.permutations.distance.PermutationDistanceMeasurerDouble;
import org.cicirello.permutations.distance.RTypeDistance;
import org.cicirello.permutations.distance.ReinsertionDistance;
import org.cicirello.permutations.distance.ReversalDistance;
import org.cicirello.permutations.distance.SquaredDeviationDistance;

/** The rival's distances, by Permscape's names and with Permscape's defaults. */
public final class RivalMetrics {
  /** The metrics of the published tables. */
  public static final List<String> PAPER =
      List.of(
          "exact-match",
          "interchange",
          "acyclic-edge",
          "cyclic-edge",
          "r-type",
          "cyclic-r-type",
          "kendall-tau",
          "reinsertion",
          "deviation",
          "squared-deviation",
          "lee");

  /** The other metrics that both sides have, and that need no parameter. */
  public static final List<String> OTHERS =
      List.of(
          "normalized-deviation",
          "edit",
          "reversal-edit",
          "block-interchange",
          "cycle-count",
          "cycle-edit",
          "k-cycle");

  private RivalMetrics() {}

  /** Returns the distance of that name, for permutations of that size. */
  public static PermutationDistanceMeasurerDouble named(String name, int size) {
    return switch (name) {
      case "exact-match" -> new ExactMatchDistance();
      case "interchange" -> new InterchangeDistance();
      case "acyclic-edge" -> new AcyclicEdgeDistance();
      case "cyclic-edge" -> new CyclicEdgeDistance();
      case "r-type" -> new RTypeDistance();
      case "cyclic-r-type" -> new CyclicRTypeDistance();
      case "kendall-tau" -> new KendallTauDistance();
      case "reinsertion" -> new ReinsertionDistance();
      case "deviation" -> new DeviationDistance();
      case "squared-deviation" -> new SquaredDeviationDistance();
      case "lee" -> new LeeDistance();
      case "normalized-deviation" -> new DeviationDistanceNormalized();
      case "edit" -> new EditDistance(1, 1, 1);
      case "reversal-edit" -> new ReversalDistance(size);
      case "block-interchange" -> new BlockInterchangeDistance();
      case "cycle-count" -> new CycleDistance();
      case "cycle-edit" -> new CycleEditDistance();
      case "k-cycle" -> new KCycleDistance(3);
      default -> throw new IllegalArgumentException("the rival has no metric " + name);
    };
  }

  static List<PermutationDistanceMeasurerDouble> paper(int size) {
    return PAPER.stream().map(name -> named(name, size)).toList();
  }
}
