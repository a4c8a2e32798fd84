"""Everything believed about one sheet, and the record of how it came to be believed."""

from arsad.engine.blackboard.board import Board
from arsad.engine.blackboard.hypothesis import Check, FactValue, Hypothesis, fact, internal
from arsad.engine.blackboard.trace import Effect, Firing, Trial

__all__ = ["Board", "Check", "Effect", "FactValue", "Firing", "Hypothesis", "Trial", "fact", "internal"]
