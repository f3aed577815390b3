# The class of every built-in metric and operator. Those with a required parameter get a typical one.
name: classes
seed: 42
steps:
  - id: classes
    analysis: metric-pca
    size: 10
    samples: all
    metrics:
      - all
      - {type: weighted-kendall-tau, weights: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], label: weighted-kendall-tau}
      - {type: operator-edit, operator: block-move, label: block-move-edit}
      - {type: minimized, metric: r-type, over: [reversal], label: minimized-r-type}
      - {type: normalized, metric: kendall-tau, label: normalized-kendall-tau}
    operators:
      - all
      - {type: swap, window: 5}
      - {type: mix, operators: [swap, insertion], label: swap-or-insertion}
