"""Short explanations: the reasons that decided, in a drafter's words, from the trace of a result alone."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from arsad.result import wording
from arsad.result.explain import best_first
from arsad.result.items import Item, items_of
from arsad.result.model import Component, Hypothesis, Page, Result
from arsad.result.reasons import Reason, Reasons
from arsad.result.wording import sentence, with_article

MOST_LINES, MOST_WORDS = 12, 170
_MOST_JOINS = 2
_TOLD_BRIEFLY = (
    "callout",
    "row",
    "leader",
    "relation",
    "finding",
    "step",
    "title_field",
    "mark",
    "component",
    "node",
)


@dataclass(frozen=True)
class Line:
    label: str
    text: str
    reason: Reason | None = None
    where: str = ""  # file:line, where that is not the reason's
    about: str = ""  # the id of what it explains

    @property
    def words(self) -> str:
        because = "What decided: " * self.reason.decided + self.reason.text if self.reason else ""
        return f"{self.text} {because}".strip()

    @property
    def source(self) -> str:
        return (self.where or (self.reason.where if self.reason else "")).removeprefix("knowledge/")


@dataclass
class Account:
    headline: str
    lines: list[Line] = field(default_factory=list)
    winners: list[Hypothesis] = field(default_factory=list)  # for a picture
    rivals: list[Hypothesis] = field(default_factory=list)
    number: str = ""  # of the item whose region is shown

    def word_count(self) -> int:
        return len(
            " ".join([self.headline, *(f"{e.label} {e.words} {e.source}" for e in self.lines)]).split()
        )


class Briefer:
    """Answers questions about one page."""

    def __init__(self, result: Result, page: Page) -> None:
        self._result, self._page, self._reasons = result, page, Reasons(result, page)
        self._items = {item.number.lower(): item for item in items_of(page)}

    def about(self, name: str) -> Account | None:
        """An item number, a component's or a net's name, or an id."""
        page, number = self._page, name.lower().lstrip("0") or "0"
        for component in page.components:
            if name in (component.id, component.name):
                return _shortened(self._component(component))
        name = next((net.id for net in page.nets if net.name == name), name)
        if hypothesis := self._reasons.by_id.get(name):
            own = self._items.get(str(hypothesis.facts.get("number")).lower())
            if own and hypothesis.kind in ("callout", "row", "part") and hypothesis.status != "rejected":
                return _shortened(self._item(own))
            return _shortened(self._anything(hypothesis)) if hypothesis.kind in _TOLD_BRIEFLY else None
        account = (
            self._item(self._items[number])
            if number in self._items
            else Account(f"No item {name} was found.", self._missed(number))
        )
        account.winners = account.winners or self._seen(number)[:1]
        return _shortened(account) if account.lines else None

    def _item(self, item: Item) -> Account:
        reasons, known = self._reasons, item.kind not in ("", "other")
        name = f' "{item.name}"' if item.name else ""
        what = (
            with_article(item.kind)
            if known
            else "no standard part"
            if item.part
            else "listed"
            if item.row
            else "called out"
        )
        account = Account(f"Item {item.number}{name} is {what}.", number=item.number)
        for callout in [each for each in item.callouts if each.id in reasons.by_id][:1]:
            self._callout(account, item, reasons.by_id[callout.id], [each.id for each in callout.leaders])
        if not item.callouts:
            account.lines += self._missed(item.number.lower()) or [
                Line("Number", "Nothing on the drawing was read as this number.")
            ]
            account.rivals += self._seen(item.number.lower())[:1]
        if item.part:
            self._region(account, item.part.id)
            self._kind(account, item)
        own = [
            each
            for each in self._page.relations
            if item.number in (each.from_, each.to) and each.id in reasons.by_id
        ]
        joins = sorted(
            (each for each in own if each.graph != "CG"),
            key=lambda e: (e.graph != "RG", bool(e.doubts), -e.grade),
        )
        for place, relation in enumerate(joins[:_MOST_JOINS]):
            only_so = sum(each.says == relation.says for each in reasons.having("relation")) == 1
            reason = reasons.origin(reasons.by_id[relation.id], decided=only_so and relation.graph == "RG")
            reason = None if place and account.lines[-1].reason == reason else reason
            account.lines.append(
                Line("" if place else "Joins", sentence(relation.says), reason, about=relation.id)
            )
        if not joins and (touched := [each for each in own if each.graph == "CG"]):
            others = [str(each.to if each.from_ == item.number else each.from_) for each in touched]
            where = reasons.origin(reasons.by_id[touched[0].id])
            text = f"Touches item{'s' * (len(others) > 1)} {wording.listed(others)}."
            account.lines.append(Line("Joins", text, where=where.where if where else ""))
        account.lines += [
            Line("Finding", each.message) for each in self._page.findings if each.number == item.number
        ][:1]
        account.lines += [Line("Check", sentence(item.doubts))] * bool(item.doubts)
        return account

    def _callout(self, account: Account, item: Item, callout: Hypothesis, leaders: list[str]) -> None:
        reasons = self._reasons
        reading = reasons.linked(callout, "reading")
        how = {"correction": ", as corrected", "pdf": ", in the PDF's own text"}.get(
            str(reading and reading.facts.get("by")), ""
        )
        text = f'"{item.number}" {wording.mounted(reasons.linked(callout, "mount"))}'.strip() + how
        listed = f", and {item.row.source or 'the list'} has its row" if item.row else ""
        self._add(account, "Number", f"{text}{listed}.", callout)
        for leader in [reasons.by_id[each] for each in leaders if each in reasons.by_id][:1]:
            self._add(account, "Leader", wording.course(leader), leader)

    def _region(self, account: Account, part: str) -> None:
        pieces = [each for each in self._reasons.having("piece", part=part) if each.status == "accepted"]
        if pointed := best_first(each for each in pieces if each.facts.get("pointed"))[:1]:
            face = self._reasons.linked(pointed[0], "face")
            further = [each for each in pieces if not each.facts.get("pointed")]
            self._add(
                account,
                "Region",
                wording.region(pointed[0], face and face.facts.get("fill"), further),
                pointed[0],
                shown=False,
            )

    def _kind(self, account: Account, item: Item) -> None:
        reasons, part = self._reasons, item.part.id if item.part else ""
        verdict = next(
            (each for each in reasons.having("verdict", part=part) if each.status == "accepted"), None
        )
        if verdict is None:
            return
        witnesses = best_first(reasons.having("identity", part=part, kind=verdict.facts.get("kind")))
        named = [each for each in witnesses if each.facts.get("by") == "name"]
        drawn = [each for each in witnesses if each not in named][:1]
        if verdict.facts.get("by") == "correction" or not witnesses:
            text = (
                "As corrected."
                if verdict.facts.get("by") == "correction"
                else "Neither its name nor its shape is that of a standard part."
            )
            origin = reasons.origin(verdict)
            account.lines.append(Line("Kind", text, where=origin.where if origin else ""))
            return
        for place, each in enumerate([*named[:1], *drawn]):
            reason = None if named else reasons.why(each)
            where = str(each.facts.get("written") or "")
            origin = reasons.origin(each) or reasons.origin(verdict)
            where = "" if reason else where or (origin.where if origin else "")
            account.lines.append(
                Line("" if place else "Kind", wording.witness(each, item.name), reason, where, each.id)
            )
        if drawn and not named and (rival := reasons.runner_up(drawn[0])) and rival.grade > 0.2:
            self._not(account, with_article(rival.facts.get("symbol") or rival.facts.get("kind")), rival)

    def _component(self, component: Component) -> Account:
        reasons = self._reasons
        called = (
            " ".join(filter(None, (component.name, component.value and f"({component.value})"))) or "This"
        )
        kind = "no known symbol" if component.kind == "unknown" else with_article(component.kind)
        account = Account(f"{called} is {kind}.")
        if own := reasons.by_id.get(component.id):
            symbol = self._result.symbols.get(component.symbol or "")
            text = (
                "As corrected."
                if own.facts.get("by") == "correction"
                else f"It is drawn as {with_article(component.symbol)} is."
                if symbol
                else "No symbol fits it."
            )
            self._add(account, "Symbol", text, own, where=f"{symbol.file}:1" if symbol else "")
            if rival := reasons.runner_up(own):
                self._not(account, with_article(rival.facts.get("kind")), rival)
        for caption in reasons.having("caption", component=component.id):
            if caption.status == "accepted":
                self._add(
                    account,
                    str(caption.facts.get("role")).capitalize(),
                    f'"{caption.facts.get("text")}" stands beside it.',
                    caption,
                )
        pins = [f"{pin} on {'ground' if net == '0' else 'net ' + net}" for pin, net in component.pins.items()]
        account.lines += [Line("Pins", sentence(wording.listed(pins)))] * bool(pins)
        account.lines += [Line("Check", sentence("; ".join(component.doubts)))] * bool(component.doubts)
        return account

    def _anything(self, hypothesis: Hypothesis) -> Account:
        """A relation, a finding, a step, a field, or a reading that lost."""
        reasons, lost = self._reasons, hypothesis.status == "rejected"
        account = Account(
            ("Not so: " + hypothesis.says + ".") if lost else sentence(hypothesis.says), winners=[hypothesis]
        )
        if lost:
            self._not(account, "taken", hypothesis)
        elif reason := reasons.origin(
            reasons.linked(hypothesis, "reason") or hypothesis, decided=hypothesis.kind == "finding"
        ) or reasons.why(hypothesis):
            account.lines.append(Line("Why", "", reason, about=hypothesis.id))
        grounds = [reasons.by_id[each] for each in hypothesis.rests_on if each in reasons.by_id]
        for place, ground in enumerate(
            [each for each in grounds if each.kind not in ("part", "bare_list")][:4]
        ):
            origin = reasons.origin(ground) or reasons.why(ground)
            account.lines.append(
                Line("" if place else "Seen", sentence(ground.says), where=origin.where if origin else "")
            )
            account.winners.append(ground)
        number = str(hypothesis.facts.get("number") or "").lower()
        if (
            hypothesis.kind == "finding"
            and number
            and not (number in self._items and self._items[number].callouts)
        ):
            account.lines += self._missed(number)
            account.rivals += self._seen(number)[:1]
        doubts = [
            each.says for each in reasons.having("doubt", about=hypothesis.id) if each.status != "rejected"
        ]
        account.lines += [Line("Check", sentence("; ".join(doubts)))] * bool(doubts)
        return account

    def _seen(self, number: str) -> list[Hypothesis]:
        """What was read as a number that is no item, the nearest miss first."""
        for kind in ("callout", "reading"):
            own = [
                each for each in self._reasons.having(kind) if str(each.facts.get("number")).lower() == number
            ]
            if lost := best_first(each for each in own if each.status != "accepted"):
                return lost
        return []

    def _missed(self, number: str) -> list[Line]:
        lines, places = list[Line](), set[str]()
        for each in self._seen(number):
            place = _quarter(each, self._page)
            if place not in places and len(places) < 3:
                reason, winner = self._reasons.why_lost(each)
                instead = (
                    f", but was read as {winner.facts['number']}"
                    if winner and winner.facts.get("number")
                    else ", but was not taken for an item number"
                )
                lines.append(
                    Line(
                        "" if places else "Seen",
                        f'Something like "{number}" stands {place}{instead}.',
                        reason,
                        about=each.id,
                    )
                )
                places.add(place)
        return lines

    def _add(
        self,
        account: Account,
        label: str,
        text: str,
        winner: Hypothesis,
        *,
        where: str = "",
        shown: bool = True,
    ) -> None:
        reason = self._reasons.why(winner)
        firings, rival = self._page.trace.firings, self._reasons.runner_up(winner)
        if not reason and not where and winner.firing is not None and 0 <= winner.firing < len(firings):
            seen = self._reasons.rule(
                firings[winner.firing].rule
            )  # no rule weighed it; this one had it looked for
            where = seen.where if seen else ""
        account.lines.append(Line(label, text, reason, "" if reason else where, winner.id))
        account.winners += [winner] * shown
        account.rivals += [rival] if rival and rival.grade > 0.1 else []

    def _not(self, account: Account, what: str, rival: Hypothesis) -> None:
        reason, _ = self._reasons.why_lost(rival)
        text = f"Not {what}." if reason else f"Not {what}, which fits less well."
        account.lines.append(
            Line(
                "",
                text.replace("Not no standard part", "Not a mere casting or plate"),
                reason and replace(reason, decided=False),
            )
        )


def _quarter(hypothesis: Hypothesis, page: Page) -> str:
    x0, y0, x1, y1 = hypothesis.box or (0, 0, 0, 0)
    down, across = (
        min(max(int(1.5 * (a + b) / side), 0), 2)
        for a, b, side in ((y0, y1, page.size[1]), (x0, x1, page.size[0]))
    )
    words = f"{('top', '', 'bottom')[down]} {('left', '', 'right')[across]}".strip()
    return f"at the {words}" if words else "in the middle"


def _shortened(account: Account) -> Account:
    """Reasons that did not decide go first, the last line's first; their file and line stay."""
    account.lines = account.lines[: MOST_LINES - 1]
    for decided in (False, True):
        for place, line in reversed(list(enumerate(account.lines))):
            if (
                account.word_count() > MOST_WORDS
                and line.text
                and line.reason
                and line.reason.decided == decided
            ):
                account.lines[place] = replace(line, reason=None, where=line.where or line.reason.where)
    while account.word_count() > MOST_WORDS and account.lines:
        longest = max(range(len(account.lines)), key=lambda place: len(account.lines[place].text.split()))
        if len(words := account.lines[longest].text.split()) < 4:
            break
        account.lines[longest] = replace(
            account.lines[longest], text=" ".join(words[: len(words) // 2]) + "…"
        )
    return account
