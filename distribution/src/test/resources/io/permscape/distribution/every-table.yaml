# Gives every table of every built-in analysis, with little work.
landscapes:
  ring: {type: circle-tsp, size: 8}
  tour: {type: random-tsp, size: 8}
steps:
  - {analysis: metric-pca, size: 5, samples: all, metrics: paper, operators: [swap], crossovers: [pbx]}
  - {analysis: fdc, metrics: [lee], samples: 100}
  - {analysis: operator-comparison, operators: [swap, reversal], runs: 3, generations: 3}
  - {analysis: crossover-comparison, crossovers: [ox], runs: 3, generations: 3}
  - {analysis: diagnosis, operators: paper, crossovers: [ox], budget: 0.001}
  - {analysis: ruggedness, operators: [swap], walks: 3, length: 100}
  - {analysis: local-optima, operators: [swap], metrics: [lee], starts: 20}
  - {analysis: optima-network, starts: 5}
  - {analysis: fitness-cloud, operators: [swap], samples: 50}
  - {analysis: dispersion, metrics: [lee], samples: 100}
