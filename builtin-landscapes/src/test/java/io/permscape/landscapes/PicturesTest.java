package io.permscape.landscapes;

import static io.permscape.landscapes.Loading.lines;
import static io.permscape.landscapes.Loading.load;
import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Figure;
import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import java.util.List;
import org.junit.jupiter.api.Test;

class PicturesTest {
  @Test
  void aTourIsClosedAndHasItsNamesAndItsLongitudesAcross() {
    Landscape tour = load(lines("town,lat,lon/Oslo,60,11/Rome,42,12/Lima,-12,-77"));

    assertThat(places(tour, 1, 0, 2))
        .containsExactly(
            " Rome 12.0 42.0", " Oslo 11.0 60.0", " Lima -77.0 -12.0", " Rome 12.0 42.0");
  }

  @Test
  void aMatrixHasNoPicture() {
    assertThat(load(lines("0,1,2/1,0,3/2,3,0")).drawSolution(Permutation.identity(3))).isEmpty();
  }

  @Test
  void eachRouteLeavesTheDepotAndReturns() {
    Landscape vans =
        load(
            lines(
                "TYPE: CVRP/DIMENSION: 3/EDGE_WEIGHT_TYPE: EUC_2D/CAPACITY: 1/NODE_COORD_SECTION/1 0 0/2 30 40/3 50 0"
                    + "/DEMAND_SECTION/1 0/2 1/3 1/DEPOT_SECTION/1/-1"));

    assertThat(places(vans, 1, 0))
        .containsExactly(
            "route 1 depot 0.0 0.0",
            "route 1  50.0 0.0",
            "route 1  0.0 0.0",
            "route 2  0.0 0.0",
            "route 2  30.0 40.0",
            "route 2  0.0 0.0");
  }

  @Test
  void aFlowShopsJobWaitsForItsMachine() {
    assertThat(spans(load(lines("job,M1,M2/rye,3,2/bun,1,4.5")), 1, 0))
        .containsExactly("bun 1 0.0 1.0", "bun 2 1.0 5.5", "rye 1 1.0 4.0", "rye 2 5.5 7.5");
  }

  @Test
  void aJobShopIsDrawnMachineByMachine() {
    assertThat(spans(Loading.loadAs("job-shop", lines("2 2/1 3 0 2/0 4 1 1")), 0, 2, 1, 3))
        .containsExactly(
            "job 1 1 4.0 6.0", "job 2 1 0.0 4.0", "job 1 2 0.0 3.0", "job 2 2 4.0 5.0");
  }

  @Test
  void lateJobsHaveARowOfTheirOwn() {
    assertThat(spans(load(lines("job,duration,due date,weight/cut,2.5,3,0.5/sew,2,4,1")), 0, 1))
        .containsExactly("cut on time 0.0 2.5", "sew late 2.5 4.5");
  }

  private static List<String> places(Landscape problem, int... order) {
    return picture(problem, order).marks().stream()
        .map(m -> m.series() + " " + m.label() + " " + m.x() + " " + m.y())
        .toList();
  }

  private static List<String> spans(Landscape problem, int... order) {
    return picture(problem, order).marks().stream()
        .map(m -> m.series() + " " + m.label() + " " + m.low() + " " + m.high())
        .toList();
  }

  private static Figure picture(Landscape problem, int... order) {
    return problem.drawSolution(Permutation.of(order)).orElseThrow();
  }
}
