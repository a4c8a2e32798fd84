"""What the workbench refuses, and what it keeps."""

import mimetypes

import pytest

from arsad.workbench.server import create_app, open_server
from tests.helpers import SAMPLES

OURS = {"X-Arsad": "1"}
PUMP = (SAMPLES / "hydraulics" / "pump.yaml").read_text("utf-8")
DRAWING = (SAMPLES / "half-adder.png").read_bytes()


@pytest.fixture
def client(tmp_path):
    return create_app(tmp_path / "mine", [], max_upload=1).test_client()


def save(client, text, name="pump"):
    return client.post("/symbols", json={"name": name, "text": text}, headers=OURS)


def test_it_listens_on_loopback_alone(tmp_path):
    server = open_server(tmp_path, [], 0, 1)
    assert server.socket.getsockname()[0] == "127.0.0.1"
    server.close()


@pytest.mark.parametrize(
    "headers",
    [
        {},
        OURS | {"Origin": "http://other.test"},
        OURS | {"Origin": "null"},
        OURS | {"Sec-Fetch-Site": "same-site"},
        OURS | {"Host": "other.test"},
    ],
)
def test_requests_from_other_sites_are_refused(client, tmp_path, headers):
    assert client.post("/drawings?name=a.png", data=DRAWING, headers=headers).status_code in (400, 403)
    assert not list((tmp_path / "mine").iterdir())


def test_uploads_are_limited(client):
    assert client.post("/drawings?name=a.png", data=bytes(1_000_001), headers=OURS).status_code == 413


def test_an_upload_stays_in_the_folder_and_replaces_nothing(client, tmp_path):
    other = (SAMPLES / "amplifier.png").read_bytes()
    names = [
        client.post("/drawings", query_string={"name": "../../a.png"}, data=each, headers=OURS).json["name"]
        for each in (DRAWING, other, DRAWING)
    ]
    assert names == ["a.png", "a-2.png", "a.png"]
    assert {path.parent for path in tmp_path.rglob("*.png")} == {tmp_path / "mine" / "drawings"}


def test_a_link_out_of_the_folder_is_not_followed(client, tmp_path):
    (tmp_path / "elsewhere").mkdir()
    (tmp_path / "mine" / "drawings").symlink_to(tmp_path / "elsewhere")
    assert "leads out of" in client.post("/drawings?name=a.png", data=DRAWING, headers=OURS).json["error"]
    assert save(client, PUMP.replace("symbol: pump", "symbol: ../pump")).status_code == 422
    assert [path.name for path in tmp_path.rglob("*") if path.is_file()] == []


def test_a_saved_file_is_never_lost(client, tmp_path):
    assert save(client, PUMP).status_code == 200
    assert save(client, PUMP.replace("circle (", "cirle (")).status_code == 422
    assert save(client, PUMP, name="other").status_code == 422
    assert save(client, PUMP + "# later\n").status_code == 200
    kept = {path.read_text("utf-8") for path in (tmp_path / "mine").rglob("*.yaml")}
    assert kept == {PUMP, PUMP + "# later\n"}


def test_scripts_are_scripts_whatever_the_system_says(tmp_path):
    mimetypes.add_type("text/plain", ".js")
    client = create_app(tmp_path, [], max_upload=1).test_client()
    assert {client.get(path).mimetype for path in ("/static/main.js", "/report/viewer.js")} == {
        "text/javascript"
    }
