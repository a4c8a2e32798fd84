"""Writes a symbol from one example, and refines it with more examples and with counter-examples."""

from __future__ import annotations

import hashlib
import io
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from PIL import Image

from arsad.authoring.acquire import best_circuit_form
from arsad.authoring.cases import run_cases, sight_drawn
from arsad.authoring.dimensions import mark_form, part_form, rounded
from arsad.authoring.distinguish import make_telling, telling_strokes, what_was_kept
from arsad.authoring.document import Document, checked_name, inline
from arsad.authoring.judge import GOOD_FIT, Judge, Sighting, on_ink
from arsad.authoring.trace_mark import trace_mark
from arsad.authoring.trace_part import trace_part
from arsad.engine.language.cases import Outcome
from arsad.engine.language.yaml_file import parse_yaml
from arsad.errors import ArsadError
from arsad.geometry import Box, bounds
from arsad.inputs.decode import Picture
from arsad.packs.knowledge import Knowledge, load_knowledge
from arsad.sources.registry import REPERTOIRE
from arsad.symbols.model import Case, Form, Symbol

_SMALLEST_BOX = 6  # pixels
_WELL_KNOWN = 0.85  # likeness: an example that is less like its symbol adds a form
_CONFUSING = {
    "circuit": 0.85,
    "assembly": 1.5 * GOOD_FIT,
    "mark": 1.5 * GOOD_FIT,
}  # another symbol's score on the example
_TELLING = 1.1  # by this factor a measure must differ to tell a counter-example apart
_FACES = 9, 4, 2, 1  # of a part: fewer are traced until it passes its tests
_TURNED_CASE = "must match turned by 90, mirrored, at scale 1.4"
_FAR_STRETCH, _SLACK = 3, 1.2


@dataclass(frozen=True)
class Lesson:
    picture: Picture
    source: str  # the picture's file name
    box: Box
    name: str
    domain: str
    kind: str = ""
    pins: Sequence[str] = ()
    counter: bool = False


@dataclass
class Draft:
    """A symbol file that is not saved yet, and the pictures that it names."""

    path: Path
    text: str = ""
    pictures: dict[Path, bytes] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def with_draft(folders: Sequence[Path], path: Path, text: str) -> Knowledge:
    return load_knowledge(folders, REPERTOIRE, (parse_yaml(path, text.encode()),))


def learn(lesson: Lesson, before: Draft, folders: Sequence[Path], judge: Judge) -> Draft:
    """`before` has no text if the symbol is new."""
    checked_name(lesson.name)
    lesson = replace(lesson, box=_on_page(lesson))
    for faces in _FACES[: None if lesson.domain == "assembly" and not lesson.counter else 1]:
        draft, failed = _Learner(lesson, before, folders, judge, faces).draft()
        if not failed:
            return draft
    raise ArsadError(
        f"nothing was written, as the symbol would fail its own test '{failed[0].case}': {failed[0].says}. "
        "Draw the box closely round a clearer example, or write the symbol with 'arsad symbols new'"
    )


