"""`arsad recognize --profile`: where the time went."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping

from arsad.cli.terminal import say
from arsad.packs.knowledge import Knowledge

_SHOWN = 15  # of the built-in ones; a user's own rules are all shown


def show_profile(sheets: Iterable[Mapping[tuple[str, str], float]], knowledge: Knowledge) -> None:
    seconds = Counter[tuple[str, str]]()
    for each in sheets:
        seconds.update(each)
    if not seconds:
        say("No sheet was read, so nothing was timed.")
        return
    sources = [(name, spent) for (what, name), spent in seconds.most_common() if what == "source"]
    say(" Seconds  Source", "bold")
    for name, spent in sources[:_SHOWN]:
        say(f"{spent:8.3f}  {name}")

    def own_time(name: str) -> tuple[float, float]:
        return seconds["matching", name], seconds["rule", name] - seconds["running", name]

    rules = sorted(knowledge.rules, key=lambda rule: -sum(own_time(rule.name)))
    own = knowledge.own_rules
    say("Matching   Firing  Sources  Rule", "bold")
    for place, rule in enumerate(rules):
        if place < _SHOWN or rule.name in own:
            times = " ".join(f"{each:8.3f}" for each in (*own_time(rule.name), seconds["running", rule.name]))
            say(f"{times}  {rule.name} ({rule.file}:{rule.line})")
    in_rules = sum(sum(own_time(rule.name)) for rule in rules)
    say(f"All sources took {sum(spent for _, spent in sources):.1f} s, and all rules {in_rules:.1f} s.")
