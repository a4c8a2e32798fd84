"""`arsad explain`."""

from __future__ import annotations

from pathlib import Path

from arsad.cli.terminal import say, show_account, show_steps
from arsad.errors import ArsadError
from arsad.files import write_whole
from arsad.result.brief import Briefer
from arsad.result.explain import Explainer
from arsad.result.model import Page, Point
from arsad.result.store import load
from arsad.result.why_not import why_not


def run(
    path: Path,
    name: str | None,
    at: str | None,
    only_page: int | None,
    full: bool,
    symbol: str | None,
    picture: Path | None = None,
    rule: str | None = None,
) -> None:
    if symbol is not None and at is None:
        raise ArsadError("--why-not needs a place: --at X,Y")
    if [name, at, rule].count(None) != 2:
        raise ArsadError("give either an id or item number, or --at X,Y, or --rule NAME")
    if picture is not None and (name is None or picture.suffix.lower() != ".png"):
        raise ArsadError("--picture takes a file that ends in .png, and goes with an id or an item number")
    result = load(path)
    if not (pages := [page for page in result.pages if only_page in (None, page.number)]):
        held = ", ".join(str(page.number) for page in result.pages) or "none"
        raise ArsadError(f"{path}: there is no page {only_page or 1}; it has {held}")
    told = False
    for page in pages[:1] if at else pages:
        account = Briefer(result, page).about(name) if name is not None and (picture or not full) else None
        if account and picture and not told:
            from arsad.export.picture import to_picture

            write_whole(picture, to_picture(account, page))
        if account and not full:
            if len(result.pages) > 1:
                say(f"Page {page.number}")
            show_account(account)
            told = True
            continue
        explainer = Explainer(result, page)
        if name is not None:
            steps = explainer.about(name)
        elif rule is not None:
            from arsad.authoring.why_rule import why_rule

            steps = why_rule(result, page, rule)
        elif symbol is not None:
            steps = why_not(result, page, _place(at or "", page), symbol)
        else:
            steps = explainer.at(_place(at or "", page))
        if steps and len(result.pages) > 1:
            say(f"Page {page.number}")
        show_steps(steps, full=full)
        told = told or bool(steps)
    if not told:
        raise ArsadError(
            f"{path}: no id, item number or name '{name}', and nothing was read as that; "
            "--at X,Y says why nothing was found at a place"
        )


def _place(text: str, page: Page) -> Point:
    try:
        x, y = map(float, text.split(","))
    except ValueError:
        raise ArsadError(f"--at takes two numbers, such as 120,340, not '{text}'") from None
    if not (0 <= x <= page.size[0] and 0 <= y <= page.size[1]):
        raise ArsadError(f"{text} is outside the page, which is {page.size[0]} x {page.size[1]} pixels")
    return x, y
