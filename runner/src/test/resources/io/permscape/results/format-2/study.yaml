# The folder "results" is what Permscape 1.1.0 wrote for this file. Never write it anew:
# it stands for the folders that users already have.
name: Format 2, Zürich
seed: 5
landscapes:
  towns: {type: instance, file: towns.csv}
  oven: {type: instance, file: oven.csv}
steps:
  - {id: classes, analysis: metric-pca, size: 4, samples: all, metrics: [lee], operators: [], crossovers: []}
  - {id: correlation, analysis: fdc, landscapes: [oven], metrics: [lee], samples: 20}
  - {id: net, analysis: optima-network, landscapes: [oven], starts: all}
  - id: race
    analysis: operator-comparison
    operators: [swap, {type: reversal, label: "=flip"}]
    runs: 3
    generations: 3
    population: 4
