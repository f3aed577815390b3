package io.permscape.analyses.cloud;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.analyses.cloud.NeighboursTask.Parent;
import java.util.List;
import org.junit.jupiter.api.Test;

class NeighbourCloudTest {
  @Test
  void theCoefficientAddsTheNegativeSlopesBetweenBinsThatAreNotEmpty() {
    List<Parent> parents = List.of(parent(1, 0), parent(4, 2), parent(2, 3), parent(1, 2));

    List<List<Parent>> bins = NeighbourCloud.binned(parents, 10);

    assertThat(bins).extracting(List::size).containsExactly(2, 1, 1);
    assertThat(NeighbourCloud.negativeSlope(bins, Parent::mean)).isEqualTo(-0.5);
    assertThat(NeighbourCloud.negativeSlope(bins.subList(0, 1), Parent::mean)).isNaN();
  }

  private static Parent parent(double cost, double neighbour) {
    return new Parent(cost, 0, neighbour, 0, 0);
  }
}
