"""What a reviewer or a certifier asks for, by the API and on the page alike."""

from typing import Annotated

from pydantic import BaseModel, ConfigDict, Field, StringConstraints

from compliance.api.register.cases.reviews import ReviewKind
from compliance.api.register.records import Identifier, Words

LONGEST_REASON, LONGEST_ENTRY = 1000, 4000

Reason = Annotated[str, StringConstraints(strip_whitespace=True, max_length=LONGEST_REASON)]
Justifications = Annotated[
    dict[Identifier, Reason], Field(description="Why each point can be accepted, by its `id`")
]


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid")


class ReviewRequest(Strict):
    kind: ReviewKind = Field(
        default="comment", description="Whatever a builder writes is an `answer`"
    )
    text: Annotated[str, StringConstraints(strip_whitespace=True, max_length=LONGEST_ENTRY)] = (
        Field(default="", description="Only an approval may be without it")
    )
    check: Words | None = Field(default=None, description="The id of the check that it is about")
    subject: Words | None = Field(default=None, description="That check's subject, if only one")
    pack: Words | None = Field(default=None, description="That check's pack, if several have it")
    justifications: Justifications = {}


class IssueRequest(Strict):
    acknowledge: bool = Field(
        default=False, description="The certifier accepts all of the submission's `to_acknowledge`"
    )
    justifications: Justifications = {}
    signatory: Annotated[Words, Field(max_length=120)] | None = Field(
        default=None, description="Who signs, if the token names no person"
    )
    supersedes: Identifier | None = Field(
        default=None, description="The number of a certificate of a submission that this revises"
    )


class ReasonRequest(Strict):
    reason: str = Field(
        default="",
        max_length=LONGEST_REASON,
        description="For the holder and the audit log; not public",
    )


class RevocationRequest(ReasonRequest):
    pass


class SupersessionRequest(Strict):
    by: Identifier = Field(description="The number of a valid certificate of a later revision")
