"""What a knowledge source works with."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from arsad.blackboard import Board, Hypothesis
from arsad.errors import KnowledgeError
from arsad.inference.knowledge import Knowledge
from arsad.sheet.decode import Picture
from arsad.sheet.ink import Ink
from arsad.sheet.scale import Scale
from arsad.sources.primitives.lines import Lines

if TYPE_CHECKING:
    from arsad.sources.text.reader import Reader


@dataclass(frozen=True)
class Workspace:
    """Sources read one another's findings from the board alone. Geometry is in the pixels of `ink`."""

    board: Board
    picture: Picture
    knowledge: Knowledge
    reader: Reader

    def latest(self, kind: str) -> Hypothesis:
        standing = self.board.standing(kind)
        if not standing:
            raise KnowledgeError(f"source {self.board.author} was run before any rule had found the {kind}")
        return standing[-1]

    @property
    def ink(self) -> Ink:
        return self.latest("ink").detail

    @property
    def scale(self) -> Scale:
        return self.latest("scale").detail

    @property
    def lines(self) -> Lines:
        return self.latest("linework").detail.lines
