# The folder "results" is what Permscape 1.0.0 wrote for this file. Never write it anew:
# it stands for the folders that users already have.
name: Format 1, Zürich
seed: 5
landscapes:
  towns: {type: instance, file: towns.csv}
  ring: {type: circle-tsp, size: 8}
steps:
  - id: correlation
    analysis: fdc
    landscapes: [ring]
    metrics: [cyclic-edge, lee]
    samples: 500
  - id: race
    analysis: operator-comparison
    landscapes: [towns]
    operators: [swap, {type: reversal, label: "=flip"}]
    runs: 3
    generations: 10
    population: 4
