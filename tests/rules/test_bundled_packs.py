"""Every bundled pack is well formed, and does what the cases beside its rules expect."""

import pytest

from compliance.engine.library import bundled_library
from compliance.engine.packs.cases import cases_of, differences, uncovered
from compliance.language.files.schema import schema_faults

LIBRARY = bundled_library()
each_pack = pytest.mark.parametrize("source", LIBRARY.sources(), ids=lambda source: source.name)


@pytest.mark.parametrize("source", LIBRARY.bundled, ids=lambda source: source.name)
def test_files_meet_the_schema(source):
    assert [str(f) for document in source.documents for f in schema_faults(document)] == []
    assert source.name.partition("@")[0] == source.id


@each_pack
def test_cases(source):
    pack, cases = LIBRARY.load(source), cases_of(source)
    assert cases
    assert [f"{c.name}: {line}" for c in cases for line in differences(c, pack, LIBRARY)] == []


@each_pack
def test_every_check_has_a_passing_a_failing_and_a_missing_case(source):
    pack = LIBRARY.load(source)
    lacking = uncovered(pack, cases_of(source))
    assert {check: lacking[check] for check in lacking.keys() - pack.doubts.keys()} == {}


def test_every_doubt_is_raised_by_a_case_of_some_pack_that_has_it():
    raised, unraised = set(), set()
    for source in LIBRARY.sources():
        pack = LIBRARY.load(source)
        lacking = uncovered(pack, cases_of(source))
        for name, doubt in pack.doubts.items():
            (unraised if name in lacking else raised).add((doubt.rule.place.file, name))
    assert sorted(unraised - raised) == []


@each_pack
def test_every_rule_states_its_evidence_and_every_check_its_clause(source):
    pack = LIBRARY.load(source)
    documents = [document for part in LIBRARY.parts(source) for document in part.documents]
    for section in (each.get(key, {}) for each in documents for key in ("values", "checks")):
        for name, rule in section.items():
            if rule.get("kind") == "doubt":
                continue
            single = [{}] if rule.keys() & {"formula", "require"} else []
            listed = rule.get("cases") or rule.get("alternatives") or single
            assert all("evidence" in case or "evidence" in rule for case in listed), name
    assert all(case.clause for rule in pack.checks.values() for case in rule.cases)