class _Learner:
    def __init__(
        self, lesson: Lesson, before: Draft, folders: Sequence[Path], judge: Judge, faces: int
    ) -> None:
        self._lesson, self._folders, self._judge, self._faces = lesson, folders, judge, faces
        self._before = before
        self._is_new = not before.text
        if not self._is_new:
            with_draft(folders, before.path, before.text).symbol(lesson.name)
        self._document = Document(before.text or "version: 1")
        self._draft = Draft(before.path, pictures=dict(before.pictures))

    def draft(self) -> tuple[Draft, list[Outcome]]:
        """And the tests that the lesson has made it fail."""
        lesson = self._lesson
        if self._is_new and lesson.counter:
            raise ArsadError(f"a counter-example refines a symbol, and this folder has no '{lesson.name}'")
        if not self._is_new and self._known()[1].domain != lesson.domain:
            raise ArsadError(f"'{lesson.name}' is no symbol of the domain '{lesson.domain}'")
        (self._begin if self._is_new else self._exclude if lesson.counter else self._include)()
        failed = self._failed(self._document.text)
        if self._is_new and [each.case for each in failed] == [_TURNED_CASE]:
            del self._document.data["must_match"][1]
            self._draft.warnings.append(
                f"It may be missed when it is turned and enlarged: {failed.pop().says}."
            )
        elif failed and not self._is_new:
            already = {each.case for each in self._failed(self._before.text)}
            self._draft.warnings += [
                f"Its test '{e.case}' still fails: {e.says}." for e in failed if e.case in already
            ]
            failed = [each for each in failed if each.case not in already]
        self._draft.text = self._document.text
        return self._draft, failed

    def _failed(self, text: str) -> list[Outcome]:
        knowledge = with_draft(self._folders, self._draft.path, text)
        outcomes = run_cases(knowledge, knowledge.symbol(self._lesson.name), self._judge)
        return [each for each in outcomes if not each.passed]

    def _add_form(self, pins: Sequence[str]) -> str:
        name, telling = self._document.add_form(self._traced(pins)), {}
        knowledge, symbol = self._known()
        if symbol.domain == "assembly" and (seen := self._sight()).found:
            telling = telling_strokes(knowledge, symbol, symbol.forms[-1], seen)
            make_telling(self._document.form(name), set().union(*telling.values()))
        if symbol.domain == "mark" and (seen := self._sight()).form and not seen.found:
            self._document.form(name)["trust"] = 1  # its example has much other ink about it
        self._draft.notes.append(what_was_kept(symbol.forms[-1], telling))
        return name

    def _known(self) -> tuple[Knowledge, Symbol]:
        knowledge = with_draft(self._folders, self._draft.path, self._document.text)
        return knowledge, knowledge.symbol(self._lesson.name)

    def _sight(self) -> Sighting:
        return self._judge.sight(*self._known(), self._lesson.picture, self._lesson.box)

    def _begin(self) -> None:
        lesson, data = self._lesson, self._document.data
        if replaced := load_knowledge(self._folders, REPERTOIRE).every_symbol.get(lesson.name):
            self._draft.warnings.append(f"It takes the place of {replaced.file}.")
        data["symbol"], data["kind"] = (
            lesson.name,
            lesson.kind or (replaced.kind if replaced else lesson.name),
        )
        data.update({"mark": True} if lesson.domain == "mark" else {})
        data["description"] = f"Learned from {_printable(lesson.source)}."
        self._add_form(lesson.pins)
        data["must_match"] = [inline({}), inline({"turn": 90, "mirrored": True, "scale": 1.4})]
        self._keep_example("examples")
        self._warn_of_look_alikes()

    def _traced(self, pins: Sequence[str]) -> dict[str, Any]:
        lesson = self._lesson
        if lesson.domain == "circuit":
            form, box = best_circuit_form(lesson.picture.grey, lesson.box, pins)
            self._lesson = replace(lesson, box=box)
            return form
        if (work := self._judge.assembly(load_knowledge(self._folders, REPERTOIRE), lesson.picture)) is None:
            raise ArsadError("the page is blank")
        if lesson.domain == "mark":
            return mark_form(trace_mark(work, on_ink(work, lesson.box)), work.scale.text_height)
        return part_form(trace_part(work, on_ink(work, lesson.box), self._faces))

    def _keep_example(self, key: str) -> None:
        """The whole page is kept, since a symbol is read with the help of all that is round it."""
        picture = self._lesson.picture
        stem = re.sub(r"[^\w-]+", "-", Path(self._lesson.source).stem)[:40]
        name = f"examples/{stem}-{hashlib.sha256(picture.grey.tobytes()).hexdigest()[:8]}.png"
        Image.fromarray(picture.grey).save(png := io.BytesIO(), "PNG")
        self._draft.pictures[self._draft.path.parent / name] = png.getvalue()
        self._judge.pictures[self._draft.path.parent / name] = picture
        self._document.append(key, inline({"picture": name, "box": [round(v) for v in self._lesson.box]}))

    def _warn_of_look_alikes(self) -> None:
        knowledge, symbol = self._known()
        scores = self._sight().scores or sight_drawn(knowledge, symbol, symbol, Case()).scores
        others = sorted((name for name in scores if name != symbol.name), key=lambda name: -scores[name])
        apart = []
        for name in (name for name in others[:3] if scores[name] > 0):
            taken = sight_drawn(knowledge, symbol, knowledge.symbol(name), Case()).found
            if taken or scores[name] >= _CONFUSING[symbol.domain]:
                how = (
                    f"a drawing of {name} is read as it"
                    if taken
                    else f"that scores {scores[name]:.2f} on the example"
                )
                self._draft.warnings.append(f"It may be confused with {name}: {how}.")
            else:
                apart.append(name)
        if apart:
            data = self._document.data
            data.insert(list(data).index("must_match") + 1, "must_not_match", inline(apart[:2]))

    def _include(self) -> None:
        symbol, seen = self._known()[1], self._sight()
        if seen.found and (symbol.domain != "circuit" or seen.scores[symbol.name] >= _WELL_KNOWN):
            self._draft.notes.append("It already matches this example, which is kept as a test.")
        elif symbol.domain != "circuit" and (widened := self._widen()):
            self._draft.notes.append(f"The range of {' and '.join(widened)} now takes in this example.")
        else:
            first = symbol.forms[0].pins
            pins = self._lesson.pins or [pin.name for pin in first if pin.count == (1, 1)]
            name = self._add_form(pins)
            self._draft.notes.append(f"This example is drawn differently, so it is added as {name}.")
        self._keep_example("examples")

    def _widen(self) -> list[str]:
        """Stretches a form's lengths to the example, if that alone makes it match."""
        (knowledge, symbol), before = self._known(), self._document.text
        stretchy = tuple(_stretchy(form) for form in symbol.forms)
        seen = self._judge.sight(
            knowledge, replace(symbol, forms=stretchy), self._lesson.picture, self._lesson.box
        )
        if not seen.found:
            return []
        form, widened = next(each for each in symbol.forms if each.name == seen.form), []
        for name, usual, least, most in zip(form.lengths, form.usual, form.least, form.most, strict=True):
            ratio = seen.measures[name] / seen.measures[form.lengths[0]]
            if not least <= ratio <= most:
                low, high = (rounded(v) for v in (min(least, ratio / _SLACK), max(most, ratio * _SLACK)))
                self._document.form(form.name).setdefault("lengths", {})[name] = (
                    f"{usual:g} from {low} to {high}"
                )
                widened.append(name)
        if widened and self._sight().found:
            return widened
        self._document = Document(before)
        return []

    def _exclude(self) -> None:
        added = []
        for _ in self._known()[1].forms:
            if not (seen := self._sight()).found:
                break
            added.append(self._telling_constraint(seen))
            self._document.append("where", added[-1], self._document.form(seen.form))
            if self._lesson.domain == "circuit" and len(seen.scores) > 1:
                self._document.append(
                    "must_not_match", next(n for n in seen.scores if n != self._lesson.name)
                )
        said = f"It now requires {' and '.join(added)}." if added else "It does not match there."
        self._draft.notes.append(said + " The counter-example is kept as a test.")
        self._keep_example("counter_examples")

    def _telling_constraint(self, counter: Sighting) -> str:
        """On the measure in which the counter-example differs most from all the examples."""
        knowledge, symbol = self._known()
        form = next(each for each in symbol.forms if each.name == counter.form)
        sightings = [
            self._judge.sight(knowledge, symbol, self._judge.picture(example.picture), example.box)
            for example in symbol.examples
            if example.wanted and (example.picture in self._judge.pictures or example.picture.exists())
        ]
        wanted = [seen.measures for seen in sightings if seen.found and seen.form == form.name]
        wanted = wanted or [
            dict(zip(form.lengths, form.usual, strict=True)) | {"found": 0.9, "explained": 0.9}
        ]
        unit, options = form.lengths[0], []
        for name, of in (
            *((n, unit) for n in form.lengths[1:]),
            (unit, "view"),
            ("found", ""),
            ("explained", ""),
        ):
            odd, *usual = (
                m.get(name, math.nan) / m.get(of, math.nan if of else 1) for m in (counter.measures, *wanted)
            )
            for relation, edge in ((">", min(usual)), ("<", max(usual)))[: 2 if of else 1]:
                gap = edge / max(odd, 1e-3) if relation == ">" else odd / max(edge, 1e-3)
                if gap > _TELLING:
                    options.append(
                        (gap, f"{name} {relation} {rounded((odd + edge) / 2)}" + f" * {of}" * bool(of))
                    )
        if not options:
            raise ArsadError(
                "no measure tells this counter-example from the examples, so nothing was changed"
            )
        return max(options)[1]


def _stretchy(form: Form) -> Form:
    stretch = 1 + (_FAR_STRETCH - 1) * (form.most > form.least)
    return replace(form, least=form.least / stretch, most=form.most * stretch)


def _on_page(lesson: Lesson) -> Box:
    height, width = lesson.picture.grey.shape
    x0, y0, x1, y1 = bounds([lesson.box[:2], lesson.box[2:]])
    box = max(x0, 0), max(y0, 0), min(x1, width), min(y1, height)
    if not all(map(math.isfinite, lesson.box)) or min(box[2] - box[0], box[3] - box[1]) < _SMALLEST_BOX:
        raise ArsadError(
            f"the box must take in {_SMALLEST_BOX} pixels each way of the {width} x {height} page"
        )
    return box


def _printable(name: str) -> str:
    return "".join(letter if letter.isprintable() else "?" for letter in name)
