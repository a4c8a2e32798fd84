"""A drafter's words for what a hypothesis says of a leader, a region or a kind."""

from __future__ import annotations

import re
from collections.abc import Sequence

from arsad.result.model import Hypothesis

_ENDS = {
    "dot": "in a dot",
    "ring": "in a ring",
    "arrow": "in an arrowhead",
    "bare": "with no dot or arrowhead",
}
_AT_THE_TIP = {
    "dot": "in which its leader ends",
    "beyond": "beyond its leader's tip",
    "before": "at whose far edge its leader ends",
}
_FURTHER = {
    "mirror": "its mirror image",
    "half": "its other half",
    "hatch": "faces filled alike",
    "copy": "faces that repeat it",
    "step": "the steps next to it",
    "behind": "what follows along its axis",
    "seam": "what goes on from it",
    "break": "what lies across a break line",
    "symbol": "the rest of its symbol",
    "feature": "its races, rollers or teeth",
}
_MOUNTS = {"balloon": "in a balloon", "shelf": "on a shelf", "bare": "standing free"}


def sentence(text: str) -> str:
    text = text.strip()
    return text[:1].upper() + text[1:] + "." * (not text.endswith((".", "?", "!")))


def with_article(name: object) -> str:
    words = str(name).replace("-", " ").replace("o ring", "O-ring")
    return (
        "no standard part"
        if words == "other"
        else ("an " if re.match("[aeiouO]|npn|nmos", words) else "a ") + words
    )


def listed(names: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(names[:-1]), *names[-1:])))


def mounted(mount: Hypothesis | None) -> str:
    if mount and mount.facts.get("underlined"):
        return "underlined"
    return _MOUNTS.get(str(mount.facts.get("style")), "") if mount else ""


def course(leader: Hypothesis) -> str:
    if leader.facts.get("corrected") or len(leader.path) < 2:
        return "Ends where the correction says."
    (x0, y0), (x1, y1) = leader.path[0], leader.path[-1]
    across, down = "right" if x1 > x0 else "left", "down" if y1 > y0 else "up"
    way = (
        down
        if abs(x1 - x0) < 0.2 * abs(y1 - y0)
        else f"to the {across}"
        if abs(y1 - y0) < 0.2 * abs(x1 - x0)
        else f"{down} to the {across}"
    )
    start = "Shared with the next number; runs" if leader.facts.get("shared") else "Runs"
    return f"{start} {way} and ends {_ENDS.get(str(leader.facts.get('end')), 'there')}."


def region(pointed: Hypothesis, fill: object, further: Sequence[Hypothesis]) -> str:
    filled = "cross-hatched" if fill == "crossed" else fill or "one"
    first = f"The {filled} face {_AT_THE_TIP.get(str(pointed.facts.get('why')), 'at its leader')}"
    more = list(dict.fromkeys(_FURTHER.get(str(each.facts.get("why")), "faces near it") for each in further))
    return first + (f", with {listed(more[:2])}." if more else ".")


def witness(identity: Hypothesis, row_name: str) -> str:
    by, what = (
        identity.facts.get("by"),
        with_article(identity.facts.get("symbol") or identity.facts.get("kind")),
    )
    if by == "name":
        return f'The list calls it "{row_name}".'
    if by == "features":
        return sentence(re.sub(r"^item \S+", "it", identity.says))
    return f"It is drawn as {what} is." if by == "shape" else f"Among its neighbours it looks like {what}."
