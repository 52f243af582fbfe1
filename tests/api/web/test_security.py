"""Headers, sessions, forged requests and the operator's limits."""

import re

import pytest
from web_client import Visitor
from web_pages import example

KEELBOAT = example("open-keelboat")
PAGES = [
    "/",
    "/sign-in",
    "/register",
    "/register/certificates",
    "/register/submissions/none",
    "/reference",
    "/reference/api",
    "/reference/packs/iso-12217-1",
]
POSTED_HELPERS = ["check", "advice", "report", "vessel", "table", "table-text"]


@pytest.mark.parametrize("path", PAGES)
def test_a_page_has_a_strict_policy_and_needs_no_exception_to_it(app, path):
    response = Visitor(app).sign_in().client.get(path)
    policy = response.headers["Content-Security-Policy"]
    assert response.mimetype == "text/html"
    assert {"default-src 'none'", "frame-ancestors 'none'"} <= set(policy.split("; "))
    assert not re.search(r"unsafe|\*|http", policy)
    assert not re.search(r"<style|<script(?![^>]* src=)|<[^>]* (style|on\w+)=", response.text)
    assert not re.search(r'(src|href|action)="(\w+:|//)', response.text)


@pytest.mark.parametrize(("url", "is_secure"), [(None, False), ("https://example.org", True)])
def test_the_cookie_is_out_of_reach(make_app, url, is_secure):
    cookie = make_app(public_url=url).test_client().get("/sign-in").headers["Set-Cookie"]
    assert "HttpOnly" in cookie
    assert "SameSite=Lax" in cookie
    assert ("; Secure" in cookie) == is_secure


def test_revoking_the_token_ends_the_session(app):
    visitor = Visitor(app).sign_in()
    assert visitor.client.get("/register").status_code == 200
    visitor.tokens.revoke(visitor.token)
    assert visitor.client.get("/register").location.startswith("/sign-in")
    assert visitor.ask("/register/submissions", json=KEELBOAT).status_code == 401
    assert visitor.send_form("/sign-in", token=visitor.token).status_code == 403


def test_signing_out_ends_the_session(app):
    visitor = Visitor(app).sign_in()
    copy = app.test_client()
    copy.set_cookie("keelcheck", visitor.client.get_cookie("keelcheck").value)
    assert copy.get("/register").status_code == 200
    visitor.send_form("/sign-out")
    assert visitor.client.get("/register").status_code == 303
    assert copy.get("/register").status_code == 303
    assert visitor.tokens.authenticate(visitor.token)


def test_nothing_in_the_cookie_serves_as_a_token(app):
    visitor = Visitor(app).sign_in()
    with visitor.client.session_transaction() as session:
        held = list(session.values())
    assert held
    assert not any(visitor.token in each or visitor.tokens.authenticate(each) for each in held)


def test_the_cookie_does_not_open_the_api(app):
    assert Visitor(app).sign_in().client.get("/v1/submissions").status_code == 401


@pytest.mark.parametrize(
    "path",
    [
        "/sign-in",
        "/sign-out",
        "/register/submissions",
        "/register/submissions/any/certificate",
        "/register/certificates/any/revocation",
    ],
)
def test_a_forged_form_is_refused(app, path):
    visitor = Visitor(app).sign_in(role="certifier")
    for csrf_token, site in [
        ("", "same-origin"),
        ("é", "same-origin"),
        (Visitor(app).csrf_token, "same-origin"),
        (visitor.csrf_token, "cross-site"),
    ]:
        fields = {"csrf_token": csrf_token, "token": visitor.token}
        response = visitor.client.post(path, data=fields, headers={"Sec-Fetch-Site": site})
        assert response.status_code == 403


@pytest.mark.parametrize(
    ("wanted", "reached"),
    [
        ("/register/certificates", "/register/certificates"),
        ("//example.org", "/register"),
        ("/\\example.org", "/register"),
        ("/.//example.org", "/register"),
        ("https://example.org", "/register"),
    ],
)
def test_signing_in_leads_only_to_this_site(app, wanted, reached):
    visitor = Visitor(app).sign_in()
    assert visitor.send_form(f"/sign-in?next={wanted}", token=visitor.token).location == reached


def test_a_private_service_does_nothing_for_a_stranger(make_app):
    visitor = Visitor(make_app(private=True))
    assert visitor.client.get("/").location == "/sign-in?next=/"
    for helper in POSTED_HELPERS:
        assert visitor.ask(f"/page/{helper}", json=KEELBOAT).status_code == 401
    assert visitor.sign_in().ask("/page/check", json=KEELBOAT).json["verdict"] == "pass"


def test_the_body_limit_holds(make_app):
    visitor = Visitor(make_app(max_body=500))
    for helper in POSTED_HELPERS:
        assert visitor.ask(f"/page/{helper}", json=KEELBOAT).status_code == 413


def test_the_rate_limit_holds(make_app):
    client = make_app(rate_limit=2).test_client()
    headers = {"Accept": "application/json"}
    answers = [client.post("/page/check", json=KEELBOAT, headers=headers) for _ in range(3)]
    assert [answer.status_code for answer in answers] == [200, 200, 429]
    assert int(answers[-1].headers["Retry-After"]) > 0
