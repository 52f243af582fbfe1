"""What the service does, apart from HTTP. The routes and the web page both call this."""

import secrets
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cached_property
from typing import Any, TypeVar

from flask import Flask, current_app, has_request_context, request
from pydantic_core import from_json

from compliance.api.background import tasks
from compliance.api.background.process_pool import HelperPool
from compliance.api.http.vessel_upload import Upload
from compliance.api.refusals import AlreadyRevokedError, UnacknowledgedError
from compliance.api.register import Register
from compliance.api.register.certificates import require_pass
from compliance.api.register.records import Certificate, Submission, Token, now
from compliance.api.register.submissions import Idempotency
from compliance.api.service.changes import Changes, input_changes
from compliance.api.service.issuer import load_issuer
from compliance.api.settings import Settings
from compliance.engine.library import open_library
from compliance.engine.packs.vessel_schema import vessel_schema
from compliance.engine.result import Result
from compliance.reports.certificate.statement import (
    STATEMENT_FORMAT,
    Acknowledgement,
    Statement,
    assessed_category,
    to_acknowledge,
)
from compliance.reports.diff import diff_results

Answer = TypeVar("Answer")

_LONGEST_WAIT = 1  # second


class Service:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.library = open_library(settings.rules_dir)
        self._turn = threading.Lock()
        # Two pools, so that a large hull holds up no certificate.
        self._calculating = HelperPool(self.library, settings.helpers, settings.time_limit)
        self._rendering = HelperPool(self.library, settings.helpers, settings.time_limit)
        self.register = Register(settings.data, settings.database)
        try:
            self.issuer = load_issuer(settings, self.register)
        except BaseException:
            self.register.close()
            raise

    @cached_property
    def vessel_schema(self) -> dict[str, Any]:
        return vessel_schema(self.library)

    def close(self) -> None:
        """Lets go of processes and connections. It can still be used, so this precedes a fork."""
        self._calculating.close()
        self._rendering.close()
        self.register.close()

    def calculate(self, job: Callable[..., Answer], *arguments: object) -> Answer:
        """Runs a module's function `job(library, *arguments)` apart, under the time limit."""
        return self._calculating.run(job, *arguments)

    def _assess(
        self, job: Callable[..., Answer], upload: Upload, category: str | None, advice: bool
    ) -> Answer:
        if upload.is_small and not advice:
            with suppress(tasks.NotQuickError), self._in_turn():
                return job(self.library, upload, category, advice, quick=True)
        return self.calculate(job, upload, category, advice)

    @contextmanager
    def _in_turn(self) -> Iterator[None]:
        """Checks take less time and memory one by one than interleaved. None waits for long."""
        has_turn = self._turn.acquire(timeout=_LONGEST_WAIT)
        try:
            yield
        finally:
            if has_turn:
                self._turn.release()

    def check(self, upload: Upload, category: str | None = None, advice: bool = False) -> Result:
        return self._assess(tasks.check, upload, category, advice)

    def report(self, result: Result) -> bytes:
        return self._rendering.run(tasks.report, result)

    def submit(
        self,
        by: Token,
        upload: Upload,
        category: str | None = None,
        revises: str | None = None,
        idempotency_key: str | None = None,
        advice: bool = False,
    ) -> tuple[Submission, bool]:
        """The submission, and whether this call made it."""
        submissions, idempotency = self.register.submissions, None
        if idempotency_key is not None:
            idempotency = Idempotency(idempotency_key, upload.digest(category, revises, advice))
            if earlier := submissions.repeated(by, idempotency):
                return earlier, False
        dossier = self._assess(tasks.compile_dossier, upload, category, advice)
        return submissions.add(by, dossier, revises, idempotency)

    def changes(self, viewer: Token, submission: Submission) -> Changes | None:
        """What differs from the submission that this one revises."""
        if submission.revises is None:
            return None
        submissions = self.register.submissions
        pair = submissions.get(viewer, submission.revises), submission
        return {
            "inputs": input_changes(*map(submissions.vessel, pair)),
            "result": diff_results(*map(submissions.result, pair)),
        }

    def to_acknowledge(self, result: Result) -> list[Acknowledgement]:
        return to_acknowledge(result, self.library)

    def issue(
        self, by: Token, submission_id: str, acknowledge: bool = False
    ) -> tuple[Certificate, bool]:
        """The submission's one certificate, and whether this call issued it."""
        by.require_certifier()
        submissions, certificates = self.register.submissions, self.register.certificates
        submission = submissions.get(by, submission_id)
        if submission.certificate is not None:
            return _unless_revoked(certificates.get(by, submission.certificate)), False
        documents = submissions.documents(submission)
        result: Result = from_json(documents["result"])
        require_pass(result["verdict"])
        caveats = self.to_acknowledge(result)
        if caveats and not acknowledge:
            raise UnacknowledgedError(
                "the pass rests on unconfirmed rules, a withdrawn edition or warnings;"
                ' read `to_acknowledge`, then send {"acknowledge": true}',
                to_acknowledge=caveats,
            )
        key, code = self.issuer.key, secrets.token_hex(16)
        key.require_in_date()
        statement: Statement = {
            "format": STATEMENT_FORMAT,
            "number": certificates.number_for(submission, self.settings.number_prefix),
            "submission": submission.id,
            "organisation": submission.organisation,
            "issuer": self.settings.issuer_name,
            "issuer_address": self.settings.issuer_address,
            "issued_at": now(),
            "verify_url": f"{self._public_url()}/verify/{code}",
            "category": assessed_category(result),
            "acknowledged": caveats,
            "self_signed": key.is_self_signed,
            "signer_chain": key.fingerprints,
            "software": submissions.software(submission),
        }
        pdf = self._rendering.run(tasks.certificate, self.issuer, statement, documents)
        return certificates.add(by, statement, code, pdf)

    def _public_url(self) -> str:
        """Without the setting, the address at which the certifier reached the service."""
        own = f"http://{self.settings.host}:{self.settings.port}"
        seen = request.url_root if has_request_context() else own
        return (self.settings.public_url or (seen if len(seen) < 300 else own)).rstrip("/")


def _unless_revoked(certificate: Certificate) -> Certificate:
    if certificate.status == "revoked":
        detail = f"{certificate.number} was revoked; a new certificate needs a new submission"
        raise AlreadyRevokedError(detail, number=certificate.number)
    return certificate


def service_of(app: Flask) -> Service:
    service: Service = app.extensions["keelcheck"]
    return service


def current_service() -> Service:
    return service_of(current_app)
