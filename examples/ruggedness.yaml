# How smooth is a tour, and how smooth is a schedule, under each operator?
name: ruggedness
seed: 42
landscapes:
  tour: {type: random-tsp, size: 50}
  order: {type: haystack, metric: kendall-tau, size: 50}
steps:
  - id: walks
    analysis: ruggedness
    operators: [adjacent-swap, swap, insertion, reversal, block-move, scramble]
    walks: 20
    length: 10000
