# Where do hill climbs end on a symmetric and an asymmetric tour, and do the good optima cluster?
name: local-optima
seed: 42
landscapes:
  symmetric: {type: random-tsp, size: 40}
  asymmetric: {type: random-atsp, size: 40}
steps:
  - id: climbs
    analysis: local-optima
    operators: [swap, insertion, reversal, block-move]
    metrics: [exact-match, cyclic-edge, cyclic-r-type, kendall-tau, lee]
    starts: 500
