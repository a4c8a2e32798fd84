"""Names pins by what is printed at them: a chip's numbers or names, and an amplifier's signs."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import count

import numpy as np
import scipy

from arsad.geometry import box_gap, centre, contains
from arsad.sources.circuit.contacts import Contact
from arsad.sources.circuit.diagram import UNIT
from arsad.sources.circuit.hypotheses import Component, Signs
from arsad.sources.circuit.net_hypotheses import Label
from arsad.sources.sheet.workspace import Workspace

_REACH = 0.6 * UNIT
_LEGIBLE = 0.6
_SWAPPED = {"in+": "in-", "in-": "in+"}


def as_printed(work: Workspace, contacts: Sequence[Contact]) -> list[Contact]:
    swapped = {each.component for each in work.board.accepted(Signs) if each.read == "swapped"}
    names: dict[Component, dict[str, str]] = dict.fromkeys(swapped, _SWAPPED)
    for component in dict.fromkeys(each.component for each in contacts):
        if work.knowledge.about(component.symbol, component.kind).numbered:
            names[component] = _numbers(work, component, [e for e in contacts if e.component is component])
    return [replace(each, pin=names.get(each.component, {}).get(each.pin, each.pin)) for each in contacts]


def _numbers(work: Workspace, component: Component, contacts: list[Contact]) -> dict[str, str]:
    """Its printed number, else its printed name, else the number of its place or the next that is free."""
    labels = [e for e in work.board.standing(Label) if e.pin_like and work.board.grade(e) > _LEGIBLE]
    numbers = [each for each in labels if each.text.isdigit()]
    words = [each for each in labels if each.name and contains(component.box, centre(each.box))]
    names = _nearest(contacts, numbers)
    if 2 * len(names) < len(contacts):
        names = _nearest(contacts, words) | names
    for contact in contacts:
        wanted = count(int(re.sub(r"\D", "", contact.pin) or 1))
        free = (str(each) for each in (next(wanted), *range(1, 2 * len(contacts))))
        names.setdefault(contact.pin, next(each for each in free if each not in names.values()))
    return names


def _nearest(contacts: list[Contact], labels: list[Label]) -> dict[str, str]:
    """A number stands above its pin's wire, or to the left of it."""
    gaps = np.reshape(
        [
            box_gap(label.box, (*each.at, *each.at))
            + 0.1 * UNIT * bool((each.at < label.box[:2]).all())
            + 0.5 * np.abs(each.at - centre(label.box) - 0.15 * UNIT).min()
            for each in contacts
            for label in labels
        ],
        (len(contacts), len(labels)),
    )
    pairs = zip(*scipy.optimize.linear_sum_assignment(np.minimum(gaps, _REACH)), strict=True)
    pins = {
        labels[column].text.replace(" ", ""): contacts[row].pin
        for row, column in pairs
        if gaps[row, column] < _REACH
    }
    return {pin: name for name, pin in pins.items()}
