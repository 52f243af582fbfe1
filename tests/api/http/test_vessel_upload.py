import hashlib
import json
import socket

import pytest
from hull_shapes import binary_stl, yacht
from service_kit import boat

from compliance.api.http.vessel_upload import MAX_PARTS
from compliance.examples import example_text
from compliance.vessel.model.particulars.geometry import MAX_TRIANGLES

TABLE = "Heel (°);GZ (m)\n0;0\n10;0,12\n20;0,2\n".encode("cp1252")
CURVE = [[0, 0], [10, 0.12], [20, 0.2]]


def naming(*files):
    names = ("loaded_arrival", "minimum_operating")
    return boat(conditions={n: {"gz": {"file": f}} for n, f in zip(names, files, strict=False)})


def form(vessel, *parts):
    """Each part is a field name, a file name or None, and bytes."""
    body = b""
    for field, filename, data in [("vessel", None, json.dumps(vessel).encode()), *parts]:
        named = f'; filename="{filename}"' if filename else ""
        head = f'--cut\r\nContent-Disposition: form-data; name="{field}"{named}\r\n\r\n'
        body += head.encode() + data + b"\r\n"
    return {"data": body + b"--cut--\r\n", "content_type": "multipart/form-data; boundary=cut"}


def test_a_table_is_stored_with_its_submission(any_desk, command):
    request = form(naming("tables/gz.csv"), ("f", "gz.csv", TABLE), ("spare", "x.csv", b"unused"))
    made = any_desk.client.post("/v1/submissions", headers=any_desk.builder, **request).json
    digest = f"sha256:{hashlib.sha256(TABLE).hexdigest()}"
    assert made["vessel"]["conditions"]["loaded_arrival"]["gz"] == CURVE
    assert made["files"] == [{"name": "tables/gz.csv", "digest": digest, "size": len(TABLE)}]
    assert made["result"]["sources"][0]["digest"] == digest
    path = f"/v1/submissions/{made['id']}/file"
    assert any_desk.get(path, any_desk.builder, name="tables/gz.csv").data == TABLE
    assert any_desk.get(path, any_desk.rival, name="tables/gz.csv").status_code == 404
    assert any_desk.get(path, name="x.csv").status_code == 404
    assert command("register", "replay", made["id"], *any_desk.flags)[0] == 0


@pytest.mark.parametrize(
    "part", [("gz.csv", None), ("gz.csv", "other.csv"), ("files", "gz.csv"), ("files", "GZ.CSV")]
)
def test_a_part_is_found_by_its_field_or_its_file_name(desk, part):
    result = desk.client.post("/v1/checks", **form(naming("gz.csv"), (*part, TABLE))).json
    assert result["sources"][0]["digest"].endswith(hashlib.sha256(TABLE).hexdigest())


def test_files_of_one_name_in_two_folders_are_never_mixed_up(desk):
    vessel, other = naming("a/gz.csv", "b/gz.csv"), TABLE + b"30;0,3\n"
    for parts in ([("f", "gz.csv", TABLE)], [("f", "gz.csv", TABLE), ("g", "gz.csv", other)]):
        response = desk.client.post("/v1/checks", **form(vessel, *parts))
        assert (response.status_code, "field name" in response.text) == (422, True)
    parts = [("b/gz.csv", "gz.csv", other), ("a/gz.csv", "gz.csv", TABLE)]
    made = desk.client.post("/v1/submissions", headers=desk.builder, **form(vessel, *parts)).json
    assert [len(each["gz"]) for each in made["vessel"]["conditions"].values()] == [3, 4]


def test_no_path_or_url_is_opened(desk, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "gz.csv").write_bytes(TABLE)
    with socket.create_server(("127.0.0.1", 0)) as listener:
        url = f"http://127.0.0.1:{listener.getsockname()[1]}/gz.csv"
        paths = ["gz.csv", f"../{tmp_path.name}/gz.csv", str(tmp_path / "gz.csv")]
        for name in (*paths, (tmp_path / "gz.csv").as_uri(), url):
            for request in ({"json": naming(name)}, form(naming(name), ("f", "x.csv", TABLE))):
                (fault,) = desk.client.post("/v1/checks", **request).json["errors"]
                assert fault["pointer"].startswith("/conditions/loaded_arrival/gz")
                assert "no such file" in fault["detail"]
        listener.setblocking(False)
        with pytest.raises(BlockingIOError):
            listener.accept()


def test_a_retry_is_known_by_its_parts_and_not_by_their_framing(desk):
    def submit(*parts):
        headers = desk.builder | {"Idempotency-Key": "k"}
        return desk.client.post("/v1/submissions", headers=headers, **form(naming("a"), *parts))

    first = submit(("a", None, TABLE), ("b", None, b"")).json["id"]
    assert submit(("b", None, b""), ("a", None, TABLE)).json["id"] == first
    assert submit(("a", None, TABLE + b"30;0,3\n"), ("b", None, b"")).status_code == 422


def test_malformed_and_oversized_forms(open_desk):
    client, whole = open_desk(max_upload=50_000).client, form(boat())
    requests = {
        400: [
            whole | {"data": whole["data"][:-12]},
            whole | {"data": b"--cut\r\n\r\n\r\n--cut--\r\n"},
            whole | {"content_type": "multipart/form-data"},
        ],
        413: [
            form(boat(), ("f", None, bytes(50_000))),
            form(boat(), *[("f", None, b"")] * MAX_PARTS),
        ],
        422: [
            whole | {"data": whole["data"].replace(b'"vessel"', b'"boat"')},
            form(boat(), ("vessel", None, b"{}")),
        ],
    }
    for status, each in requests.items():
        assert {client.post("/v1/checks", **request).status_code for request in each} == {status}


def keelboat():
    vessel = json.loads(example_text("keelboat-from-hull"))
    vessel["hull"]["geometry"] = {"file": "hull.stl"}
    return vessel


def test_a_hull_is_one_more_part_and_is_floated_by_a_helper(open_desk, command):
    desk, stl = open_desk(helpers=1), binary_stl(yacht(400))
    request = form(keelboat(), ("hull", "hull.stl", stl))
    made = desk.client.post("/v1/submissions", headers=desk.builder, **request).json
    values = made["result"]["assessments"][0]["values"]
    assert any(each.get("origin") == "derived" for each in values)
    assert desk.get(f"/v1/submissions/{made['id']}/file", name="hull.stl").data == stl
    assert command("register", "replay", *desk.flags)[0] == 0
    refused = desk.client.post("/v1/checks", **form(keelboat(), ("hull", "hull.stl", stl[:-9])))
    assert refused.json["errors"][0]["pointer"].startswith("/hull/geometry")


def test_a_small_vessel_with_offsets_also_goes_to_a_helper(desk, monkeypatch):
    monkeypatch.setattr(desk.service, "calculate", lambda *_: {"verdict": "by a helper"})
    offsets = [{"x": x, "y": 1, "z": z} for x in (0, 9) for z in (0, 1)]
    vessel = boat(hull={"geometry": {"offsets": offsets}})
    assert desk.client.post("/v1/checks", json=vessel).json["verdict"] == "by a helper"


def test_too_many_triangles(desk):
    count = MAX_TRIANGLES + 1
    stl = bytes(80) + count.to_bytes(4, "little") + bytes(50 * count)
    response = desk.client.post("/v1/checks", **form(keelboat(), ("hull", "hull.stl", stl)))
    assert (response.status_code, f"{MAX_TRIANGLES:,}" in response.text) == (422, True)
