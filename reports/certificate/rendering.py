"""Sets a certificate on one or two pages, as PDF/A-3 with its evidence embedded."""

import functools
import json
from collections.abc import Iterator, Mapping
from datetime import datetime
from typing import NamedTuple

import segno
from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template
from pydantic_core import from_json

from compliance.engine.result import Result
from compliance.reports.certificate.attachments import ATTACHMENTS
from compliance.reports.certificate.press import TEMPLATES, print_first_that_fits
from compliance.reports.certificate.scope import amendments, conforming, in_lines, scope_of
from compliance.reports.certificate.statement import Acknowledgement, Statement, long_date
from compliance.reports.html.particulars import plate
from compliance.reports.wording import in_words, is_number, listed
from compliance.reports.wording.digits import number, with_unit
from compliance.reports.wording.printable import printable, shortened

_ROOM = 16_000  # characters of lists: more than two pages hold
_LINE = 120  # characters; the least room that an entry takes
_LONGEST_ENTRY = 900
_MOST_RULES = 12
_ACKNOWLEDGED = {  # by a warning's code, or else by kind
    "doubt_confirmed": "Acknowledged: doubts that the holder confirmed",
    "applicant_limit": "Acknowledged: limits that the holder supplied",
    "withdrawn": "Acknowledged: withdrawn editions",
    "warning": "Acknowledged: warnings",
    "unconfirmed": "Acknowledged: checks that rest on rules not confirmed against the standard",
}


class Listing(NamedTuple):
    heading: str
    entries: list[str]
    filename: str  # of the attachment that has it whole
    left_out: int = 0


class Figure(NamedTuple):
    label: str
    value: str
    note: str


def render_certificate(
    statement: Statement, documents: Mapping[str, bytes], logo: str | None = None
) -> bytes:
    """Not yet signed. `documents` has the JSON of the `vessel`, the `result` and the `packs`."""
    contents = {**documents, "statement": json.dumps(statement, indent=2).encode()}
    result, issued = from_json(documents["result"]), datetime.fromisoformat(statement["issued_at"])
    listings = [listing for listing in _listings(statement, result) if listing.entries]
    printed = print_first_that_fits(_drafts(statement, result, listings, logo), contents, issued)
    if printed.without_font:
        drafts = _drafts(statement, result, [*listings, _boxes(printed.without_font)], logo)
        printed = print_first_that_fits(drafts, contents, issued)
    return printed.pdf


def _boxes(code_points: list[int]) -> Listing:
    """A certificate is never set again, so it must itself explain a name that cannot be read."""
    codes = ", ".join(f"U+{point:04X}" for point in code_points)
    entry = f"The attached files have every name in full. The issuer had no font for {codes}."
    return Listing("Characters shown as boxes", [entry], ATTACHMENTS["statement"].filename)


def _drafts(
    statement: Statement, result: Result, listings: list[Listing], logo: str | None
) -> Iterator[str]:
    """Each cuts the lists shorter than the one before, and says so."""
    room = min(_ROOM, sum(_size(entry) for listing in listings for entry in listing.entries))
    while room >= _LINE:
        yield _html(statement, result, _abridged(listings, room), logo)
        room = room * 3 // 4
    yield _html(statement, result, _abridged(listings, 0), logo)


def _html(statement: Statement, result: Result, listings: list[Listing], logo: str | None) -> str:
    # The address is mostly random, so one mask is as good as another, and trying all takes time.
    code = segno.make_qr(statement["verify_url"], error="m", mask=2)
    scope, expiry = statement.get("scope") or scope_of(result), statement.get("expires_at")
    return _template().render(
        statement=statement,
        vessel=result["vessel"],
        assessments=conforming(result),
        scope=scope,
        scope_lines=in_lines(scope),
        figures=list(_figures(result)) if "stability" in scope["assessed"] else [],
        expiry=expiry and long_date(expiry),
        listings=listings,
        date=long_date(statement["issued_at"]),
        logo=logo,
        qr_code=code.png_data_uri(scale=4, border=0),
    )


