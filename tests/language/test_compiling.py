"""Rules become Python functions. Traced or not they mean the same, and no text of theirs runs."""

import json
from random import Random

import pytest
from own_packs import assess_with, write_pack
from random_formulas import VESSEL, random_pack

import compliance
from compliance.engine.library import open_library
from compliance.engine.request.plan import evaluations_for
from compliance.engine.rows.summary import summarise
from compliance.language.compiling import program
from compliance.language.runtime import Outcome
from compliance.language.unknown import Unknown
from compliance.vessel.reading import read_document


def plain(value):
    if type(value) is Outcome:
        return value.status, value.gaps, plain(value.actual), plain(value.required)
    return (value.gaps, value.bounds) if type(value) is Unknown else value


@pytest.mark.parametrize("seed", [*range(60), 283])
def test_a_rule_gives_the_same_whether_it_is_traced_or_not(tmp_path, seed):
    folder = write_pack(tmp_path, random_pack(Random(seed)))
    vessel = read_document(VESSEL).vessel.model_dump(exclude_none=True)
    untraced, traced = (
        evaluations_for(vessel, open_library(folder))[0].scenario("B", None) for _ in range(2)
    )
    rules = [*traced.run.pack.values.values(), *traced.run.pack.checks.values()]
    values = [plain(untraced.value(rule, frame)) for rule, frame in untraced.pairs(rules)]
    assert values == [plain(fact.value) for fact in traced.facts(rules)]
    summarise(full := compliance.check(VESSEL, rules_dir=folder))
    assert compliance.check(VESSEL, rules_dir=folder, detail="summary") == full


def test_no_text_of_a_pack_is_in_the_source(tmp_path, monkeypatch):
    sources, compiled = [], program._compiled
    monkeypatch.setattr(program, "_compiled", lambda text: sources.append(text) or compiled(text))
    text = 'marker\') or print("<0>" {x}'
    requirement = f"name == '''{text}''' and all(marker_v[marker] > 0 for marker in each(marker_s))"
    body = f"""
        subjects:
          marker_s: {{from: openings}}
        values:
          marker_v: {{title: marker, for_each: marker_s, formula: marker_s.height, unit: m}}
        checks:
          marker_k: {{title: marker, require: {json.dumps(requirement)}}}
        """
    found = assess_with(tmp_path, body, name=text, openings=[{"name": "vent", "height": 1}])
    assert found["verdict"] == "pass"
    assert sources
    assert not any("marker" in source for source in sources)


@pytest.mark.parametrize(
    "formula",
    [
        "abs(" * 36 + "hull.length" + ")" * 36,
        "clamp(" * 36 + "hull.length" + ", 1, 20)" * 36,
        "(" * 30 + f"first_given({'hull.beam, ' * 38}hull.length)" + " if name == 'x' else 0)" * 30,
        " + ".join(["hull.length", *["0"] * 36]),
        f"max({', '.join(['1'] * 600)}, hull.length)",
    ],
)
def test_the_deepest_and_widest_formulas_compile(tmp_path, formula):
    body = f"values:\n  v: {{title: V, unit: m, formula: {json.dumps(formula)}}}\n"
    found = assess_with(tmp_path, body, name="x", hull={"length": 10})
    assert found["values"]["v"]["value"] == 10


def test_many_cases(tmp_path):
    cases = [{"when": f"crew_limit == {n}", "formula": f"{n} * 2"} for n in range(50)]
    body = f"values:\n  v: {{title: V, cases: {json.dumps(cases)}}}\n"
    assert assess_with(tmp_path, body, crew_limit=37)["values"]["v"]["value"] == 74
