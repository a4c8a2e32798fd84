"""The workbench's web server. Its routes serve its own page, and are no API for other programs."""

from __future__ import annotations

import base64
import io
import mimetypes
from collections.abc import Sequence
from concurrent.futures import wait
from pathlib import Path
from typing import Any, Literal
from urllib.parse import quote

import waitress
from flask import Blueprint, Flask, Response, abort, current_app, request, send_file, send_from_directory
from pydantic import BaseModel, FiniteFloat, TypeAdapter, ValidationError
from werkzeug.exceptions import HTTPException

from arsad.authoring.check import given_by_rules
from arsad.authoring.learn import Lesson
from arsad.errors import ArsadError, OutputError
from arsad.export.formats import contents_of, formats_for
from arsad.export.to_html import ASSETS, page_html
from arsad.inputs.corrections import Correction, first_fault
from arsad.packs.knowledge import load_knowledge
from arsad.result.items import MAIN_FIELDS
from arsad.sources.registry import REPERTOIRE
from arsad.workbench import house_rules, teaching, views
from arsad.workbench.bench import Bench

_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}
_PATIENCE = 0.4  # seconds for which a question about progress waits for the end
_PAGE = "/drawings/<name>/pages/<int:number>"
routes = Blueprint("workbench", __name__)


class _Read(BaseModel):
    domain: Literal["auto", "assembly", "circuit", "lines"] = "auto"


class _Text(BaseModel):
    name: str
    text: str


class _Lesson(BaseModel):
    name: str
    box: tuple[FiniteFloat, FiniteFloat, FiniteFloat, FiniteFloat]
    counter: bool = False
    mark: bool = False
    kind: str = ""
    text: str | None = None


def open_server(folder: Path, knowledge: Sequence[Path], port: int, max_upload: int) -> Any:
    """Listening, but not yet running. `max_upload` is in megabytes."""
    app, limit = create_app(folder, knowledge, max_upload), max_upload * 10**6
    try:  # with buffers so large that nothing spills into a temporary file
        return waitress.create_server(
            app, host="127.0.0.1", port=port, threads=6, max_request_body_size=limit + 1,
            inbuf_overflow=limit + 2, outbuf_overflow=2**31,
        )  # fmt: skip
    except OSError as error:
        raise ArsadError(
            f"port {port} cannot be used ({error.strerror}); choose another with --port"
        ) from None


def create_app(folder: Path, knowledge: Sequence[Path], max_upload: int) -> Flask:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise OutputError(f"{folder}: cannot be used as a folder: {error.strerror}") from None
    load_knowledge(knowledge, REPERTOIRE)  # a fault in it is told at once
    for suffix, kind in ((".js", "text/javascript"), (".css", "text/css"), (".html", "text/html")):
        mimetypes.add_type(kind, suffix)  # the registry of Windows may say otherwise
    app = Flask(__name__)
    app.config.update(MAX_CONTENT_LENGTH=max_upload * 10**6, TRUSTED_HOSTS=["127.0.0.1", "localhost"])
    app.extensions["bench"] = Bench(folder, knowledge)
    app.register_blueprint(routes)
    return app


def _bench() -> Bench:
    return current_app.extensions["bench"]


@routes.before_app_request
def _refuse_other_sites() -> None:
    """A page of another site can make a browser send a request, but not with these headers."""
    foreign = request.headers.get("Sec-Fetch-Site", "none") not in ("none", "same-origin")
    foreign |= request.headers.get("Origin", request.host_url[:-1]) != request.host_url[:-1]
    if foreign or (request.method not in ("GET", "HEAD") and "X-Arsad" not in request.headers):
        abort(403, "only the workbench's own page may ask this")


@routes.after_app_request
def _guard(response: Response) -> Response:
    response.headers.update(_HEADERS)
    return response


@routes.app_errorhandler(ArsadError)
def _refused(error: ArsadError) -> tuple[dict[str, str], int]:
    return {"error": str(error)}, 422


@routes.app_errorhandler(ValidationError)
def _malformed(error: ValidationError) -> tuple[dict[str, str], int]:
    return {"error": first_fault(error)}, 400


@routes.app_errorhandler(HTTPException)
def _failed(error: HTTPException) -> tuple[dict[str, str], int]:
    return {"error": error.description or error.name}, error.code or 500


@routes.get("/")
def index() -> Response:
    return current_app.send_static_file("index.html")


@routes.get("/report/<any('viewer.js', 'report.css'):name>")
def shared_with_the_report(name: str) -> Response:
    return send_from_directory(ASSETS, name)


@routes.get("/folder")
def contents() -> dict[str, Any]:
    bench = _bench()
    return {
        "drawings": bench.drawings(),
        "symbols": list(bench.folder.symbols()),
        "rules": list(bench.folder.rule_files()),
        "limit": current_app.config["MAX_CONTENT_LENGTH"],
    }


@routes.post("/drawings")
def upload() -> dict[str, str]:
    return {"name": _bench().add_drawing(request.args.get("name", ""), request.get_data())}


@routes.post("/drawings/<name>/reading")
def read(name: str) -> dict[str, Any]:
    _bench().read(name, _Read.model_validate_json(request.get_data()).domain)
    return {}