@functools.cache
def _template() -> Template:
    def finalize(value: object) -> object:
        return printable(value) if type(value) is str else value

    return Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=finalize,
        trim_blocks=True,
        lstrip_blocks=True,
    ).get_template("certificate.html")


def _figures(result: Result) -> Iterator[Figure]:
    assessments, marked = result["assessments"], plate(result)
    if (crew := result["vessel"].get("crew_limit")) is not None:
        note = "persons" if marked and marked.category else "persons, as the holder declares"
        yield Figure("Crew limit", in_words(crew), note)
    # A load is certified only by a pack that assessed the vessel's stability with it.
    if marked and marked.category:
        note = "on the builder's plate"
        if marked.load_with_outboard not in ("", marked.load):
            note += f"; {marked.load_with_outboard} with outboard"
        yield Figure("Recommended load", marked.load, note)
        values = next(a["values"] for a in assessments if a["pack"] == marked.passed_under)
        for row in values:
            if row["id"] == "m_L" and is_number(row["value"]):
                load = with_unit(number(row["value"], "down"), row["unit"])
                yield Figure("Maximum load", load, "with tanks and options")


def _listings(statement: Statement, result: Result) -> Iterator[Listing]:
    def gathered(lists: list[list[str]]) -> list[str]:
        packs: dict[str, list[str]] = {}
        for assessment, entries in zip(conforming(result), lists, strict=True):
            for entry in entries:
                packs.setdefault(entry, []).append(assessment["pack"])
        return [f"{entry} [{', '.join(names)}]" for entry, names in packs.items()]

    in_result, in_statement = ATTACHMENTS["result"].filename, ATTACHMENTS["statement"].filename
    points: dict[str, list[str]] = {key: [] for key in _ACKNOWLEDGED}
    for each in statement["acknowledged"]:
        code = each.get("code", "")
        points[code if code in points else each["kind"]].append(_with_justification(each))
    acknowledged = [Listing(_ACKNOWLEDGED[key], points[key], in_statement) for key in points]
    assessments = conforming(result)
    amended = [f"{by}: {listed(rules, _MOST_RULES)}" for by, rules in amendments(result)]
    estimates = [
        f"{a['title']} [{a['pack']}]" for a in result["assessments"] if a not in assessments
    ]
    files = [f"{each['name']}, {each['digest']}" for each in statement.get("attachments", ())]
    yield from acknowledged[:2]
    yield Listing("Amendments to the rules", amended, in_result)
    yield Listing("Not assessed", gathered([a["not_assessed"] for a in assessments]), in_result)
    yield Listing("Estimates in the attached result, which are not certified", estimates, in_result)
    yield Listing("Documents of the case, which the issuer keeps", files, in_statement)
    yield Listing("Notices", gathered([a["notices"] for a in assessments]), in_result)
    yield from acknowledged[2:]


def _with_justification(point: Acknowledgement) -> str:
    if "justification" not in point:
        return point["message"]
    author = f" by {point['justified_by']}" if "justified_by" in point else ""
    return f"{point['message']} — Justified{author}: {point['justification']}"


def _size(entry: str) -> int:
    return max(_LINE, min(len(entry), _LONGEST_ENTRY))


def _abridged(listings: list[Listing], room: int) -> list[Listing]:
    """The lists take an entry each in turn, so that a long one crowds out no other."""
    kept: list[list[str]] = [[] for _ in listings]
    for place in range(max((len(listing.entries) for listing in listings), default=0)):
        for listing, entries in zip(listings, kept, strict=True):
            if place < len(listing.entries) and (room := room - _size(listing.entries[place])) >= 0:
                entries.append(shortened(listing.entries[place], _LONGEST_ENTRY))
    return [
        listing._replace(entries=entries, left_out=len(listing.entries) - len(entries))
        for listing, entries in zip(listings, kept, strict=True)
    ]
