"""Symbol files become symbols. A fault is reported with its file, line and column."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import lru_cache
from pathlib import PurePosixPath

import numpy as np

from arsad.engine.language.yaml_file import Place, YamlFile
from arsad.packs.file_format import FormEntry, validate
from arsad.spelling import suggestion
from arsad.symbols.algebra import MEASURES, SymbolError, constraint, parse
from arsad.symbols.model import Case, Example, Form, Label, Stroke, Symbol
from arsad.symbols.shapes import areas_of, pin_of, strokes_of, tip_of, with_mirror_images

_MAX_STROKES = 300
_USUAL_SIZE, _MAX_SIZE = "2 from 0.6 to 8", 100
_MAX_FORMS, _MAX_LENGTHS, _MAX_USES = 40, 24, 20


def build_symbols(files: Mapping[str, tuple[YamlFile, str]]) -> dict[str, Symbol]:
    """`files` gives for each name its file, and the path to show for that."""
    built: dict[str, Symbol] = {}
    begun: set[str] = set()

    def first_form(name: str) -> Form:
        if name not in files:
            raise LookupError(f"no symbol '{name}'; {suggestion(name, files)}")
        if name not in built:
            if name in begun:
                raise LookupError(f"symbol '{name}' uses itself")
            if len(begun) - len(built) > _MAX_USES:
                raise LookupError(f"symbols use one another more than {_MAX_USES} deep")
            begun.add(name)
            built[name] = _standing_alone(*files[name]) or _symbol(*files[name], first_form)
        return built[name].forms[0]

    for name in files:
        first_form(name)
    return built


@lru_cache(maxsize=512)
def _standing_alone(file: YamlFile, shown: str) -> Symbol | None:
    """None if it uses another. An unchanged file stays the same symbol, whose examples are drawn once."""
    entry = validate(file)
    strokes = [text for form in (entry, *entry.forms.values()) for text in form.strokes.values()]
    return (
        None if any(text.lstrip().startswith("use") for text in strokes) else _symbol(file, shown, _no_other)
    )


def _no_other(name: str) -> Form:
    raise LookupError(f"no symbol '{name}'")


@contextmanager
def _at(file: YamlFile, *place: str | int) -> Iterator[None]:
    try:
        yield
    except SymbolError as error:
        raise file.error(place, str(error), error.column) from None


def _symbol(file: YamlFile, shown: str, lookup: Callable[[str], Form]) -> Symbol:
    entry = validate(file)
    if len(entry.forms) > _MAX_FORMS:
        raise file.error(("forms",), f"a symbol may have at most {_MAX_FORMS} forms")
    for key in ("kind", "description"):
        if not getattr(entry, key):
            raise file.error(("symbol",), f"a symbol needs '{key}'")
    written: dict[str, FormEntry] = {}
    for name, form in entry.forms.items():
        written[name] = _inherited(form, written, file, ("forms", name))
    forms = tuple(_form(name, form, file, ("forms", name), lookup) for name, form in written.items())
    forms = forms or (_form("", _inherited(entry, {}, file, ()), file, (), lookup),)
    if len({bool(form.pins) for form in forms}) > 1:
        raise file.error(("forms",), "either every form has 'pins', or none")
    names, cases = [form.name for form in forms], []
    for index, case in enumerate(entry.must_match):
        if case.form and case.form not in names:
            raise file.error(("must_match", index), f"no form '{case.form}'; {suggestion(case.form, names)}")
        number = names.index(case.form) if case.form else 0
        if unknown := case.lengths.keys() - set(forms[number].lengths):
            raise file.error(("must_match", index), f"no length '{min(unknown)}'")
        cases.append(Case(number, tuple(case.lengths.items()), case.turn, case.mirrored, case.scale))
    description = " ".join(entry.description.split())
    others, examples = tuple(entry.must_not_match), tuple(_examples(file))
    return Symbol(entry.symbol, entry.kind, description, shown, forms, tuple(cases), others, examples)


def _examples(file: YamlFile) -> Iterator[Example]:
    for key in ("examples", "counter_examples"):
        for index, example in enumerate(getattr(validate(file), key)):
            path = PurePosixPath(example.picture.replace("\\", "/"))
            if path.is_absolute() or ".." in path.parts or ":" in example.picture:
                raise file.error((key, index), "a picture must lie beside this file, or in a folder there")
            yield Example(file.path.parent / path, example.box, key == "examples")


def _inherited(form: FormEntry, earlier: Mapping[str, FormEntry], file: YamlFile, place: Place) -> FormEntry:
    """A form that is `like` an earlier one has its entries too, but for those that it sets to `none`."""
    if not form.like:
        return form
    if form.like not in earlier:
        raise file.error((*place, "like"), f"no earlier form '{form.like}'; {suggestion(form.like, earlier)}")
    changes = {key: getattr(form, key) for key in form.model_fields_set}
    for key in ("lengths", "strokes", "areas", "pins"):
        merged = getattr(earlier[form.like], key) | getattr(form, key)
        changes[key] = {name: text for name, text in merged.items() if text != "none"}
    return earlier[form.like].model_copy(update=changes)


def _form(name: str, entry: FormEntry, file: YamlFile, place: Place, lookup: Callable[[str], Form]) -> Form:
    is_mark = validate(file).mark
    if not entry.strokes or not (entry.areas or entry.pins or is_mark):
        raise file.error(
            place or ("symbol",),
            "a symbol needs 'strokes', and 'areas' for a leader to point at or 'pins' for wires, "
            "or else 'mark: true'",
        )
    if stray := [
        e for e in (("areas", "pins") if is_mark else ("size", "slanted", "tip")) if getattr(entry, e)
    ]:
        raise file.error(
            (*place, stray[0]), f"'{stray[0]}' is " + ("not for a mark" if is_mark else "for 'mark: true'")
        )
    lengths, ranges = list(entry.lengths) or ["unit"], list[list[float]]()
    if len(lengths) > _MAX_LENGTHS:
        raise file.error((*place, "lengths"), f"a form may have at most {_MAX_LENGTHS} lengths")
    for length in lengths:
        with _at(file, *place, "lengths", length):
            ranges.append(_range(length, entry.lengths.get(length, "1"), first=not ranges))
    usual, least, most = np.array(ranges).T
    drawn, areas, constraints = list[Stroke | Label](), [], []
    for key, text in entry.strokes.items():
        with _at(file, *place, "strokes", key):
            drawn += strokes_of(key, text, lengths, lookup)
            if len(drawn) > _MAX_STROKES:
                raise SymbolError(f"a symbol may have at most {_MAX_STROKES} strokes")
    for key, text in entry.areas.items():
        with _at(file, *place, "areas", key):
            areas += areas_of(key, text, lengths)
            if not np.ptp(areas[-1].points @ usual, axis=0).all():
                raise SymbolError("expected an area with both width and height")
    pins = []
    for key, text in entry.pins.items():
        with _at(file, *place, "pins", key):
            pins.append(pin_of(key, text, lengths))
    strokes = [each for each in drawn if isinstance(each, Stroke)]
    if all(stroke.optional or stroke.look == "through" for stroke in strokes):
        raise file.error((*place, "strokes"), "at least one stroke must be neither optional nor through")
    if not np.ptp(
        np.concatenate(
            [each.points @ usual for each in strokes if not each.optional and each.look != "through"]
        ),
        axis=0,
    ).any():
        raise file.error((*place, "strokes"), "the strokes have no length")
    if not pins and not is_mark and all(area.optional for area in areas):
        raise file.error((*place, "areas"), "at least one area must not be optional")
    for index, text in enumerate(entry.where):
        with _at(file, *place, "where", index):
            constraints.append(constraint(text, lengths, strokes))
    with _at(file, *place, "size"):
        size = _range("size", entry.size or _USUAL_SIZE, first=False) if is_mark else []
        if size and not 0 < size[1] <= size[2] <= _MAX_SIZE:
            raise SymbolError(f"expected a size above 0 and up to {_MAX_SIZE} text heights")
    with _at(file, *place, "tip"):
        tip = tip_of(entry.tip, lengths) if entry.tip else None
    mirror = entry.symmetry == "mirror"
    return Form(
        name=name,
        lengths=tuple(lengths),
        usual=usual,
        least=least,
        most=most,
        symmetry=entry.symmetry,
        strokes=with_mirror_images(strokes, usual) if mirror else tuple(strokes),
        areas=with_mirror_images(areas, usual) if mirror else tuple(areas),
        labels=tuple(each for each in drawn if isinstance(each, Label)),
        constraints=tuple(constraints),
        trust=entry.trust,
        give=entry.give,
        pins=tuple(pins),
        size=(size[0], *(size[1:] if size[1] < size[2] else (size[0] / 2, size[0] * 2))) if size else (),
        slanted=entry.slanted,
        tip=tip,
    )


def _range(name: str, text: str, *, first: bool) -> list[float]:
    numbers = [float(token) for token in parse(text, "length").children]
    usual, least, most = numbers if len(numbers) == 3 else numbers * 3
    if name in MEASURES:
        raise SymbolError(f"'{name}' is measured on the sheet; give the length another name")
    if first and numbers != [1]:
        raise SymbolError("expected 1: the first length is the unit of the others")
    if not least <= usual <= most:
        raise SymbolError("expected the usual value to lie between the two limits")
    return [usual, least, most]
