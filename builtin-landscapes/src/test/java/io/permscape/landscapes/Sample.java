package io.permscape.landscapes;

/**
 * A small file of each kind, with a solution. The costs of their own orders are worked out here.
 */
enum Sample {
  TSPLIB_POINTS(
      3 + 4 + 3 + 4,
      """
      NAME : box9
      TYPE: TSP (with a remark)\s
      COMMENT : 4 corners
      DIMENSION : 4
      EDGE_WEIGHT_TYPE: EUC_2D
      EDGE_WEIGHT_FORMAT: FUNCTION
      NODE_COORD_SECTION
      0001 0 0
      0002 3.0e+00 0
      0003 3 4.0
      0004 -0.0 4
       EOF

      """,
      "NAME: box\nTYPE: TOUR\nDIMENSION: 4\nTOUR_SECTION\n1\n3 2\n4\n-1\nEOF\n"),
  TSPLIB_MATRIX(
      1 + 4 + 5,
      """
      TYPE: ATSP
      DIMENSION: 3
      EDGE_WEIGHT_TYPE: EXPLICIT
      EDGE_WEIGHT_FORMAT: FULL_MATRIX
      EDGE_WEIGHT_SECTION
      9223372036854775807 1 2 3
      99999999 4 5 6
      0
      DISPLAY_DATA_SECTION
      1 0 0
      2 50 50
      3 90 0
      """,
      "0 2 1\n"),
  QAPLIB(
      7 * 1 + 1 * 5 + 2 * 6 + 3 * 7 + 4 * 8 + 5 * 9 + 6 * 10,
      "3 99\n\n7 1 2\n3 0 4\n5 6 0\n\n1 5 6 7\n0 8 9 10\n0\n",
      "3 1\n2,3,\n1\n"),
  // The jobs leave the first machine at 3, 4 and 8, and the second at 5, 10 and 11.
  TAILLARD(
      11,
      """
      number of jobs, number of machines, initial seed, upper bound and lower bound :
         3   2   12345   9   8
      processing times :
       3 1 4
       2 5 1
      """,
      "2 1 3\n"),
  PAIRS(11, "A shop of 3 jobs\n3 2\n0 3 1 2\n0 1 1 5\n0 4 1 1\n+++ END +++\n", "3\n2 1 3\n"),
  LOLIB(1 - 2 + 4, "TABLE-7 OF 1970\n3\n50 0001 -2\n3 60 4 5 6\n70\n", "3;2;1\n"),
  // The jobs end at 2, 5, 9 and 10.
  TARDINESS(3 * 1 + 0 + 2 * 4 + 5 * 1, "2 3 4 1\n3 1 2 5\n1 6 5 9\n", "[3, 0, 1, 2]\n"),
  CSV_POINTS(
      1.5 + 2 + 1.5 + 2,
      "town,x,y\nAsh,0,0\n\"Elm, Upper\",1.5,0\nFir,1.5,2\nOak,0,2\n",
      "town\nAsh\nFir\n\"Elm, Upper\"\nOak\n"),
  CSV_MATRIX(0.6, ";A;B;C\nA;0;0,1;7\nB;8;0;0,2\nC;0,3;9;0\n", "A;C;B\n"),
  TRIANGLE(1 + 3 + 2, "0\n1 0\n2 3 0\n", "step,city\n1,2\n2,1\n3,3\n"),
  FROM_TO(1 + 3 + 2, "from,to,km\nA,B,1\nA,C,2\nB,C,3\n", "A -> C -> B -> A\nA -> B -> C\n"),
  JOB_TABLE(11, "Job,M1,M2\nJ1,3,2\nJ2,1,5\nJ3,4,1\nTotal,8,8\n", "job,rank\nJ1,2\nJ2,1\nJ3,3\n"),
  DUE_DATES(3 * 1 + 0, "id,time,weight,due\n7,2,3,1\n4,3,1,6\n", "([4, 7], 12.0)\n"),
  PAIRED_POINTS(5 + 5, "town;at\nA;(0, 0)\nB;(3, 4)\n", "Route #1: 1\nCost 10\n"),
  JSON(
      1 + 4 + 5,
      "{\"names\": [\"A\", \"B\", \"C\"],\n\"km\": [[0, 1, 2], [3, 0, 4],\n[5, 6, 0]], \"by\": {\"car\": 1}}\n",
      "{\"tour\": [\"B\", \"A\", \"C\"], \"cost\": 11}\n"),
  // The first customer rides alone, and the other two together.
  ROUTING(
      (3 + 3) + (5 + 3 + 4),
      """
      NAME : vans
      TYPE : CVRP
      DIMENSION : 4
      EDGE_WEIGHT_TYPE : EUC_2D
      CAPACITY : 10
      DISTANCE : 40
      SERVICE_TIME : 2
      NODE_COORD_SECTION
      1 0 0
      2 3 0
      3 3 4
      4 0 4
      DEMAND_SECTION
      1 0
      2 6
      3 4
      4 5
      DEPOT_SECTION
      1
      -1
      EOF
      """,
      "Route #1: 3 2\nRoute #2: 1\nCost 18\n"),
  // The tour waits at node 1 until 10, and so reaches node 2 at 13, which is late.
  WINDOWS(
      (1 + 3 + 2.5) + 10,
      "3\n0 1 2\n1 7 3\n2.5 3 7\n0 90\n10 20\n0 12\n# Sum of service times: 0\n",
      "# Instance Cost CV Permutation\nother 6.50 1 1 2\nin 6.00 0 2 1\n"),
  // Node 3 must come before node 2.
  PRECEDENCES(
      (1 + 0 + 6) + 100,
      """
      TYPE: SOP
      DIMENSION: 5
      EDGE_WEIGHT_TYPE: EXPLICIT
      EDGE_WEIGHT_FORMAT: FULL_MATRIX
      EDGE_WEIGHT_SECTION
      5
      0 1 2 3 1000000
      -1 0 -1 4 5
      -1 7 0 6 8
      -1 9 2 0 0
      -1 -1 -1 -1 0
      EOF
      """,
      "1 3 2 4 5\n"),
  // The jobs end at 5, at 5 + 4 + 1, and at 10 + 2 + 6.
  JOB_SHOP(18, "3 2\n0 3 1 2\n1 4 0 1\n0 2 1 6\n", "1 3 2\n2 1 3\n"),
  TAILLARD_JOB_SHOP(
      18,
      """
      Nb of jobs, Nb of Machines, Time seed, Machine seed, Upper bound, Lower bound
      3 2 123 456 12 12
      Times
      3 2
      4 1
      2 6
      Machines
      1 2
      2 1
      1 2
      """,
      "0 1 2 0 1 2\n"),
  // The jobs end at 1 + 5, and at 6 + 3 + 7.
  SETUPS(
      2 * (6 - 4) + 3 * (16 - 10),
      """
      Problem Instance: 1
      Problem Size: 2
      Begin Generator Parameters
      Tau: 0.3
      End Generator Parameters
      Begin Problem Specification
      Process Times:
      5
      7
      Weights:
      2
      3
      Duedates:
      4
      10
      Setup Times:
      -1 0 1
      -1 1 2
      0 1 3
      1 0 14
      End Problem Specification
      """,
      "2 1\n");

  final double ownCost;
  final String text;
  final String solution;

  Sample(double ownCost, String text, String solution) {
    this.ownCost = ownCost;
    this.text = text;
    this.solution = solution;
  }
}
