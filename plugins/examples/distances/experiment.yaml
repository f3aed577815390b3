name: distances
seed: 1
steps:
  - id: classes
    analysis: metric-pca
    size: 8
    samples: all
    metrics: [paper, plugins, {type: chebyshev, ring: true, label: chebyshev-ring}]
    operators: [paper, plugins]
