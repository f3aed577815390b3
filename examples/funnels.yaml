# Why is one instance hard and another easy? These two quadratic assignments of size 9 were picked
# from 40 random ones. Each has 79 local optima, and a negative slope coefficient of 0. But "hard"
# has a second funnel, in which most runs of iterated local search end, and its good solutions
# hardly lie closer together than any others.
name: funnels
seed: 42
landscapes:
  easy: {type: instance, file: instances/easy.dat}
  hard: {type: instance, file: instances/hard.dat}
steps:
  - {id: searches, analysis: optima-network, operators: [swap], starts: 200}
  - {id: whole, analysis: optima-network, operators: [swap], starts: all}
  - {id: cloud, analysis: fitness-cloud, operators: [swap]}
  - {id: spread, analysis: dispersion, metrics: [exact-match]}
