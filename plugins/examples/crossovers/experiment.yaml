name: crossovers
seed: 1
landscapes:
  ranking: {type: haystack, metric: kendall-tau, size: 50}
steps:
  - {id: classes, analysis: metric-pca, size: 6, samples: all, metrics: paper, operators: []}
  - id: race
    analysis: crossover-comparison
    crossovers: {from: classes, class: P-acyclic}
    runs: 10
    generations: 50
