"""Every route, the pages' too, with every role and with another organisation's token."""

import io
import json
import re

import pytest
from service_kit import bearer, boat
from web_client import Visitor

CERTIFIERS_ONLY = re.compile(r"/(certificate|revocation|suspension|reinstatement|supersession)$")
CHANGES = ("revocation", "suspension", "reinstatement", "supersession")
SECRET = "Confidential"


@pytest.fixture
def records(any_desk):
    """Routes with no parameter are asked for as they are; the others about the builder's own."""
    desk = any_desk
    tabled = boat(name=SECRET, conditions={"loaded_arrival": {"gz": {"file": "gz.csv"}}})
    form = {"vessel": json.dumps(tabled), "t": (io.BytesIO(b"heel,gz\n0,0\n10,0.1\n"), "gz.csv")}
    earlier = desk.certified(boat(name=SECRET))
    later = desk.certified(revises=earlier["submission"])
    made = desk.client.post("/v1/submissions", data=form, headers=desk.builder).json["id"]
    desk.attach(made, f"{SECRET}.pdf")
    desk.say(made, text=SECRET)
    named = {"id": made, "submission_id": made, "attachment": 1, "number": earlier["number"]}
    return named | {"by": later["number"]}


def calls(app, prefixes, records):
    found = [
        (method, re.sub(r"<(\w+)>", r"{\1}", rule.rule).format(**records, change=change))
        for rule in app.url_map.iter_rules()
        if rule.rule.startswith(prefixes)
        for method in rule.methods - {"HEAD", "OPTIONS"}
        for change in (CHANGES if "<change>" in rule.rule else [None])
    ]
    # Those that end a record's life come last.
    last = ("certificate", "supersession", "revocation")
    return sorted(set(found), key=lambda c: ([c[1].endswith(e) for e in last[::-1]], c))


def what_to_send(path, records, as_form):
    if path.endswith("/attachments"):
        return {"data": {"file": (io.BytesIO(b"x"), "x.txt")}}
    if path.endswith("/submissions"):
        return {"json": boat()}
    fields = {"review": {"text": "x"}, "supersession": {"by": records["by"]}}
    return {"data" if as_form else "json": fields.get(path.rpartition("/")[2], {})}


def assert_access(desk, routes, send, records, unknown):
    entries = list(desk.register.audit.entries())
    for method, path in routes:
        is_one_record = records["id"] in path or records["number"] in path
        for_certifiers = bool(CERTIFIERS_ONLY.search(path))
        for who in unknown:
            assert send(who, method, path).status_code == unknown[who], (who, path)
        rival = send("rival", method, path)
        assert SECRET not in rival.text, path
        assert rival.status_code in ((403, 404) if is_one_record else (200, 201)), path
        if for_certifiers:
            assert send("builder", method, path).status_code == 403, path
    assert list(desk.register.audit.entries()) == entries
    for method, path in routes:
        for who in ("certifier",) if CERTIFIERS_ONLY.search(path) else ("builder", "certifier"):
            answer = send(who, method, path)
            assert answer.status_code < 400 and "sign-in" not in (answer.location or ""), path


def test_the_api(any_desk, records):
    desk, tokens = any_desk, any_desk.register.tokens
    revoked, text = tokens.create("Yard", "certifier")
    tokens.revoke(revoked.id)
    expired = tokens.create("Yard", "certifier", expires_at="2020-01-01T00:00:00Z")[1]
    headers = {"nobody": {}, "revoked": bearer(text), "expired": bearer(expired)}
    unknown = dict.fromkeys(headers, 401)
    headers |= {who: getattr(desk, who) for who in ("rival", "builder", "certifier")}

    def send(who, method, path):
        body = what_to_send(path, records, as_form=False) if method == "POST" else {}
        query = {"name": "gz.csv"} if path.endswith("/file") else None
        return desk.client.open(
            path, method=method, headers=headers[who], query_string=query, **body
        )

    routes = calls(desk.app, ("/v1/submissions", "/v1/certificates"), records)
    assert_access(desk, routes, send, records, unknown)
    paths = desk.client.get("/openapi.json").json["paths"]
    closed = [path for path in paths for each in paths[path].values() if each["security"]]
    assert len(closed) == len(routes)
    for path in paths.keys() - set(closed) - {"/v1/reports"}:
        address = path.format(pack="harbour", code="0")
        for who in headers.values():
            answer = desk.client.open(
                address, method=next(iter(paths[path])), headers=who, json=boat()
            )
            assert answer.status_code == (404 if "code" in path else 200), path
            assert SECRET not in answer.text and records["id"] not in answer.text


def test_the_pages(any_desk, records, monkeypatch):
    monkeypatch.setattr("compliance.api.background.tasks.report", lambda *_: b"%PDF")
    desk = any_desk
    visitors = {
        "nobody": Visitor(desk.app),
        "rival": Visitor(desk.app).sign_in("Rival"),
        "builder": Visitor(desk.app).sign_in("Yard"),
        "certifier": Visitor(desk.app).sign_in("Body", "certifier"),
    }
    forms = {who: {"X-CSRF-Token": visitor.csrf_token} for who, visitor in visitors.items()}

    def send(who, method, path, headers=None):
        body = what_to_send(path, records, as_form=True) if method == "POST" else {}
        return visitors[who].client.open(path, method=method, headers=headers or forms[who], **body)

    routes = calls(desk.app, "/register", records)
    for method, path in routes:
        if method == "POST":
            assert send("certifier", method, path, {"X-Other": "1"}).status_code == 403, path
    assert_access(desk, routes, send, records, {"nobody": 303})
