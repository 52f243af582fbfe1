import json
import re
import subprocess
import sys

import pytest
from jsonschema import Draft202012Validator
from service_kit import boat
from service_process import Server

from compliance.examples import example_names, example_text


@pytest.fixture
def document(any_desk):
    return any_desk.client.get("/openapi.json").json


def test_it_describes_exactly_the_routes_of_the_api(desk):
    paths = desk.client.get("/openapi.json").json["paths"]
    served = {
        (re.sub(r"<(\w+)>", r"{\1}", rule.rule), method.lower())
        for rule in desk.app.url_map.iter_rules()
        if rule.endpoint.partition(".")[0] in ("checks", "submissions", "cases", "certificates")
        for method in rule.methods - {"HEAD", "OPTIONS"}
    }
    assert {(path, method) for path in paths for method in paths[path]} == served


def test_every_reference_resolves(document):
    names = set(re.findall(r'"\$ref": "([^"]+)"', json.dumps(document)))
    assert names <= {f"#/components/schemas/{name}" for name in document["components"]["schemas"]}


def assert_conforms(document, name, value):
    schema = {"$ref": f"#/components/schemas/{name}", "components": document["components"]}
    Draft202012Validator(schema).validate(value)


def test_answers_conform(any_desk, document):
    certificate = any_desk.certified()
    revision = any_desk.submit(boat(13), revises=certificate["submission"], advice=True)
    answers = {
        "CaseFile": any_desk.attach(revision.json["id"]),
        "ReviewEntry": any_desk.say(revision.json["id"], text="Too long", check="length"),
        "Review": any_desk.get(f"{revision.location}/review"),
        "Result": any_desk.client.post("/v1/checks?detail=summary", json=boat(13)),
        "SubmissionInFull": any_desk.get(revision.location),
        "SubmissionPage": any_desk.get("/v1/submissions", limit=1),
        "Certificate": any_desk.revoke(certificate),
        "CertificatePage": any_desk.get("/v1/certificates"),
        "PackSummaries": any_desk.get("/v1/rules"),
        "Problem": any_desk.submit(boat(-1)),
        "Verification": any_desk.get(certificate["verify_url"], {"Accept": "application/json"}),
    }
    for name, response in answers.items():
        assert_conforms(document, name, response.json)


@pytest.mark.slow
def test_every_example_and_its_result_conform(desk):
    document = desk.client.get("/openapi.json").json
    for name in example_names():
        made = desk.submit(json.loads(example_text(name))).json
        assert_conforms(document, "Vessel", made["vessel"])
        assert_conforms(document, "SubmissionInFull", made)


@pytest.mark.slow
@pytest.mark.pdf
@pytest.mark.parametrize(
    "scope",
    [
        ["--phases=examples,fuzzing"],
        ["--phases=stateful"],
        # Covering every field of a vessel would take many minutes.
        ["--phases=coverage", "--exclude-operation-id-regex=^(check|report|submit)$"],
    ],
)
def test_schemathesis_finds_no_5xx_and_no_departure(desk, tmp_path, scope):
    """Two checks are left out. A vessel that fits the schema may still be refused, for naming no
    known pack, say; and one that does not may be accepted, since files are read forgivingly.
    """
    certificate = desk.certified()
    passed, failed = desk.submitted(), desk.submitted(boat(13))
    desk.attach(passed)
    (tmp_path / "schemathesis.toml").write_text(
        f"""
        [dictionaries]
        ids.values = ["{certificate["submission"]}", "{passed}", "{failed}"]
        numbers.values = ["{certificate["number"]}"]
        codes.values = ["{certificate["code"]}"]
        attachments.values = ["1"]
        [parameters]
        "path.attachment" = {{ dictionary = "attachments", probability = 0.7 }}
        "path.id" = {{ dictionary = "ids", probability = 0.7 }}
        "path.number" = {{ dictionary = "numbers", probability = 0.7 }}
        "path.code" = {{ dictionary = "codes", probability = 0.7 }}
        """
    )
    with Server(tmp_path / "log", *desk.flags, "--rules-dir", desk.settings.rules_dir) as server:
        run = subprocess.run(
            [
                *(sys.executable, "-m", "schemathesis.cli", "run", f"{server.url}/openapi.json"),
                f"--header=Authorization: {desk.certifier['Authorization']}",
                "--exclude-checks=positive_data_acceptance,negative_data_rejection",
                *scope,
                "--max-examples=15",
                "--seed=1",
                "--request-timeout=120",
                "--suppress-health-check=all",
                "--no-color",
            ],
            cwd=tmp_path,
            capture_output=True,
            text=True,
            timeout=600,
        )
        counted = server.call("GET", "/metrics").body.decode()
        statuses = {line.get("status") for line in server.log_lines()} - {None}
    print(run.stdout[-8000:], run.stderr[-2000:])
    assert run.returncode == 0
    assert {200, 404, 422} <= statuses and max(statuses) < 500
    if "fuzzing" in scope[0]:
        paths = desk.client.get("/openapi.json").json["paths"]
        reached = set(re.findall(r'method="(\w+)",route="([^"]+)",status', counted))
        routes = {
            (m.upper(), p.replace("{", "<").replace("}", ">")) for p in paths for m in paths[p]
        }
        assert routes - reached <= {("GET", "/openapi.json")}
