"""What a knowledge source works with."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, TypeVar

from arsad.engine.blackboard import Board, Hypothesis
from arsad.errors import KnowledgeError
from arsad.geometry import Array
from arsad.inputs.decode import Picture
from arsad.inputs.pdf_text import LiveWord
from arsad.packs.knowledge import Knowledge
from arsad.sources.sheet.hypotheses import Linework, SheetInk, SheetScale, Unfilled
from arsad.sources.sheet.ink import Ink
from arsad.sources.sheet.primitives.lines import Lines
from arsad.sources.sheet.scale import Scale

if TYPE_CHECKING:
    from arsad.sources.sheet.text.reader import Reader


_H = TypeVar("_H", bound=Hypothesis)


@dataclass(frozen=True)
class Workspace:
    """Sources read one another's findings from the board alone. Geometry is in the pixels of `ink`."""

    board: Board
    picture: Picture
    knowledge: Knowledge
    reader: Reader
    _placed_words: dict[SheetInk, list[LiveWord]] = field(default_factory=dict)

    def latest(self, kind: type[_H]) -> _H:
        if (found := self.board.latest(kind)) is None:
            author = self.board.author
            raise KnowledgeError(f"source {author} was run before any rule had found the {kind.kind_name}")
        return found

    @property
    def grey(self) -> Array:
        """The page, without its fills if it has any."""
        unfilled = self.board.latest(Unfilled)
        return unfilled.grey if unfilled else self.picture.grey

    @property
    def ink(self) -> Ink:
        return self.latest(SheetInk).pixels

    @property
    def live_words(self) -> list[LiveWord]:
        """The PDF's own, in the pixels of `ink`."""
        ink = self.latest(SheetInk)
        if ink not in self._placed_words:
            placed = [
                LiveWord(word.text, ink.pixels.placed_box(word.box)) for word in self.picture.live_words
            ]
            self._placed_words[ink] = placed
        return self._placed_words[ink]

    @property
    def scale(self) -> Scale:
        return self.latest(SheetScale).units

    @property
    def lines(self) -> Lines:
        return self.latest(Linework).straight
