import runpy

import pytest

from compliance.engine.library import open_library
from compliance.engine.packs.describe import describe_pack
from compliance.reports.reference.pack_index import pack_pages
from compliance.reports.reference.pack_page import pack_page

PACK = r"""
pack: harbour
edition: "2026"
title: "Harbour <b>rules</b> \e[2J"
withdrawn: true
not_assessed: [Fire]
sources: [The harbour's by-laws]
categories: [C, D]
inputs:
  wave: {description: Wave | swell height, unit: m, range: [0, 3]}
tables:
  figures:
    title: Figures by category
    by: [category]
    columns: {divisor: "", least: m}
    evidence: single-source
    rows:
      - {category: C, divisor: 17, least: 0.4, evidence: {least: unconfirmed}}
      - {category: D, divisor: 20}
values:
  h_least:
    title: Least freeboard
    clause: "4.1"
    formula: max(hull.length / figures(category).divisor, figures(category).least, wave)
    unit: m
    evidence: corroborated
checks:
  late: {title: Beam, clause: "4.10", require: hull.beam >= 1, evidence: reproduced}
  early: {title: Freeboard, clause: "4.9", require: hull.freeboard_aft >= h_least}
"""


@pytest.fixture
def description(tmp_path):
    (tmp_path / "harbour.yaml").write_text(PACK)
    return describe_pack(open_library(tmp_path).pack("harbour"))


@pytest.mark.parametrize(
    "expected",
    [
        r"# Harbour \<b>rules\</b> \\x1b\[2J",
        "This edition is withdrawn.",
        "- Fire",
        r"| `wave` | Wave \| swell height | 0 to 3 m |",
        "| `/hull/length` | Hull length",
        "Clauses checked: 4.9; 4.10.",
        "Requires: `hull beam ≥ 1` (reproduced)",
        "figures: least(category), wave)` (corroborated)",
        "0 of 5 rules and table cells are confirmed",  # `early` has no figure of its own
        "| corroborated | Two independent sources agree | 0 | 1 |",
        "| C | 17 | 0.4 | divisor: single-source; least: unconfirmed |",
        "| D | 20 | not known | single-source |",
        "- The harbour's by-laws",
    ],
)
def test_a_page_describes_its_pack(description, expected):
    assert expected in pack_page(description)


def test_a_page_shows_doubts_other_readings_and_who_confirmed_what(description):
    rule = description["checks"][0]
    amendment = {"by": "Example Register", "date": "2026-12-01", "against": "HR:2026"}
    changes = {
        "doubts": [rule | {"id": "too_low"}],
        "checks": [rule | {"carried_over": True}, rule | {"confirmed_by": "Example Register"}],
        "worst_of": ["heeled to the other side"],
        "extends": "2008",
        "carried_over": ["early"],
        "amendments": [amendment | {"rules": ["a", "b"], "changed": ["b"], "lapsed": []}],
    }
    page = pack_page(description | changes)
    for expected in (
        "(`too_low`)\n  - Raised unless: `hull freeboard aft ≥ h_least`",
        "(`early`, carried over)",
        "(`early`, confirmed by Example Register)",
        "- heeled to the other side",
        "Carried over from edition 2008",
        "| Example Register | 2026-12-01 | HR:2026 | 2 | b | none |",
    ):
        assert expected in page


def test_a_page_leaves_out_the_digest(description):
    assert description["digest"].removeprefix("sha256:") not in pack_page(description)


def test_two_editions_get_a_page_each(description):
    assert set(pack_pages([description])) == {"harbour.md", "README.md"}
    pages = pack_pages([description, description | {"edition": "2030/A1"}])
    assert set(pages) == {"harbour-2026.md", "harbour-2030-A1.md", "README.md"}
    assert "(harbour-2030-A1.md)" in pages["README.md"]


def test_the_pages_in_docs_are_current(request):
    script = runpy.run_path(str(request.config.rootpath / "scripts/generate_pack_pages.py"))
    written = {path.name: path.read_text("utf-8") for path in script["FOLDER"].glob("*.md")}
    wanted = script["bundled_pages"]()
    stale = sorted(name for name in written | wanted if written.get(name) != wanted.get(name))
    assert not stale, "run: python scripts/generate_pack_pages.py"
