"""A small pack and vessels for it, so that the service's tests depend on no bundled rule."""

import io
import json
from pathlib import Path

PACK = """\
pack: harbour
edition: "1"
title: Harbour rule
withdrawn: {withdrawn}
categories: [C, D]
not_assessed: [Mooring lines]
checks:
  length:
    title: Hull length fits the berth
    clause: "1"
    require: hull.length <= {longest}
    unit: m
    evidence: {evidence}
"""


def write_pack(folder, longest=12, evidence="reproduced", withdrawn=False):
    Path(folder).mkdir(parents=True, exist_ok=True)
    text = PACK.format(longest=longest, evidence=evidence, withdrawn=json.dumps(withdrawn))
    (Path(folder) / "harbour.yaml").write_text(text, encoding="utf-8")
    return Path(folder)


def boat(length=10, **fields):
    """Passes up to 12 m; with no length it is incomplete."""
    hull = {} if length is None else {"length": length}
    fields = {"name": "Tern", "design_category": "C", "hull": hull} | fields
    return {"assess": {"harbour": {}}, **fields}


def bearer(text):
    return {"Authorization": f"Bearer {text}"}


class Desk:
    """An application with a certifier and two builders, and the steps that tests share."""

    def __init__(self, settings):
        from compliance.api.app import create_app
        from compliance.api.service import service_of

        self.settings, self.app = settings, create_app(settings)
        self.service, self.client = service_of(self.app), self.app.test_client()
        self.register = self.service.register
        self.builder = bearer(self.register.tokens.create("Yard", "builder")[1])
        self.rival = bearer(self.register.tokens.create("Rival", "builder")[1])
        self.certifier = bearer(self.register.tokens.create("Body", "certifier")[1])

    @property
    def flags(self):
        """Those that point a command at this register."""
        database = ["--database", self.settings.database] if self.settings.database else []
        return ["--data", str(self.settings.data), *database]

    def get(self, path, who=None, **query):
        return self.client.get(path, headers=who or self.certifier, query_string=query)

    def submit(self, vessel=None, who=None, key=None, **query):
        headers = (who or self.builder) | ({"Idempotency-Key": key} if key is not None else {})
        body = json.dumps(vessel or boat())
        return self.client.post("/v1/submissions", data=body, headers=headers, query_string=query)

    def submitted(self, *arguments, **options):
        response = self.submit(*arguments, **options)
        assert response.status_code == 201, response.text
        return response.json["id"]

    def issue(self, submission, who=None, **body):
        path = f"/v1/submissions/{submission}/certificate"
        return self.client.post(path, json=body or None, headers=who or self.certifier)

    def certified(self, vessel=None, **query):
        response = self.issue(self.submitted(vessel, **query), acknowledge=True)
        assert response.status_code == 201, response.text
        return response.json

    def pdf(self, certificate):
        return self.get(f"/v1/certificates/{certificate['number']}.pdf").data

    def change(self, certificate, change, who=None, **body):
        path = f"/v1/certificates/{certificate['number']}/{change}"
        return self.client.post(path, json=body or None, headers=who or self.certifier)

    def revoke(self, certificate, who=None, **body):
        return self.change(certificate, "revocation", who, **body)

    def person(self, name, role="certifier"):
        organisation = "Body" if role == "certifier" else "Yard"
        return bearer(self.register.tokens.create(organisation, role, person=name)[1])

    def attach(self, submission, name="plan.pdf", content=b"%PDF plan"):
        path, form = f"/v1/submissions/{submission}/attachments", (io.BytesIO(content), name)
        return self.client.post(path, data={"file": form}, headers=self.builder)

    def say(self, submission, who=None, **body):
        path = f"/v1/submissions/{submission}/review"
        return self.client.post(path, json=body, headers=who or self.certifier)

    def listed(self, who=None, **query):
        response = self.get("/v1/submissions", who, **query)
        assert response.status_code == 200, response.text
        return [each["id"] for each in response.json["items"]]

    def with_every_kind_of_record(self):
        """Three certificates, none of which stands, and two cases that will have none."""
        first, signatory = self.submitted(who=self.person("Ann Berg", "builder")), self.person("Cy")
        self.attach(first, "Spantriss Ø.pdf")
        self.say(first, kind="changes_requested", text="Measured?", check="length")
        self.say(first, self.builder, text="Twice")
        points = self.get(f"/v1/submissions/{first}").json["to_acknowledge"]
        reasons = {each["id"]: "Seen" for each in points}
        self.say(first, self.person("Ben"), kind="approval", justifications=reasons)
        number = self.issue(first, signatory, acknowledge=True).json["number"]
        revision = self.submitted(boat(9), revises=first)
        later = self.issue(revision, signatory, acknowledge=True, supersedes=number).json
        for change in ("suspension", "reinstatement", "suspension"):
            assert self.change(later, change, reason="Survey").status_code == 200
        self.revoke(self.certified())
        self.say(self.submitted(), kind="refusal", text="No drawings")
        self.say(self.submitted(boat(13)), kind="changes_requested", text="Shorter")
