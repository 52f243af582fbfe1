"""What a verdict covers and rests on. A stored result may lack any of it, and then says nothing."""

from collections.abc import Iterator
from typing import NamedTuple

from compliance.engine.result import Assessment, Check, Result
from compliance.reports.wording import counted, findings, in_a_sentence, listed, spaced, titled

# Warnings that qualify the verdict itself, with the heading that each goes under.
QUALIFYING = {"doubt_confirmed": "Doubt confirmed", "applicant_limit": "Limit set by the applicant"}
_MOST_RULES_NAMED = 6


class Remark(NamedTuple):
    heading: str
    text: str


def coverage(result: Result) -> str:
    covered = result.get("coverage")
    if not covered:
        return ""
    sentences = []
    if covered["assessed"]:
        sentences.append(f"Covers {in_a_sentence(covered['assessed'])}.")
    if covered["not_assessed"]:
        sentences.append(f"Does not cover {in_a_sentence(covered['not_assessed'], 'or')}.")
    if zones := [f"{spaced(zone)} {count}" for zone, count in covered["members"].items()]:
        sentences.append(f"Members by zone: {', '.join(zones)}.")
    return " ".join(sentences)


def is_only_an_estimate(result: Result) -> bool:
    judging = [x for x in result["assessments"] if x.get("covers") != [findings.DATA_ONLY]]
    return bool(judging) and all(each.get("estimate") for each in judging)


def estimates(result: Result) -> Iterator[Remark]:
    for each in result["assessments"]:
        if each.get("estimate"):
            title = each.get("title", each["pack"])
            text = f"The results of {title} are estimates, not a finding of conformity."
            yield Remark("Estimate", text)


def amendments(assessment: Assessment, most: int | None = _MOST_RULES_NAMED) -> Iterator[Remark]:
    """Who confirmed or corrected which rules, and which confirmations have lapsed."""
    if not assessment.get("amendments"):
        return
    titles = {row["id"]: row["title"] for row in assessment.get("values", ())}
    titles |= {row["id"]: row["title"] for row in assessment["checks"]}

    def named(ids: list[str]) -> str:
        names = listed([titles.get(each, spaced(each)) for each in ids], most, "; ")
        return counted(len(ids), "rule") + (f" ({names})" if ids and most != 0 else "")

    for each in assessment["amendments"]:
        text = (
            f"{each['by']} confirmed {named(each['rules'])} of {assessment['pack']}"
            f" on {each['date']}, against {each['against']}."
        )
        if each["changed"]:
            text += f" It corrected or added {named(each['changed'])}."
        if each["lapsed"]:
            text += f" Changed since, and no longer confirmed: {named(each['lapsed'])}."
        yield Remark("Amendment", text)


def qualifications(result: Result) -> list[Remark]:
    """The applicant's own word, where the verdict rests on it."""
    return [
        Remark(QUALIFYING[each["code"]], each["message"])
        for each in result["warnings"]
        if each["code"] in QUALIFYING
    ]


def remarks(result: Result, most: int | None = _MOST_RULES_NAMED) -> list[Remark]:
    """All that a reader of the verdict must know, apart from the warnings."""
    covered = [Remark("Scope", text)] if (text := coverage(result)) else []
    amended = [remark for each in result["assessments"] for remark in amendments(each, most)]
    return [*covered, *estimates(result), *amended]


def points(result: Result) -> list[Remark]:
    """The remarks, then each doubt that stands, then every warning."""
    doubts = [Remark("In doubt", doubt_in_full(check)) for _, check in findings.doubts(result)]
    headings = QUALIFYING | {"not_read": "Not read", "hull_file_not_read": "Not read"}
    warnings = [
        Remark(headings.get(x["code"], "Warning"), x["message"]) for x in result.get("warnings", ())
    ]
    return [*remarks(result), *doubts, *warnings]


def doubt_in_full(doubt: Check) -> str:
    notes = "".join(f" {note}{'' if note[-1:] in '.?' else '.'}" for note in doubt.get("notes", ()))
    return (
        f"{titled(doubt)}:{notes} Correct it, or confirm it by adding"
        f' {findings.confirmation(doubt)} to the vessel\'s list "confirmed".'
    )
