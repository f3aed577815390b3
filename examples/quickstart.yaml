# A first study, in a few seconds: ./permscape run examples/quickstart.yaml
name: Quickstart
seed: 42

landscapes:
  # A round trip: what counts is which cities are next to each other.
  ring: {type: circle-tsp, size: 20}
  # A hidden order to find: what counts is which elements are in their right places.
  needle: {type: haystack, metric: exact-match, size: 20, noise: 0.5}

steps:
  # Which feature of a permutation does each metric measure, and which does each operator keep?
  - id: classes
    analysis: metric-pca
    size: 9
    samples: all

  # Which metric says most about the distance to an optimum?
  - id: correlation
    analysis: fdc
    landscapes: all
    metrics: [paper, plugins]
    samples: 20000

  # Which operator finds the best solutions?
  - id: race
    analysis: operator-comparison
    landscapes: all
    operators: [paper, plugins]
    runs: 30
    generations: 200
