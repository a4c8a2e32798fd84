"""Joins cells so that one misjudged stroke cannot undo a whole outline."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from arsad.geometry import Array


def joined_by_vote(groups: Array, sides: Array, lengths: Array, wanted: Array, soft: Array) -> Array:
    """Renumber `groups`, joining those on the two sides of each wanted piece, the longest borders first.

    Two groups are joined only while most of the whole border between them is soft or wanted.
    """
    count = int(groups.max()) + 1
    pairs = np.sort(groups[sides], axis=1)
    between = (pairs[:, 0] != pairs[:, 1]) & (sides > 0).all(axis=1)
    keys, border = np.unique(pairs[between] @ np.array([count, 1]), return_inverse=True)
    votes = np.bincount(border, (lengths * np.where(soft | wanted, 1, -1))[between])
    wishes = np.bincount(border, (lengths * wanted)[between])
    ends = np.column_stack(np.divmod(keys, count))
    balance: dict[int, dict[int, float]] = defaultdict(dict)
    for (a, b), vote in zip(ends.tolist(), votes.tolist(), strict=True):
        balance[a][b] = balance[b][a] = vote
    leader = list(range(count))

    def find(group: int) -> int:
        while leader[group] != group:
            leader[group] = leader[leader[group]]
            group = leader[group]
        return group

    for a, b in ends[np.argsort(-wishes, kind="stable")[: np.count_nonzero(wishes)]].tolist():
        small, large = sorted((find(a), find(b)), key=lambda group: len(balance[group]))
        if small != large and balance[small][large] > 0:
            leader[small] = large
            for other, vote in balance.pop(small).items():
                del balance[other][small]
                if other != large:
                    balance[large][other] = balance[other][large] = balance[large].get(other, 0) + vote
    return np.unique([find(group) for group in range(count)], return_inverse=True)[1][groups]
