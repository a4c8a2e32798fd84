"""What must be in place before what, in a generated machine: as a fitter would tell from its true joints."""

import networkx as nx
import numpy as np

from arsad.sources.assembly.relations.ways_in import obstacles

_SHUT_IN = "seal", "spring", "ball", "bearing"
_HELD_OTHERWISE = "screw", "stud", "nut", "pin", "key", "retaining-ring"
_GIVES_WAY = "stud", "key", "seal", "spring"
_FASTENERS = "screw", "nut", "pin"


def precedences(scene, owners, numbers, touching, cut):
    """Pairs of item numbers, with all that follows from them through parts that have none.

    `touching` are the pairs of parts' indices that share an outline, and `cut` is `owners` where a section
    shows them.
    """
    parts, needs = scene.parts, nx.DiGraph()
    areas = np.bincount(owners[owners >= 0], minlength=len(parts)) * [each.kind == "other" for each in parts]
    housing = parts[int(areas.argmax())]
    joined = {(parts[a], parts[b]) for a, b in touching} | {
        (a, b) for verb, a, b in scene.relations if verb != "coaxial"
    }
    covers = {b for verb, _, b in scene.relations if verb == "fastens"}
    covers |= {a for verb, a, b in scene.relations if verb == "thread-engaged" and b is housing}
    covers = {each for each in covers if each.kind == "other" and each is not housing}
    for a, b in sorted(joined | {(b, a) for a, b in joined}, key=lambda pair: list(map(parts.index, pair))):
        circular = needs.has_node(a) and needs.has_node(b) and nx.has_path(needs, b, a)
        shut_in = a.kind in _SHUT_IN and b in covers and not joined.isdisjoint({(a, housing), (housing, a)})
        if (
            a is not b
            and b is not housing
            and not circular
            and (a is housing or shut_in or _comes_first(scene, a, b))
        ):
            needs.add_edge(a, b)
    for inner, outer, _ in obstacles(cut.astype(np.int16), parts.index(housing)):
        a, b = parts[inner], parts[outer]
        circular = needs.has_node(a) and needs.has_node(b) and nx.has_path(needs, b, a)
        if a.kind not in _HELD_OTHERWISE and b.kind not in _GIVES_WAY and not circular:
            needs.add_edge(a, b)
    number_of = {parts[index]: number for index, number in numbers.items()}
    return sorted(
        [number_of[a], number_of[b]]
        for a, b in nx.transitive_closure_dag(needs).edges
        if {a, b} <= number_of.keys()
    )


def _comes_first(scene, a, b):
    if "stud" in (a.kind, b.kind) and b.kind != "nut":
        return a.kind != "nut" and (
            ("thread-engaged", b, a) in scene.relations or ("passes-through", a, b) in scene.relations
        )
    return {
        "screw": a.kind not in _FASTENERS,
        "pin": a.kind not in _FASTENERS,
        "nut": a.kind not in ("nut", "pin"),
        "washer": a.kind in ("other", "gear", "bearing", "bush", "shaft"),
        "retaining-ring": a.kind in ("shaft", "bearing", "gear", "bush", "washer", "seal"),
        "key": a.kind == "shaft",
    }.get(b.kind, a.kind == "key" and b.kind in ("gear", "other"))
