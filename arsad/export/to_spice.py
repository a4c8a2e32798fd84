"""A SPICE netlist with an operating-point analysis. Its lines come from `kinds` in the knowledge."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from arsad.export.naming import designators, devices, distinct, net_names, one_line
from arsad.packs.file_format import KindEntry
from arsad.packs.knowledge import Knowledge
from arsad.result.model import GROUND, Page

# SPICE reads M as milli, so a million is Meg.
_SUFFIXES = (
    (1e12, "T"),
    (1e9, "G"),
    (1e6, "Meg"),
    (1e3, "k"),
    (1, ""),
    (1e-3, "m"),
    (1e-6, "u"),
    (1e-9, "n"),
    (1e-12, "p"),
)
_FIELD = re.compile(r"\{([^{}]+)\}")
# Words that ngspice takes for its own where a net's name stands.
_RESERVED = """
gnd time temper hertz ac dc value table poly vol cur off on ic m area temp dtemp thermal tnodeout params
pulse sin sine exp pwl sffm am trnoise trrandom distof1 distof2 freq laplace and or nand nor pi all
""".split()  # noqa: SIM905 - a list literal would take a page


def spice_number(amount: float) -> str:
    size, suffix = next((each for each in _SUFFIXES if abs(amount) >= each[0] * 0.999999), (1, ""))
    return f"{amount / size:.6g}{suffix}"


def to_spice(page: Page, source: str, knowledge: Knowledge) -> bytes:
    entries = {each.id: knowledge.about(each.symbol, each.kind) for each in devices(page)}
    model_names = [each.model.split()[0] for each in entries.values() if each.model.strip()]
    nets = net_names(page, [*_RESERVED, *model_names]) | {GROUND: GROUND}
    elements = distinct(
        (key, _element(name, entries[key])) for key, name in designators(page, knowledge).items()
    )
    lines, models = [f"* {one_line(source)}, as read by arsad"], {}
    for component in devices(page):
        entry, element = entries[component.id], elements[component.id]
        pins = {pin: nets[net] for pin, net in component.pins.items()}
        written = _lines(entry, element, pins, component.amount)
        used = {pin for line in entry.spice for field in _FIELD.findall(line) for pin in field.split("|")}
        left = {pin: net for pin, net in pins.items() if not written or pin not in used}
        if left or not written:
            shown = " ".join(f"{pin}={net}" for pin, net in left.items())
            lines.append("* NOT MODELLED: " + one_line(f"{component.kind} {element}, pins {shown}"))
        check = f" ; CHECK: {one_line(', '.join(component.doubts))}" if component.doubts else ""
        lines += [line + check for line in written]
        models[entry.model] = True
    driven = {each.pins.get("+") for each in devices(page) if elements[each.id][0] in "Vv"}
    for net in page.nets:
        if (net.rail or net.supply is not None) and net.name not in (GROUND, *driven):
            name = nets[net.name]
            lines += _lines(knowledge.about(None, "rail-source"), f"Vrail_{name}", {"1": name}, net.supply)
    lines += _reference(page, nets)
    lines += [f".model {model}" for model in models if model]
    lines += ["* The shunts give every node a path to ground, so that a dangling pin does not stop the run."]
    return "\n".join([*lines, ".options rshunt=1e12", ".op", ".end", ""]).encode()


def _element(name: str, entry: KindEntry) -> str:
    """SPICE knows an element by its first letter."""
    letter = entry.spice[0][:1] if entry.spice else ""
    return name if name[:1].upper() == letter.upper() else letter + name


def _lines(entry: KindEntry, element: str, pins: Mapping[str, str], amount: float | None) -> list[str]:
    """Nothing, if a pin that the lines need is missing."""
    fields = {
        **pins,
        "name": element[1:],
        "value": entry.placeholder if amount is None else spice_number(amount),
    }
    fields.setdefault(GROUND, GROUND)

    def choices(field: str) -> Sequence[str]:
        return [fields[choice] for choice in field.split("|") if choice in fields]

    if not all(choices(field) for line in entry.spice for field in _FIELD.findall(line)):
        return []
    mark = " ; PLACEHOLDER: no value was read" if amount is None else ""
    return [
        _FIELD.sub(lambda field: choices(field[1])[0], line) + mark * ("{value}" in line)
        for line in entry.spice
    ]


def _reference(page: Page, nets: Mapping[str, str]) -> list[str]:
    pins = [(pin, net) for component in devices(page) for pin, net in component.pins.items()]
    if not pins or any(net == GROUND for _, net in pins) or any(net.rail or net.supply for net in page.nets):
        return []
    net = nets[min(pins, key=lambda pin: pin[0] != "-")[1]]
    return [
        f"Vno_ground {net} 0 DC 0 ; PLACEHOLDER: no ground was drawn, so voltages are measured from {net}"
    ]
