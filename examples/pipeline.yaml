# Classifies the operators without any search, races only those predicted to suit an asymmetric
# tour, and gives the recommended ones a longer race on a larger tour. A plugin's operators join in.
name: pipeline
seed: 42
landscapes:
  small: {type: random-atsp, size: 50}
  large: {type: random-atsp, size: 200}
steps:
  - id: classes
    analysis: metric-pca
    size: 8
    samples: all
    metrics: paper
    operators: all
  - id: heat
    analysis: operator-comparison
    landscapes: [small]
    operators: {from: classes, class: R-directed}
    runs: 30
    generations: 500
  - id: final
    analysis: operator-comparison
    landscapes: [large]
    operators: {from: heat, verdict: recommended}
    runs: 30
    generations: 2000
