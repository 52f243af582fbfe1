import io
import json
import logging
import time

import pytest
import yaml
from service_kit import boat

import compliance
from compliance.api.http import rate_limit
from compliance.api.http.logs import JsonFormatter
from compliance.api.refusals import RateLimitError
from compliance.examples import example_text


def problem(response, status):
    assert response.status_code == status, response.text
    assert response.mimetype == "application/problem+json"
    assert response.json["status"] == status
    assert response.json["request_id"] == response.headers["X-Request-ID"]
    return response.json


@pytest.mark.parametrize(("length", "verdict"), [(10, "pass"), (13, "fail"), (None, "incomplete")])
def test_every_verdict_is_200_and_nothing_is_stored(desk, length, verdict):
    response = desk.client.post("/v1/checks", json=boat(length))
    assert (response.status_code, response.json["verdict"]) == (200, verdict)
    assert desk.listed() == []


def test_json_and_yaml_give_the_result_of_the_library_whatever_the_content_type(desk):
    vessel = json.loads(example_text("motor-cruiser"))
    expected = json.loads(json.dumps(compliance.check(vessel)))
    as_curl_sends = "application/x-www-form-urlencoded"
    for body, kind in ((json.dumps(vessel), as_curl_sends), (yaml.safe_dump(vessel), "text/yaml")):
        assert desk.client.post("/v1/checks", data=body, content_type=kind).json == expected


def test_category_and_advice_are_query_parameters(desk):
    result = desk.client.post("/v1/checks?category=d&advice=true", json=boat()).json
    assert result["assessments"][0]["category"] == "D"
    assert "advice" in result


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ("catgory=A", "did you mean 'category'"),
        ("category=E", "'A', 'B', 'C' or 'D'"),
        ("category=C&category=D", "more than once"),
        ("advice=perhaps", "boolean"),
    ],
)
def test_a_bad_parameter_is_never_ignored(desk, query, cause):
    assert cause in problem(desk.client.post(f"/v1/checks?{query}", json=boat()), 422)["detail"]


def test_a_bad_vessel_has_a_pointer_for_each_fault(desk):
    found = problem(desk.client.post("/v1/checks", json=boat(-1, crew_limt=3)), 422)
    assert {each["pointer"] for each in found["errors"]} == {"/hull/length", "/crew_limt"}


def test_an_unknown_pack_is_reported_with_the_other_faults(desk):
    found = problem(desk.client.post("/v1/checks", json=boat(-1) | {"assess": {"harbor": {}}}), 422)
    assert {each["pointer"] for each in found["errors"]} == {"/hull/length", "/assess/harbor"}


@pytest.mark.parametrize(
    "body",
    [
        b"",
        b"{",
        b"[]",
        b"\xff\x00\xfe",
        b"[" * 100_000,
        b'{"a":' * 1000 + b"1" + b"}" * 1000,
        b'{"\\ud800": 1}',
        b'{"assess": {"harbour": {}}, "name": "\\ud800"}',
        b'{"assess": {"harbour": {}}, "hull": {"length": NaN}}',
        json.dumps(boat(openings=[{"name": str(n)} for n in range(501)])).encode(),
    ],
    ids=lambda body: ascii(body[:20]),
)
def test_an_unusable_body_is_422(desk, body):
    assert problem(desk.client.post("/v1/checks", data=body), 422)["errors"]


def test_a_body_over_the_limit_is_413_even_if_it_states_no_length(open_desk):
    client, body = open_desk(max_body=200).client, json.dumps(boat()).encode()
    assert client.post("/v1/checks", data=body.ljust(200)).status_code == 200
    assert problem(client.post("/v1/checks", data=body.ljust(201)), 413)["limit"] == 200
    chunked = {"wsgi.input": io.BytesIO(body.ljust(9999)), "wsgi.input_terminated": True}
    problem(client.post("/v1/checks", environ_overrides=chunked), 413)


def test_unknown_routes_and_methods_are_problems(desk):
    problem(desk.client.get("/v1/nothing"), 404)
    response = desk.client.get("/v1/checks")
    problem(response, 405)
    assert "POST" in response.allow


def test_a_bug_shows_no_traceback(desk, monkeypatch):
    monkeypatch.setattr("compliance.api.background.tasks.assess", lambda *_, **__: 1 / 0)
    assert "Zero" not in str(problem(desk.client.post("/v1/checks", json=boat()), 500))


