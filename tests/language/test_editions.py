"""An edition that extends another, and the amendment that lets it give a verdict."""

import pytest
from own_packs import write_pack

import compliance
from compliance.engine.library import PackLibrary, open_library
from compliance.engine.result import row_key

FIRST = """
    default_edition: true
    withdrawn: true
    title: Hull rules
    tables:
      factor: {title: F, by: [k], evidence: corroborated, rows: [{k: [a, b], value: 2}]}
    values:
      L: {title: L, formula: hull.length, unit: m, evidence: mathematics}
      B_least: {title: B, formula: L / 4, unit: m, evidence: reproduced}
      D_least: {title: D, formula: "L / 5 / factor('a')", unit: m, evidence: reproduced}
    checks:
      wide: {title: Wide, require: hull.beam >= B_least, evidence: reproduced}
      deep: {title: Deep, require: hull.depth >= D_least, evidence: reproduced}
      gone: {title: Gone, require: L > 1, evidence: reproduced}
    """
SECOND = """
    extends: "1"
    keeps: [wide, deep]
    drops: [gone]
    values:
      B_least: {title: B, formula: L / 3, unit: m, evidence: single-source}
    """
AMENDMENT = """
amends: mine
edition: "2"
by: Example Register
date: 2026-12-01
against: The second edition
values:
  D_least: {formula: "L / 5 / factor('a')"}
"""
CELL = "tables:\n  factor: {rows: [{k: a, value: 2}]}\n"


@pytest.fixture
def folder(tmp_path):
    write_pack(tmp_path, FIRST)
    return write_pack(tmp_path, SECOND, "second", 'pack: mine\nedition: "2"\n')


def assessed(folder, edition, beam=4):
    hull = {"length": 12, "beam": beam, "depth": 2}
    result = compliance.check(
        {"assess": {"mine": {"edition": edition}}, "hull": hull}, rules_dir=folder
    )
    (found,) = result["assessments"]
    return result, found, {row_key(row): row for row in found["checks"]}


def test_a_carried_over_rule_shows_its_figures_but_gives_no_verdict(folder):
    _, found, checks = assessed(folder, "2")
    assert (found["verdict"], found["title"], found["withdrawn"]) == (
        "incomplete",
        "Hull rules",
        False,
    )
    assert list(checks) == ["wide", "deep"]
    assert (checks["wide"]["status"], checks["wide"]["required"]) == ("pass", 4)
    deep = checks["deep"]
    assert (deep["status"], deep["required"], deep["missing"]) == ("missing", 1.2, [])
    assert (deep["carried_over"], deep["evidence"]) == (["D_least", "factor(a)"], "unconfirmed")
    assert "amendment" in deep["notes"][0]


def test_the_earlier_edition_is_untouched_and_stays_the_default(folder):
    _, found, checks = assessed(folder, None, beam=3)
    assert (found["edition"], found["verdict"], checks["deep"]["evidence"]) == (
        "1",
        "pass",
        "corroborated",
    )
    assert assessed(folder, "2", beam=3)[1]["verdict"] == "fail"


def test_confirming_all_that_a_check_reads_gives_its_verdict_and_replays(folder):
    (folder / "ours.yaml").write_text(AMENDMENT, encoding="utf-8")
    assert assessed(folder, "2")[2]["deep"]["carried_over"] == ["factor(a)"]
    (folder / "ours.yaml").write_text(AMENDMENT + CELL, encoding="utf-8")
    result, found, _ = assessed(folder, "2")
    assert found["verdict"] == "pass"
    snapshot = open_library(folder).snapshot({"mine": {"edition": "2"}}, result)
    assert PackLibrary.from_snapshot(snapshot).pack("mine", "2").digest == found["digest"]


@pytest.mark.parametrize(
    ("header", "cause"),
    [
        ('extends: "3"', "choose an `edition` of mine"),
        ('extends: "2"', "extends itself"),
        ('extends: "1"\nkeeps: [wid]', "did you mean 'wide'?"),
    ],
)
def test_a_bad_header(folder, header, cause):
    write_pack(folder, header, "second", 'pack: mine\nedition: "2"\n')
    with pytest.raises(compliance.PackError, match=r"second.pack\.yaml:[34]: ") as caught:
        open_library(folder)
    assert cause in str(caught.value)
