# Every table and figure, at full size, of V. A. Cicirello, "On Fitness Landscape Analysis of
# Permutation Problems: From Distance Metrics to Mutation Operator Selection", Mobile Networks and
# Applications 28(2), 2023, doi:10.1007/s11036-022-02060-z.
name: The published study
seed: 42

landscapes:
  L1: {type: circle-tsp, size: 20}
  L2: {type: circle-atsp, size: 20}
  L3: {type: haystack, metric: exact-match, size: 10, noise: 0.5}
  L4: {type: haystack, metric: kendall-tau, size: 10, noise: 0.5}
  L5: {type: haystack, metric: lee, size: 10, noise: 0.5}
  tsp: {type: random-tsp, size: 100}
  atsp: {type: random-atsp, size: 100}
  exact-match: {type: haystack, metric: exact-match, size: 100}
  kendall-tau: {type: haystack, metric: kendall-tau, size: 100}
  lee: {type: haystack, metric: lee, size: 100}

steps:
  - id: pca10
    analysis: metric-pca
    size: 10
    samples: all
    metrics: paper
    operators: paper
    crossovers: []

  - id: pca50
    analysis: metric-pca
    size: 50
    samples: 3628800
    metrics: paper
    operators: []
    crossovers: []

  # The paper's other three metrics, which it classes by argument. Here they are measured.
  - id: classes
    analysis: metric-pca
    size: 10
    samples: all
    metrics: [paper, normalized-deviation, edit, reversal-edit, plugins]
    operators: [paper, plugins]
    crossovers: []

  - id: fdc
    analysis: fdc
    landscapes: [L1, L2, L3, L4, L5]
    metrics: paper
    samples: 100000

  - id: operators
    analysis: operator-comparison
    landscapes: [tsp, atsp, exact-match, kendall-tau, lee]
    operators: paper
    runs: 100
    generations: 10000
    population: 100
