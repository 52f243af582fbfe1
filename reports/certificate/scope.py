"""What a certificate covers, in the words that its headline, its QR page and `verify` share."""

from collections.abc import Sequence

from typing_extensions import TypedDict

from compliance.engine.result import Assessment, Result
from compliance.engine.rows.coverage import WHOLE_BOAT
from compliance.reports.wording import counted, in_a_sentence

# Results from before packs said what they cover.
_ONCE_COVERED = {
    "stability": (
        *("iso-12217-1", "iso-12217-2", "iso-12217-3"),
        *("imo-is-code", "inland-stability", "rina-yachts"),
    ),
    "structure": ("iso-12215-5", "abs-hsnc", "bv-inland"),
    "markings": ("rcd",),
}
_LONGEST_TITLE = 160


class Scope(TypedDict):
    """What was assessed. `category` is null unless stability was assessed for that category."""

    headline: str
    category: str | None
    assessed: list[str]
    not_assessed: list[str]
    members: int
    standards: list[str]
    amendments: list[str]
    confirmed_doubts: int
    applicant_limits: int


def conforming(result: Result) -> list[Assessment]:
    """The assessments that can stand on a certificate. An estimate cannot."""
    return [each for each in result["assessments"] if not each.get("estimate")]


def scope_of(result: Result) -> Scope:
    assessments = conforming(result)
    assessed = list(dict.fromkeys(part for each in assessments for part in _covers(each)))
    stability = [each for each in assessments if "stability" in _covers(each)]
    categories = {each["category"] for each in stability} - {None}
    category = categories.pop() if len(categories) == 1 else None
    members = len({(m["kind"], m["name"]) for each in assessments for m in each["members"]})
    if category:
        headline = f"Design category {category}"
    elif assessed == ["structure"] and members:
        headline = f"Hull structure, {counted(members, 'member')}"
    else:
        headline = _parts(assessed, members) or _titles(assessments)
    codes = [warning["code"] for warning in result["warnings"]]
    return {
        "headline": headline[:1].upper() + headline[1:],
        "category": category,
        "assessed": assessed,
        "not_assessed": [part for part in WHOLE_BOAT if part not in assessed],
        "members": members,
        "standards": [
            f"{e['title'][:_LONGEST_TITLE]}, edition {e['edition']}"
            + ", withdrawn" * e["withdrawn"]
            for e in assessments
        ],
        "amendments": [heading for heading, _ in amendments(result)],
        "confirmed_doubts": codes.count("doubt_confirmed"),
        "applicant_limits": codes.count("applicant_limit"),
    }


def _covers(assessment: Assessment) -> Sequence[str]:
    if "covers" in assessment:
        return assessment["covers"]
    parts = [part for part, packs in _ONCE_COVERED.items() if assessment["pack"] in packs]
    return [part for part in parts if part != "structure" or assessment["members"]]


def amendments(result: Result) -> list[tuple[str, list[str]]]:
    """Who amended each pack and against what, with the ids of the rules."""
    return [
        (
            f"{each['pack']} by {made['by']} on {made['date']}, against {made['against']}",
            made["rules"],
        )
        for each in conforming(result)
        for made in each.get("amendments", ())
        if made["rules"]
    ]


def in_lines(scope: Scope) -> dict[str, str]:
    """By label, and only those that have something to say."""
    counts = {
        "doubt": (scope["confirmed_doubts"], "that the holder confirmed"),
        "limit": (scope["applicant_limits"], "that the holder supplied"),
    }
    lines = {
        "Assessed": _parts(scope["assessed"], scope["members"]),
        "Not assessed": in_a_sentence(scope["not_assessed"]),
        "Rests on": in_a_sentence(
            [f"{counted(n, noun)} {by}" for noun, (n, by) in counts.items() if n]
        ),
        "Amended": "; ".join(scope["amendments"]),
    }
    return {label: text for label, text in lines.items() if text}


def _parts(assessed: list[str], members: int) -> str:
    structure = "hull structure" + (f" ({counted(members, 'member')})" if members else "")
    return in_a_sentence([structure if part == "structure" else part for part in assessed])


def _titles(assessments: list[Assessment]) -> str:
    if len(assessments) != 1:
        return "only the rules listed"
    return assessments[0]["title"][:_LONGEST_TITLE]