@routes.get("/drawings/<name>/reading")
def progress(name: str) -> dict[str, Any]:
    reading = _bench().reading(name)
    if wait([reading.result], _PATIENCE).done:
        return {"done": True, "pages": len(reading.result.result().pages)}
    last = next((firing for board in reading.boards[-1:] for firing in board.firings[-1:]), None)
    return {"page": len(reading.boards), "rule": last.rule, "fired": last.number + 1} if last else {}


@routes.get(_PAGE)
def page(name: str, number: int) -> dict[str, Any]:
    result, work = _bench().page(name, number)
    page, known = result.pages[number - 1], work.knowledge
    symbols = [each for each in known.every_symbol.values() if each.domain == page.domain]
    return {
        "html": page_html(result, number - 1, f"/drawings/{quote(name, safe='')}/pages/{number}/picture"),
        "page": page.model_dump(mode="json"),
        "rules": {rule: about.model_dump() for rule, about in result.rules.items()},
        "review": views.review_list(page),
        "kinds": sorted({*(each.kind for each in symbols), *(each.name for each in symbols)}),
        "kindOf": {each.name: each.kind for each in symbols},
        "verbs": sorted(given_by_rules(known, "verb")),
        "fields": [*MAIN_FIELDS, *sorted(set(known.title_block.values()) - set(MAIN_FIELDS))],
        "formats": formats_for(result),
        "corrections": [
            {"says": c.says, "entry": c.model_dump(exclude_none=True)} for c in _bench().corrections(name)
        ],
    }


@routes.get(f"{_PAGE}/picture")
def picture(name: str, number: int) -> Response:
    _bench().page(name, number)
    heading, _, content = _bench().reading(name).sheets[number - 1].image.partition(";base64,")
    return send_file(io.BytesIO(base64.b64decode(content)), heading.removeprefix("data:"))


@routes.get(f"{_PAGE}/faces")
def faces(name: str, number: int) -> dict[str, Any]:
    return {"faces": views.faces_layer(_bench().page(name, number)[1])}


@routes.get(f"{_PAGE}/layers")
def layers(name: str, number: int) -> dict[str, Any]:
    _, work = _bench().page(name, number)
    return {"ink": views.ink_layer(work), "primitives": views.primitives_layer(work)}


@routes.get(f"{_PAGE}/export/<format>")
def export(name: str, number: int, format: str) -> Response:
    result, work = _bench().page(name, number)
    if format not in formats_for(result):
        raise ArsadError(f"{name} cannot be written as '{format}'")
    images = [each.image for each in _bench().reading(name).sheets if format == "html"]
    files = list(contents_of(result, images, [format], work.knowledge))
    ending, content = next((each for each in files if each[0].startswith(f"page{number}.")), files[0])
    return send_file(io.BytesIO(content), "application/octet-stream", True, f"{Path(name).stem}.{ending}")


@routes.post(f"{_PAGE}/learn")
def learn(name: str, number: int) -> dict[str, Any]:
    bench, asked = _bench(), _Lesson.model_validate_json(request.get_data())
    result, work = bench.page(name, number)
    domain = "mark" if asked.mark else result.pages[number - 1].domain
    lesson = Lesson(work.picture, name, asked.box, asked.name, domain, asked.kind, counter=asked.counter)
    return bench.start(lambda: teaching.teach(bench, lesson, asked.text)).result()


@routes.post(f"{_PAGE}/try")
def try_out(name: str, number: int) -> dict[str, Any]:
    bench, asked = _bench(), _Text.model_validate_json(request.get_data())
    bench.page(name, number)
    return bench.start(lambda: teaching.try_out(bench, name, number, asked.name, asked.text)).result()


@routes.post(f"{_PAGE}/try-rules")
def try_rules(name: str, number: int) -> dict[str, Any]:
    bench, asked = _bench(), _Text.model_validate_json(request.get_data())
    bench.page(name, number)
    return bench.start(lambda: house_rules.try_out(bench, name, number, asked.name, asked.text)).result()


@routes.get("/rules/<path:name>")
def rules(name: str) -> dict[str, str]:
    return house_rules.opened(_bench(), name)


@routes.post("/rules")
def save_rules() -> dict[str, str]:
    bench, asked = _bench(), _Text.model_validate_json(request.get_data())
    return bench.start(lambda: house_rules.save(bench, asked.name, asked.text)).result()


@routes.get("/symbols/<name>")
def symbol(name: str) -> dict[str, str]:
    return {"text": _bench().folder.draft_of(name).text}


@routes.post("/symbols")
def save() -> dict[str, str]:
    bench, asked = _bench(), _Text.model_validate_json(request.get_data())
    return bench.start(lambda: teaching.save(bench, asked.name, asked.text)).result()


@routes.route("/drawings/<name>/corrections", methods=["POST", "DELETE"])
def correct(name: str) -> dict[str, Any]:
    _bench().correct(
        name, Correction.model_validate_json(request.get_data()), undo=request.method == "DELETE"
    )
    return {}


@routes.put("/drawings/<name>/corrections")
def restore(name: str) -> dict[str, Any]:
    _bench().restore(name, TypeAdapter(list[Correction]).validate_json(request.get_data()))
    return {}