def test_rules_schema_and_health(desk):
    packs = desk.client.get("/v1/rules").json
    assert ("harbour", "1") in {(each["pack"], each["edition"]) for each in packs}
    assert desk.client.get("/v1/rules/harbour").json["checks"][0]["id"] == "length"
    assert "did you mean 'harbour'" in problem(desk.client.get("/v1/rules/harbor"), 404)["detail"]
    assert "harbour" in desk.client.get("/v1/schema").json["properties"]["assess"]["properties"]
    assert desk.client.get("/healthz").json["status"] == "ok"


@pytest.mark.pdf
def test_report(desk):
    response = desk.client.post("/v1/reports", json=boat(13))
    assert (response.mimetype, response.data[:5]) == ("application/pdf", b"%PDF-")
    with_working = desk.client.post("/v1/reports?annex=true", json=boat(13))
    assert len(with_working.data) > len(response.data)


def test_private_closes_the_two_open_post_routes_only(open_desk):
    desk = open_desk(private=True)
    for path in ("/v1/checks", "/v1/reports"):
        response = desk.client.post(path, json=boat())
        problem(response, 401)
        assert response.headers["WWW-Authenticate"] == "Bearer"
    assert desk.client.post("/v1/checks", json=boat(), headers=desk.builder).status_code == 200
    assert desk.client.get("/v1/rules").status_code == 200


def test_the_rate_limit_is_for_each_address_and_spares_health(open_desk):
    client = open_desk(rate_limit=3, proxies=1).client

    def call(address, path="/v1/rules/harbour"):
        return client.get(path, headers={"X-Forwarded-For": address})

    assert [call("192.0.2.1").status_code for _ in range(4)] == [200, 200, 200, 429]
    assert 1 <= int(call("192.0.2.1").headers["Retry-After"]) <= 20
    problem(call("192.0.2.9, 192.0.2.1"), 429)  # only the proxy's own entry counts
    assert call("192.0.2.2").status_code == 200
    assert call("192.0.2.1", "/healthz").status_code == 200


def test_the_default_allowance_spares_loopback_and_comes_back(monkeypatch):
    limiter, start = rate_limit.RateLimiter(None), time.monotonic()
    monkeypatch.setattr(rate_limit, "monotonic", lambda: start)
    for host in range(6000):
        limiter.admit(f"2001:db8::{host:x}")
        limiter.admit("127.0.0.1")
    limiter.admit("127.0.0.1")
    with pytest.raises(RateLimitError):
        limiter.admit("2001:db8::ffff")
    monkeypatch.setattr(rate_limit, "monotonic", lambda: start + 1)
    limiter.admit("2001:db8::ffff")


def test_logs_are_json_with_the_request_id_and_no_secret(desk, caplog):
    caplog.set_level(logging.INFO, "keelcheck")
    caplog.handler.setFormatter(JsonFormatter())
    desk.client.get("/v1/submissions", headers=desk.builder | {"X-Request-ID": "run-7"})
    response = desk.client.get("/verify/secretcode", headers={"X-Request-ID": '"<forged>'})
    first, second = map(json.loads, caplog.text.splitlines())
    assert (first["request_id"], first["status"]) == ("run-7", 200)
    assert second["request_id"] == response.headers["X-Request-ID"] != '"<forged>'
    assert "secretcode" not in caplog.text
    assert desk.builder["Authorization"][-20:] not in caplog.text


def test_a_summary_has_only_what_does_not_pass(desk):
    for length, statuses in ((10, []), (13, ["fail"])):
        result = desk.client.post("/v1/checks?detail=summary", json=boat(length)).json
        assert [each["status"] for each in result["assessments"][0]["checks"]] == statuses
    assert desk.submit(detail="summary").status_code == 422  # a stored result is always whole


def test_metrics_name_no_record(desk, open_desk):
    submission = desk.submitted(boat(name="Confidential"))
    desk.get(f"/v1/submissions/{submission}")
    desk.client.open("/Confidential", method="CONFIDENTIAL")
    text = desk.client.get("/metrics").text
    assert 'lane="token",method="GET",route="/v1/submissions/<id>",status="200"} 1.0' in text
    assert 'keelcheck_waiting{side="certifier"} 1.0' in text and "_expiry_timestamp" in text
    assert not any(each in text.lower() for each in ("confidential", "yard", submission))
    problem(open_desk(private=True).client.get("/metrics"), 401)
