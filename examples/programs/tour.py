"""A landscape, a metric, an operator and a crossover in one file."""

import math
from random import Random

import permscape

chance = Random(1)
CITIES = [(chance.random(), chance.random()) for _ in range(30)]


@permscape.landscape(size=len(CITIES))
def round_trip(p):
    """The length of a tour through 30 random points"""
    return sum(math.dist(CITIES[p[i - 1]], CITIES[p[i]]) for i in range(len(p)))


@permscape.metric
def wrong_places(a, b):
    """The positions at which two permutations differ"""
    return sum(x != y for x, y in zip(a, b))


@permscape.operator
def to_front(p, random):
    """Moves one element to the front"""
    p.insert(0, p.pop(random.randrange(1, len(p))))


@permscape.crossover
def one_point(a, b, random):
    """The head of one parent, and the rest in the other's order"""
    head = a[: random.randrange(1, len(a))]
    taken = set(head)
    return head + [x for x in b if x not in taken]
