"""What a knowledge source works with."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from arsad.engine.blackboard import Board, Hypothesis
from arsad.errors import KnowledgeError
from arsad.inputs.decode import Picture
from arsad.inputs.pdf import LiveWord
from arsad.packs.knowledge import Knowledge
from arsad.sources.sheet.ink import Ink
from arsad.sources.sheet.primitives.lines import Lines
from arsad.sources.sheet.scale import Scale

if TYPE_CHECKING:
    from arsad.sources.sheet.text.reader import Reader


@dataclass(frozen=True)
class Workspace:
    """Sources read one another's findings from the board alone. Geometry is in the pixels of `ink`."""

    board: Board
    picture: Picture
    knowledge: Knowledge
    reader: Reader
    _placed_words: dict[Hypothesis, list[LiveWord]] = field(default_factory=dict)

    def latest(self, kind: str) -> Hypothesis:
        standing = self.board.standing(kind)
        if not standing:
            raise KnowledgeError(f"source {self.board.author} was run before any rule had found the {kind}")
        return standing[-1]

    @property
    def ink(self) -> Ink:
        return self.latest("ink").detail

    @property
    def live_words(self) -> list[LiveWord]:
        """The PDF's own, in the pixels of `ink`."""
        ink = self.latest("ink")
        if ink not in self._placed_words:
            placed = [
                LiveWord(word.text, ink.detail.placed_box(word.box)) for word in self.picture.live_words
            ]
            self._placed_words[ink] = placed
        return self._placed_words[ink]

    @property
    def scale(self) -> Scale:
        return self.latest("scale").detail

    @property
    def lines(self) -> Lines:
        return self.latest("linework").detail.lines
