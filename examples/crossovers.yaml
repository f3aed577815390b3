# The study, at full size, of V. A. Cicirello, "A Survey and Analysis of Evolutionary Operators for
# Permutations", IJCCI 2023, doi:10.5220/0012204900003595. For a first look, take runs: 10 and
# generations: 100.
name: The published crossover study
seed: 42

landscapes:
  exact-match: {type: haystack, metric: exact-match, size: 100}
  cyclic-edge: {type: haystack, metric: cyclic-edge, size: 100}
  cyclic-r-type: {type: haystack, metric: cyclic-r-type, size: 100}
  kendall-tau: {type: haystack, metric: kendall-tau, size: 100}
  lee: {type: haystack, metric: lee, size: 100}

steps:
  # The prediction, which needs no search, and is not in the paper.
  - id: classes
    analysis: metric-pca
    metrics: paper
    operators: []
    crossovers: [paper, plugins]

  - id: crossovers
    analysis: crossover-comparison
    crossovers: [paper, plugins]
    mutation: swap
    runs: 100
    generations: 10000
    population: 100
