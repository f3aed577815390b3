package io.permscape.landscapes;

import static io.permscape.landscapes.Loading.assertRefused;
import static io.permscape.landscapes.Loading.hinted;
import static io.permscape.landscapes.Loading.lines;
import static io.permscape.landscapes.Loading.load;
import static io.permscape.landscapes.Loading.ownCost;
import static io.permscape.landscapes.Loading.ownDecoding;
import static io.permscape.landscapes.Loading.rows;
import static io.permscape.landscapes.Loading.solved;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import io.permscape.api.Symmetry;
import io.permscape.api.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VehicleRoutingTest {
  private static final String VANS = Sample.ROUTING.text;

  /** Replaces some of the sample, with / between lines. */
  private static String edited(String old, String typed) {
    assertThat(VANS).contains(old.replace('/', '\n'));
    return VANS.replace(old.replace('/', '\n'), typed.replace('/', '\n'));
  }

  @Test
  void theRoutesAreListedStopByStop() {
    Landscape vans = load(VANS);
    assertThat(ownDecoding(vans).summary())
        .isEqualTo("feasible, with travel 18 in 2 routes and 0 violations");
    assertThat(rows(vans))
        .containsExactly(
            "route customer node x y load travel",
            "1 0 1 0.0 0.0 0 0",
            "1 1 2 3.0 0.0 6 3",
            "1 0 1 0.0 0.0 6 6",
            "2 0 1 0.0 0.0 0 0",
            "2 2 3 3.0 4.0 4 5",
            "2 3 4 0.0 4.0 9 8",
            "2 0 1 0.0 0.0 9 12");
    assertThat(vans.symmetries()).containsExactly(Symmetry.REVERSAL);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theListedRoutesKeepTheOrderAndTheLimitsAndAddUpToTheCost(boolean limited) {
    Random random = new Random(1);
    Landscape problem = PlainDefinitions.routing(30, random, limited).load();
    for (int round = 0; round < 50; round++) {
      Permutation p = Permutation.random(30, random);
      Table table = problem.decodeSolution(p).orElseThrow().table().orElseThrow();
      List<Integer> served = new ArrayList<>();
      double total = 0;
      int stops = 0;
      for (List<Object> row : table.rows()) {
        int customer = ((Number) row.get(1)).intValue();
        double travel = ((Number) row.get(4)).doubleValue();
        if (customer > 0) {
          served.add(customer - 1);
          stops++;
        } else {
          assertThat(((Number) row.get(3)).doubleValue()).isLessThan(200.05);
          assertThat(!limited || travel + 7.5 * stops < 230.05).isTrue();
          total += travel;
          stops = 0;
        }
      }
      assertThat(served).isEqualTo(Arrays.stream(p.toArray()).boxed().toList());
      assertThat(total).isCloseTo(problem.cost(p), within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CAPACITY : 10 | CAPACITY : 15   | 14
          CAPACITY : 10 | CAPACITY : 1e30 | 14
          CAPACITY : 10 | CAPACITY : 9    | 18
          CAPACITY : 10 | CAPACITY : 8.9  | 24
          DISTANCE : 40 | DISTANCE : 16   | 18
          DISTANCE : 40 | DISTANCE : 15.9 | 24
          DISTANCE : 40 | DISTANCE : 0    | 18
          2 6/3 4/4 5   | 4 5/2 6/3 4     | 18
          DEPOT_SECTION | SERVICE_TIME_SECTION/1 0/2 0/3 0/4 29/DEPOT_SECTION | 20
          """)
  void aRouteMayReachItsLimitsButNotPassThem(String old, String typed, double cost) {
    assertThat(ownCost(load(edited(old, typed)))).isEqualTo(cost);
  }

  @Test
  void anyNodeMayBeTheDepot() {
    String text = edited("1 0/2 6/3 4/4 5/DEPOT_SECTION/1", "1 6/2 0/3 4/4 5/DEPOT_SECTION/2");
    assertThat(ownCost(load(text))).isEqualTo((3 + 3) + (4 + 3 + 5));
    assertThat(solved(text, "Route #1: 3 2\nRoute #2: 0\n").optima())
        .containsExactly(Permutation.of(2, 1, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 4/4 5       | 3 11/4 5      | 16 | node 3 has the demand 11, which is over the CAPACITY of 10 on line 5
          DISTANCE : 40 | DISTANCE : 11 | 6  | a route to node 3 alone takes 12
          3 4/4 5       | 3 -4/4 5      | 16 | is negative
          3 4/4 5       | 3 4/3 5       | 17 | node 3 is also on line 16
          3 4/4 5       | 3 4/9 5       | 17 | lists node 9, but the nodes are 1, 2, 3, 4
          3 4/4 5       | 3 4/4         | 17 | needs a node's number and its demand
          3 4/4 5       | 3 4           | 17 | after 3 of the 4 nodes of DEMAND_SECTION
          1/-1          | 1/2/-1        | 20 | several depots
          CAPACITY : 10 | COMMENT       | 21 | without CAPACITY
          """)
  void aFaultIsRefusedAtItsLine(String old, String typed, int line, String cause) {
    assertRefused(edited(old, typed), line, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NAME : vans            | VEHICLES : 1         | in:1: VEHICLES is not applied
          DEPOT_SECTION/1/-1/EOF | ''                   | in:17: there is no DEPOT_SECTION
          1 0/2 6                | 1 3/2 6              | in:14: the depot has a demand
          EOF                    | TIME_WINDOW_SECTION/1 0 9 | in:22: "TIME_WINDOW_SECTION" is not applied
          TYPE : CVRP            | TYPE : TSP           | for vehicle routing, give --format cvrp
          """)
  void whatIsNotAppliedIsNoted(String old, String typed, String note) {
    assertThat(load(edited(old, typed)).notes()).singleElement().asString().contains(note);
  }

  @ParameterizedTest
  @ValueSource(strings = {"NAME : CMT6", "NAME : Golden_1", "NAME: tai75a", "COMMENT : 524.61"})
  void theSetsWithExactDistancesAreNotRoundedUnlessTheUserSaysSo(String line) {
    String text = edited("NAME : vans", line).replace("2 3 0", "2 3.4 0");
    assertThat(ownCost(load(text))).isCloseTo(18.8, within(1e-9));
    assertThat(load(text).notes()).singleElement().asString().contains("--rounding nearest");
    assertThat(ownCost(hinted(text, Optional.empty(), "--rounding nearest"))).isEqualTo(18);
    assertThat(ownCost(load(text.replace(line, "NAME : Lisbon")))).isEqualTo(18);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Route #1: 3 2/Route #2: 1/Cost 18",
        "Name : vans 4/Solution/Route 1 : 3 2/Route 2 : 1",
        "Route #1: 0 3 2 0/Route #2: 0 1 0/Route #3:",
        "3 2 1",
        "4 3 2",
        "0 3 2 0 1 0",
        "[1, 4, 3, 1, 2, 1]",
        "[[3, 2], [1]]",
        "TYPE: TOUR/DIMENSION: 4/TOUR_SECTION/1/4/3/2/-1"
      })
  void aSolutionMayListCustomersOrNodes(String solution) {
    Landscape vans = solved(VANS, lines(solution));
    assertThat(vans.optima()).containsExactly(Permutation.of(2, 1, 0));
    assertThat(vans.notes()).isEmpty();
  }

  @Test
  void aFaultySolutionIsPointedOut() {
    assertRefused(() -> solved(VANS, lines("Route #1: 3 2/Route #2: 2")), "sol:2", "is repeated");
    assertThat(solved(VANS, lines("Route #1: 3/Route #2: 2 1/Cost 20")).notes())
        .singleElement()
        .asString()
        .contains(
            "sol:3: the stated cost is 20, but the best cut of this order into routes costs 18");
  }
}
