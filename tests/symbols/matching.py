"""Matches a symbol on a drawing of one, as the sources do on a sheet."""

from dataclasses import replace

from arsad.authoring.judge import sight_drawn_part
from arsad.packs.knowledge import load_knowledge
from arsad.sources.registry import REPERTOIRE

NO_OTHERS = replace(load_knowledge([], REPERTOIRE), symbols={})


def best_fit(symbol, drawing):
    return sight_drawn_part(NO_OTHERS, symbol, drawing).scores.get(symbol.name, 0)
