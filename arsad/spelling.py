"""Help with a name that is not known."""

from collections.abc import Collection
from difflib import get_close_matches

_MOST_LISTED = 40


def suggestion(name: str, known: Collection[str]) -> str:
    if close := get_close_matches(name, known, n=1):
        return f"did you mean '{close[0]}'?"
    return f"known: {', '.join(sorted(known))}" if 0 < len(known) <= _MOST_LISTED else "check its spelling"
