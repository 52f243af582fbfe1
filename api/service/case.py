"""One submission as a certifier finds it: what to acknowledge, and what stands in the way."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from typing import TYPE_CHECKING

from compliance.api.refusals import (
    ConflictError,
    ForbiddenError,
    NotAPassError,
    Refusal,
    invalid_field,
)
from compliance.api.register.cases import reviews, stages
from compliance.api.register.cases.reviews import ReviewEntry
from compliance.api.register.certificates import require_pass
from compliance.api.register.records import Submission, Token, is_same_person
from compliance.api.service.cautions import Caution
from compliance.api.service.recheck import Reassessed
from compliance.api.service.requests import ReviewRequest
from compliance.engine.result import Result
from compliance.reports.certificate.scope import conforming
from compliance.reports.certificate.statement import Acknowledgement, point, points_of

if TYPE_CHECKING:
    from compliance.api.service import Service

_MOST_CAUSES = 20


class Case:
    def __init__(self, service: "Service", viewer: Token, submission: Submission) -> None:
        self._service, self._register = service, service.register
        self.viewer, self.submission = viewer, submission
        self.attachments = self._register.attachments.of(submission)
        self.review = self._register.reviews.of(submission)
        self.approval = reviews.approval_in_force(self.review, len(self.attachments))
        self.latest_revision = self._register.submissions.latest_revision(submission)

    @cached_property
    def result(self) -> Result:
        return self._register.submissions.result(self.submission)

    @property
    def is_open_pass(self) -> bool:
        return self.submission.verdict == "pass" and self.submission.stage not in stages.CLOSED

    @cached_property
    def _today(self) -> Reassessed | None:
        """None if the rules are those that it was assessed under."""
        return self._service.reassessed(self.submission.id) if self.is_open_pass else None

    @cached_property
    def points(self) -> list[Acknowledgement]:
        found = list(points_of(self.result))
        with suppress(Refusal):  # it can still be read; issuing will meet the same refusal
            if today := self._today:
                changed = "The issuer's rules have changed since this assessment."
                if today.verdict == "pass":
                    changed += " Assessed again under the present rules, it still passes."
                    # A rule that has been confirmed since is no longer a point.
                    found = [p for p in found if p["kind"] != "unconfirmed" or p in today.points]
                found += [each for each in today.points if each not in found]
                found.append(point("warning", changed, "rules_changed"))
        later = self.latest_revision
        if self.is_open_pass and later and later.verdict != "pass":
            message = f"A later revision of this design, {later.id}, does not pass."
            found.append(point("warning", message, "later_revision"))
        return found

    @property
    def cautions(self) -> list[Caution]:
        if not self.is_open_pass:
            return []
        found = self._service.cautions.before_issuing() if self.viewer.is_certifier else []
        if later := self.latest_revision:
            message = f"There is a later revision, {later.id}; its verdict is {later.verdict}."
            found.insert(0, {"code": "later_revision", "message": message})
        return found

    @property
    def obstacle(self) -> Refusal | None:
        """Why this viewer could not issue its certificate now, whatever they acknowledged."""
        try:
            self.require_issuable()
        except Refusal as refusal:
            return refusal
        return None

    def require_certifiable(self) -> None:
        require_pass(self.submission.verdict)
        stages.require_open(self.submission.stage)
        if not conforming(self.result):
            detail = "the submission has only estimates, which show no conformity"
            raise ConflictError(detail, "only_estimates")
        if self._today and self._today.verdict != "pass":
            causes = self._today.causes[:_MOST_CAUSES]
            raise NotAPassError(
                "the rules have changed since it was submitted, and it no longer passes"
                + "".join(f": {cause}" for cause in causes[:1]),
                causes=causes,
                **({"verdict": self._today.verdict} if self._today.verdict else {}),
            )

    def require_issuable(self) -> None:
        self.require_certifiable()
        if reviews.has_open_request(self.review):
            detail = "changes were asked for; it needs the builder's answer, or an approval"
            raise ConflictError(detail, "changes_requested")
        if self._service.settings.four_eyes:
            signs = {"signatory": self.viewer.person} if self.viewer.is_certifier else {}
            self._require_different(**signs)
            if self.approval is None:
                detail = "a reviewer must first approve the submission, with its present files"
                raise ConflictError(detail, "approval_needed")
            self._require_different(reviewer=self.approval.person, **signs)

    def _require_different(self, **others: str | None) -> None:
        people = {"submitter": self.submission.submitted_by, **others}
        for place, (part, person) in enumerate(people.items()):
            if person is None:
                remedy = "submit it again" if part == "submitter" else "act"
                detail = f"the {part}'s token names no person; {remedy} with a token that does"
                raise ConflictError(detail, "four_eyes")
            for earlier, name in list(people.items())[:place]:
                if is_same_person(name, person):
                    detail = f"{name} is the {earlier}, so the {part} must be someone else"
                    raise ConflictError(detail, "four_eyes")

    def known_justifications(self, given: Mapping[str, str]) -> dict[str, str]:
        known = {each["id"] for each in self.points}
        for key in given.keys() - known:
            detail = "no point has this id; read `to_acknowledge` again"
            raise invalid_field(f"/justifications/{key}", detail)
        return {key: text for key, text in given.items() if text}

    def add_to_review(self, said: ReviewRequest) -> tuple[ReviewEntry, bool]:
        """The entry, and whether this call made it."""
        by, kind = self.viewer, said.kind
        if kind == "comment" and not by.is_certifier:
            kind = "answer"
        if kind != "answer":
            by.require_certifier()
        elif by.organisation != self.submission.organisation:
            raise ForbiddenError("only the organisation that submitted may answer")
        if kind != "approval" and not said.text:
            raise invalid_field("/text", "expected the words of the comment, or the reasons")
        if kind != "approval" and said.justifications:
            raise invalid_field("/justifications", "only an approval has them")
        if kind in ("approval", "refusal") and said.check:
            raise invalid_field("/check", "an approval or a refusal is of the whole submission")
        if kind == "approval":
            self.require_certifiable()
            if self._service.settings.four_eyes:
                self._require_different(reviewer=by.person)
        justified = self.known_justifications(said.justifications) if said.justifications else None
        about = {"pack": self._pack_of(said), "check": said.check, "subject": said.subject}
        return self._register.reviews.add(
            by, self.submission, kind, said.text, justifications=justified, **about
        )

    def _pack_of(self, said: ReviewRequest) -> str | None:
        if said.check is None and said.pack is None and said.subject is None:
            return None
        for pack in self._packs_with(said):
            return pack
        raise invalid_field("/check", "expected the id, and any subject, of a check in the result")

    def _packs_with(self, said: ReviewRequest) -> Iterator[str]:
        for each in self.result["assessments"]:
            for check in each["checks"] if said.pack in (None, each["pack"]) else ():
                if check["id"] == said.check and said.subject in (None, check["subject"]):
                    yield each["pack"]
