"""A SPICE netlist with an operating-point analysis. Its lines come from `kinds` in the knowledge."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from arsad.export.naming import designators, devices, distinct, net_names, one_line
from arsad.packs.elements import lines_of, obstacles_in, pins_used
from arsad.packs.file_format import KindEntry
from arsad.packs.knowledge import Knowledge
from arsad.result.model import GROUND, Component, Page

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
    models = {each.model: each.model.split()[0] for each in entries.values() if each.model.strip()}
    nets = net_names(page, [*_RESERVED, *models.values()]) | {GROUND: GROUND}
    elements = distinct(
        (key, _element(name, entries[key])) for key, name in designators(page, knowledge).items()
    )
    missing: dict[str, str] = {}

    def written(entry: KindEntry, element: str, pins: Mapping[str, str], amount: float | None) -> list[str]:
        value = f"{{{element}_value}}" if amount is None else spice_number(amount)
        lines = lines_of(entry, element[1:], pins, value)
        if amount is None and any(value in line for line in lines):
            missing[f"{element}_value"] = entry.placeholder or "0"
        return lines

    pins = {each.id: {pin: nets[net] for pin, net in each.pins.items()} for each in devices(page)}
    own = {e.id: written(entries[e.id], elements[e.id], pins[e.id], e.amount) for e in devices(page)}
    driven = {each.pins.get("+") for each in devices(page) if elements[each.id][0] in "Vv"}
    rails = {
        nets[net.name]: net.supply
        for net in page.nets
        if (net.rail or net.supply is not None) and net.name not in (GROUND, *driven)
    }
    obstacles = obstacles_in(own, (each["-"] for each in pins.values() if "-" in each), rails)
    for owner, place in obstacles.looping:
        own[owner][place : place + 1] = ["\n".join(_in_series(own[owner][place]))]
    body = [
        line
        for e in devices(page)
        for line in _annotated(e, entries[e.id], elements[e.id], pins[e.id], own[e.id])
    ]
    for name, volts in rails.items():
        body += written(knowledge.about(None, "rail-source"), f"Vrail_{name}", {"1": name}, volts)
    if net := obstacles.reference:
        body.append(
            f"Vno_ground {net} 0 DC 0 ; ADDED: no ground was drawn, so voltages are measured from {net}"
        )
    body += [f"Rfloating_{net} {net} 0 1G ; ADDED: {net} has no path to ground" for net in obstacles.floating]
    lines = [f"* {one_line(source)}, as read by arsad"]
    lines += [f".param {name}={value} ; PLACEHOLDER: no value was read" for name, value in missing.items()]
    return "\n".join([*lines, *body, *(f".model {each}" for each in models), ".op", ".end", ""]).encode()


def _annotated(
    component: Component, entry: KindEntry, element: str, pins: Mapping[str, str], lines: list[str]
) -> Iterator[str]:
    left = {pin: net for pin, net in pins.items() if not lines or pin not in pins_used(entry)}
    if left or not lines:
        shown = " ".join(f"{pin}={net}" for pin, net in left.items())
        yield "* NOT MODELLED: " + one_line(f"{component.kind} {element}, pins {shown}")
    check = f" ; CHECK: {one_line(', '.join(component.doubts))}" if component.doubts else ""
    yield from (line + check for line in lines)


def _in_series(line: str) -> tuple[str, str]:
    element, first, rest = line.split(maxsplit=2)
    added = f"Rloop_{element} {first} in_{element} 1m ; ADDED: {element} closes a loop of sources and coils"
    return added, f"{element} in_{element} {rest}"


def _element(name: str, entry: KindEntry) -> str:
    """SPICE knows an element by its first letter."""
    letter = entry.spice[0][:1] if entry.spice else ""
    return name if name[:1].upper() == letter.upper() else letter + name
