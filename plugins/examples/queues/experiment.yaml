name: queues
seed: 1
landscapes:
  bakery: {type: instance, file: bakery.jobs}
  alike: {type: random-queue, size: 30, longest: 3}
steps:
  - id: neutral
    analysis: neutrality
    operators: [adjacent-swap, swap, insertion, reversal]
    samples: 20000
  - id: correlation
    analysis: fdc
    landscapes: [bakery]
    metrics: [exact-match, cyclic-edge, kendall-tau]
    samples: 20000
