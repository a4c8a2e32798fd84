"""Everything believed about one sheet, and the record of how it came to be believed."""

from arsad.engine.blackboard.board import Board
from arsad.engine.blackboard.hypothesis import Check, Effect, Firing, Hypothesis, Status, Trial

__all__ = ["Board", "Check", "Effect", "Firing", "Hypothesis", "Status", "Trial"]
