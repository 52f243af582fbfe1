"""What the service does, apart from HTTP. The routes and the web page both call this."""

from collections.abc import Callable
from contextlib import suppress
from functools import cached_property, lru_cache
from typing import Any, TypeVar

from flask import Flask, current_app, g, has_request_context
from pydantic_core import from_json

from compliance.api.background import tasks
from compliance.api.background.effort import NotQuickError, is_quick_to_read
from compliance.api.background.lanes import Lane
from compliance.api.background.process_pool import HelperPool
from compliance.api.background.tasks import AS_GIVEN, Asked
from compliance.api.http.vessel_upload import Upload
from compliance.api.register import Register
from compliance.api.register.records import Certificate, Submission, Token
from compliance.api.register.submissions import Idempotency
from compliance.api.service import issuing, recheck
from compliance.api.service.case import Case
from compliance.api.service.cautions import Cautions
from compliance.api.service.changes import Changes, input_changes
from compliance.api.service.issuer import load_issuer
from compliance.api.service.requests import IssueRequest
from compliance.api.settings import Settings
from compliance.engine.library import open_library
from compliance.engine.packs.vessel_schema import vessel_schema
from compliance.engine.result import Result
from compliance.reports.diff import diff_results

Answer = TypeVar("Answer")

# Their helpers yield to other work; with more, a busy machine would run them into the time limit.
_STRANGERS_NICENESS = 5


class Service:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.library = open_library(settings.rules_dir)
        self._strangers = Lane("anonymous", self.library, settings, _STRANGERS_NICENESS)
        self._holders = Lane("token", self.library, settings, 0)
        self.issuing = HelperPool(self.library, settings.helpers, settings.time_limit)
        self.reassessed = lru_cache(maxsize=256)(self._reassessed)
        self.register = Register(settings.data, settings.database)
        try:
            self.issuer, logo_fault = load_issuer(settings, self.register)
        except BaseException:
            self.register.close()
            raise
        self.cautions = Cautions(settings, self.issuer, logo_fault)

    @cached_property
    def vessel_schema(self) -> dict[str, Any]:
        return vessel_schema(self.library)

    def close(self) -> None:
        """Lets go of processes and connections. It can still be used, so this precedes a fork."""
        for each in (self._strangers, self._holders, self.issuing, self.register):
            each.close()

    @property
    def lane(self) -> Lane:
        return self._strangers if has_request_context() and "token_id" not in g else self._holders

    def calculate(self, job: Callable[..., Answer], *arguments: object) -> Answer:
        """Runs a module's function `job(library, *arguments)` apart, under the time limit."""
        return self.lane.calculating.run(job, *arguments)

    def render(self, job: Callable[..., Answer], *arguments: object) -> Answer:
        """The same, for a job that makes a PDF."""
        return self.lane.rendering.run(job, *arguments)

    def assess(self, job: Callable[..., Answer], upload: Upload, *arguments: object) -> Answer:
        """Like `calculate`, but a small vessel is first tried here, with `quick=True`."""
        wants_advice = any(isinstance(each, Asked) and each.advice for each in arguments)
        if is_quick_to_read(upload) and not wants_advice:
            with suppress(NotQuickError), self.lane.checking.taken():
                return job(self.library, upload, *arguments, quick=True)
        return self.calculate(job, upload, *arguments)

    def check(self, upload: Upload, category: str | None = None, advice: bool = False) -> Result:
        return self.assess(tasks.check, upload, Asked(category, advice))

    def report(self, result: Result, vessel: Any = None, annex: bool = False) -> bytes:
        return self.render(tasks.report, result, vessel, annex)

    def report_on(self, upload: Upload, asked: Asked = AS_GIVEN, annex: bool = False) -> bytes:
        return self.render(tasks.check_and_report, upload, asked, annex)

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
        dossier = self.assess(tasks.compile_dossier, upload, Asked(category, advice))
        return submissions.add(by, dossier, revises, idempotency)

    def case(self, viewer: Token, submission_id: str) -> Case:
        return Case(self, viewer, self.register.submissions.get(viewer, submission_id))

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

    def issue(self, by: Token, submission_id: str, asked: IssueRequest) -> tuple[Certificate, bool]:
        return issuing.issue(self, by, submission_id, asked)

    def _reassessed(self, submission_id: str) -> recheck.Reassessed | None:
        """None unless the rules have changed. They are read at start, so the answer can be kept."""
        submissions = self.register.submissions
        submission = submissions.get(None, submission_id)
        vessel, result, packs = map(from_json, submissions.documents(submission).values())
        if recheck.is_current(
            self.library, vessel, result, packs, submissions.software(submission)
        ):
            return None
        return self.issuing.run(recheck.reassess, vessel, result)


def service_of(app: Flask) -> Service:
    service: Service = app.extensions["keelcheck"]
    return service


def current_service() -> Service:
    return service_of(current_app)
