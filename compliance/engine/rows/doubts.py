"""The rows of doubts that stand, and the warnings of those that the user has confirmed."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from compliance.engine.doubts.raising import Raised
from compliance.engine.doubts.slips import inputs_in_doubt, likely_slip
from compliance.engine.evaluation import Evaluation
from compliance.engine.result import Check, ResultWarning
from compliance.engine.rows.check_row import check_row
from compliance.engine.rows.messages import describe_disagreement, describe_failure, fill_in
from compliance.engine.rows.operands import MAX_OPERANDS
from compliance.errors import nearest_hint
from compliance.language.runtime.choices import breakdowns

MAX_GUESSED = 100  # a whole table in the wrong unit needs no guess for each of its rows
MAX_NAMED = 4


def doubt_rows(doubts: list[Raised]) -> list[Check]:
    rows = []
    for count, raised in enumerate(doubts):
        row, inputs, note = (
            check_row(raised.found.traced()),
            inputs_in_doubt(raised),
            _message(raised),
        )
        if count < MAX_GUESSED and not note.endswith("?"):
            slips = (likely_slip(raised, leaf) for leaf in inputs[:MAX_NAMED])
            if slip := next(filter(None, slips), None):
                note = f"{note.rstrip('.')}; {slip}"
        row.update({"status": "missing", "margin": None, "utilisation": None, "notes": [note]})
        row["missing"] = [leaf.pointer for leaf in inputs[:MAX_OPERANDS] if leaf.pointer]
        row["evidence"] = "mathematics"
        if raised.disagreement:
            row["formula"] = ""
        rows.append(row)
    return rows


def _message(raised: Raised) -> str:
    if causes := breakdowns(raised.found.value.gaps):
        return f"This could not be tried, as {'; '.join(causes[:MAX_NAMED])}"
    lost = "; ".join(map(describe_failure, raised.reversed[:MAX_NAMED]))
    lost += " and more" if raised.reversed[MAX_NAMED:] else ""
    if raised.disagreement:
        return f"{describe_disagreement(raised.disagreement)}. With that, {lost} would not pass."
    message = [lost if part == "{newly_failing}" else part for part in raised.doubt.message]
    return fill_in(message, raised.scenario, raised.found.frame)


def confirmation_warnings(
    evaluations: list[Evaluation], confirmed: Iterable[Mapping[str, Any]]
) -> Iterator[ResultWarning]:
    """One for each confirmation: that it lifted a doubt, or why it did nothing."""
    raised: dict[str, dict[str | None, tuple[Evaluation, Raised]]] = {}
    for evaluation in evaluations:
        for each in evaluation.shown.doubts:
            subjects = raised.setdefault(each.found.rule.id, {})
            subjects.setdefault(each.found.frame.name, (evaluation, each))
    for entry in confirmed:
        check, subject, reason = entry["check"], entry.get("subject"), entry["reason"]
        whose = "" if subject is None else f" ({subject})"
        if subject in raised.get(check, ()):
            evaluation, each = raised[check][subject]
            doubted = f"{each.found.rule.title}{whose}: {_message(each).rstrip('.')}"
            doubted += "" if doubted.endswith("?") else "."
            yield {
                "code": "doubt_confirmed",
                "message": f"A doubt was confirmed by the applicant. {doubted} Reason: {reason}",
                "pack": evaluation.pack.id,
                "subject": subject,
                "check": check,
                "reason": reason,
            }
        else:
            cause = _why_unused(check, list(raised.get(check, ())), evaluations)
            message = f"The confirmation of {check}{whose} has no effect: {cause}"
            yield {
                "code": "confirmation_unused",
                "message": message,
                "pack": None,
                "subject": subject,
            }


def _why_unused(check: str, subjects: list[str | None], evaluations: list[Evaluation]) -> str:
    doubts = [name for each in evaluations for name in each.pack.doubts]
    if subjects:
        names = ", ".join("null" if name is None else repr(name) for name in subjects[:MAX_NAMED])
        return f"give the subject for which the doubt is raised: {names}."
    if check in doubts:
        return "that doubt is not raised."
    if any(check in each.pack.checks for each in evaluations):
        return "it is a requirement, and only a doubt can be confirmed."
    return f"the packs have no such doubt{nearest_hint(check, doubts) or '.'}"
