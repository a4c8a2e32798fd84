"""A table of texts, as a file shows it."""

from __future__ import annotations

from dataclasses import dataclass, field

MOST_ROWS, MOST_COLUMNS = 5000, 200


class Continued(str):
    """The text of a merged cell, in a row below its first."""


@dataclass
class Table:
    rows: list[list[str]]
    name: str = ""  # of a worksheet
    separator: str = ""  # of a text file, where a stray one may have cut a cell in two
    doubts: dict[int, str] = field(default_factory=dict)  # by row

    def merge(self, top: int, left: int, bottom: int, right: int) -> None:
        """All the cells from one corner to the other, counted from 0, show the first one's text."""
        if top < len(self.rows) and left < len(self.rows[top]):
            text, right = self.rows[top][left], min(right, MOST_COLUMNS - 1)
            for number, row in enumerate(self.rows[top : bottom + 1]):
                row += [""] * (right + 1 - len(row))
                row[left : right + 1] = [Continued(text) if number else text] * (right + 1 - left)
