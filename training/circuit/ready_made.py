"""Describes the built-in symbols' examples ahead of time: python -m training.circuit.ready_made"""

import numpy as np

from arsad.packs.knowledge import load_knowledge
from arsad.sources.circuit.described import READY_MADE, described, fingerprint
from arsad.sources.registry import REPERTOIRE

if __name__ == "__main__":
    symbols = load_knowledge([], REPERTOIRE).circuit_symbols.values()
    np.savez(READY_MADE, **{fingerprint(each): described(each) for each in symbols})
