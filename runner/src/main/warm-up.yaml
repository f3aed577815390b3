# The launcher runs this once after a build, to learn which classes to archive.
landscapes:
  ring: {type: circle-tsp, size: 8}
  needle: {type: haystack, metric: kendall-tau, size: 8, noise: 0.5}
  points: {type: instance, file: warm-up.csv}
steps:
  - {analysis: metric-pca, size: 5, metrics: paper, operators: [swap], footprint-size: 12}
  - {analysis: fdc, landscapes: [ring, needle], metrics: paper, samples: 100}
  - {analysis: operator-comparison, operators: paper, runs: 2, generations: 2}
  - {analysis: diagnosis, landscapes: [points], evaluations: 30000}
