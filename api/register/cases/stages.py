"""How far each submission has come, and so whom it waits for."""

from sqlalchemy import CTE, Connection, select

from compliance.api.refusals import ConflictError
from compliance.api.register.records import Side, Stage
from compliance.api.register.tables import awaiting, cases, submissions

CLOSED: tuple[Stage, ...] = ("certified", "refused")
_WAITS_FOR: dict[Stage, Side] = {
    "submitted": "certifier",
    "changes_requested": "builder",
    "answered": "certifier",
    "approved": "certifier",
}


def open_case(connection: Connection, sequence: int, organisation: str, stage: Stage) -> None:
    place = {"sequence": sequence, "organisation": organisation}
    connection.execute(cases.insert(), place | {"stage": stage, "waits_for": _WAITS_FOR.get(stage)})
    if stage == "submitted":
        connection.execute(awaiting.insert(), place)


def stage_of(connection: Connection, submission_id: str) -> Stage:
    query = select(cases.c.stage).join(submissions, submissions.c.sequence == cases.c.sequence)
    stage: Stage = connection.execute(query.where(submissions.c.id == submission_id)).scalar_one()
    return stage


def move(connection: Connection, submission_id: str, stage: Stage) -> None:
    """A closed case stays as it is."""
    sequence = select(submissions.c.sequence).where(submissions.c.id == submission_id)
    place = sequence.scalar_subquery()
    change = cases.update().where(cases.c.sequence == place, cases.c.stage.not_in(CLOSED))
    connection.execute(change.values(stage=stage, waits_for=_WAITS_FOR.get(stage)))
    if stage in CLOSED:
        connection.execute(awaiting.delete().where(awaiting.c.sequence == place))


def require_open(stage: Stage) -> None:
    if stage == "refused":
        raise ConflictError("the submission was refused; send a revision", "submission_refused")
    if stage == "certified":
        raise ConflictError("the submission is certified; send a revision", "already_certified")


def lineage(submission_id: str, *, later: bool) -> CTE:
    """The `id` of every revision that follows from a submission, or else of all that it revises."""
    start, step = ("revises", "id") if later else ("id", "revises")
    first = select(submissions.c[step].label("id")).where(submissions.c[start] == submission_id)
    found, other = first.cte(recursive=True), submissions.alias()
    return found.union_all(select(other.c[step]).where(other.c[start] == found.c.id))
