# How uniform-scramble's u and cycle's kmax change their results on the five problems of the
# published study, which tried only u = 1/3 and kmax = 10. Swap, which is cycle with kmax = 2, is the
# yardstick.
name: sweep
seed: 42
landscapes:
  tsp: {type: random-tsp, size: 100}
  atsp: {type: random-atsp, size: 100}
  exact-match: {type: haystack, metric: exact-match, size: 100}
  kendall-tau: {type: haystack, metric: kendall-tau, size: 100}
  lee: {type: haystack, metric: lee, size: 100}
steps:
  - id: sweep
    analysis: operator-comparison
    operators:
      - swap
      - {type: cycle, kmax: [3, 5, 10, 20]}
      - {type: uniform-scramble, u: [0.01, 0.02, 0.05, 0.1, 0.33]}
    runs: 100
    generations: 1000
