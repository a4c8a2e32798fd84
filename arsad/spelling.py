"""Help with a name that is not known."""

import unicodedata
from collections.abc import Collection
from difflib import get_close_matches
from functools import lru_cache

_MOST_LISTED = 40


def suggestion(name: str, known: Collection[str]) -> str:
    if close := get_close_matches(name, known, n=1):
        return f"did you mean '{close[0]}'?"
    return f"known: {', '.join(sorted(known))}" if 0 < len(known) <= _MOST_LISTED else "check its spelling"


@lru_cache(maxsize=4096)
def folded(name: str) -> str:
    """Without case, accents, spaces and punctuation."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", name).casefold()))
