"""Who may see and do what in the register."""

import re

from web_client import Visitor
from web_pages import example

KEELBOAT = example("open-keelboat")


def test_another_builder_sees_nothing(app):
    address = Visitor(app).sign_in("First yard").submit(KEELBOAT)
    rival = Visitor(app).sign_in("Second yard").client
    assert address not in rival.get("/register").text
    for part in ("", "/result", "/vessel.json", "/report.pdf"):
        assert rival.get(address + part).status_code == 404
    assert rival.get(f"/?revise={address.rpartition('/')[2]}").status_code == 404


def test_only_a_certifier_issues_and_only_for_an_acknowledged_pass(app):
    builder, certifier = Visitor(app).sign_in(), Visitor(app).sign_in("Body", "certifier")
    passing, failing = (builder.submit(KEELBOAT | {"design_category": each}) for each in "DC")
    waiting = certifier.client.get("/register", follow_redirects=True).text
    assert passing in waiting
    assert failing not in waiting
    assert builder.send_form(f"{passing}/certificate", acknowledge="on").status_code == 403
    assert certifier.send_form(f"{failing}/certificate", acknowledge="on").status_code == 409
    assert certifier.send_form(f"{passing}/certificate").status_code == 409


def test_users_text_is_escaped(app):
    markup = '"><script>alert(1)</script>'
    builder = Visitor(app).sign_in(markup)
    first = builder.submit(KEELBOAT | {"name": markup}).rpartition("/")[2]
    revision = builder.ask(f"/register/submissions?revises={first}", json=KEELBOAT).json["url"]
    for path in ("/", "/register", f"/register?name={markup}", revision):
        page = builder.client.get(path).text
        assert "&lt;script&gt;" in page
        assert "<script>" not in page


def test_a_bad_filter_is_explained(app):
    response = Visitor(app).sign_in().client.get("/register?since=yesterday")
    assert response.status_code == 422
    assert "expected a date" in response.text


def test_the_verdict_comes_next_to_the_name_where_a_phone_shows_it(app):
    builder = Visitor(app).sign_in()
    builder.submit(KEELBOAT | {"design_category": "C"})
    page = builder.client.get("/register").text
    assert re.findall(r'<th scope="col">(.*?)</th>', page)[:2] == ["Vessel", "Verdict"]
    assert "Fail" in re.search(r"(?s)<td>.*?</td>", page)[0]
