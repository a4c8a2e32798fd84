"""Seeded choices, in few words."""

import math

import numpy as np


class Dice:
    def __init__(self, *seed):
        self.numpy = np.random.default_rng(seed)

    def __call__(self, low, high):
        return float(low + (high - low) * self.numpy.random())

    def ratio(self, low, high):
        """As likely to be doubled as halved."""
        return math.exp(self(math.log(low), math.log(high)))

    def odds(self, chance):
        return bool(self.numpy.random() < chance)

    def count(self, least, most):
        return int(self.numpy.integers(least, most + 1))

    def one(self, *options):
        return options[self.count(0, len(options) - 1)]

    def weighted(self, weights):
        shares = np.array(list(weights.values()), float)
        return list(weights)[self.numpy.choice(len(shares), p=shares / shares.sum())]
