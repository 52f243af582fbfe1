"""What the page's scripts are told."""

import pytest
from web_client import Visitor
from web_pages import example

from compliance.api.web.tables import table_text
from compliance.examples import example_names
from compliance.vessel.reading import read_document

HARBOUR_PACK = """
pack: harbour
edition: "1"
title: Harbour <b>rules</b> ![x](/x)
inputs:
  wave_height: {description: Wave height in the harbour, unit: m, range: [0, 3]}
checks:
  freeboard: {title: Freeboard, clause: "1", require: hull.freeboard_aft >= wave_height}
"""


def child(field, *keys):
    for key in keys:
        field = field.get("item") or next(each for each in field["fields"] if each["key"] == key)
    return field


def all_fields(field):
    yield field
    for inner in field.get("fields") or filter(None, [field.get("item")]):
        yield from all_fields(inner)


def tables_in(value, field, pointer=""):
    if field["kind"] in ("list", "table"):
        yield pointer, value
    elif isinstance(value, dict):
        for key, part in value.items():
            yield from tables_in(part, child(field, key), f"{pointer}/{key}")


@pytest.fixture(scope="module")
def form(app):
    return Visitor(app).ask("/page/form").json["fields"]


def test_every_field_has_an_editor_of_its_own_kind(form):
    assert [field for field in all_fields(form) if field["kind"] == "json"] == []
    assert child(form, "hull", "length")["unit"] == "m"
    assert child(form, "conditions", "any", "gz")["curve"]
    assert child(form, "hull", "geometry")["upload"]["content"] == "content_base64"


def test_a_new_pack_needs_no_page_code(make_app, tmp_path):
    (rules := tmp_path / "rules").mkdir()
    (rules / "harbour.yaml").write_text(HARBOUR_PACK)
    visitor = Visitor(make_app(rules_dir=rules))
    field = child(visitor.ask("/page/form").json["fields"], "assess", "harbour", "wave_height")
    assert (field["kind"], field["unit"]) == ("number", "m")
    needed = visitor.ask("/page/check", json={"assess": {"harbour": {}}}).json["needed"]
    assert needed == ["/assess/harbour/wave_height", "/hull/freeboard_aft"]
    assert (
        "Harbour &lt;b&gt;rules&lt;/b&gt; ![x](/x)</h1>"
        in visitor.client.get("/reference/packs/harbour").text
    )


def test_formulas_are_typeset_in_the_trace_and_the_reference(app):
    visitor = Visitor(app)
    values = visitor.ask("/page/check", json=example("motor-cruiser")).json["assessments"][0][
        "values"
    ]
    symbols, figures = next(each["working"] for each in values if each["id"] == "phi_OR")
    assert (symbols[-1][0], "10.5" in str(figures)) == ("fraction", True)
    reference = visitor.client.get("/reference/packs/iso-12217-1").text
    assert '<span class="denominator">520</span>' in reference
    assert "formula: " not in reference


def test_the_result_says_what_it_covers(app):
    words = Visitor(app).ask("/page/check", json=example("open-keelboat")).json["words"]
    assert words["scenario"].startswith("Stability")
    assert "structure" in words["remarks"][0]


def test_a_boat_with_only_a_length_is_offered_sails(app):
    vessel = {"assess": {"iso-12217": {}}, "design_category": "C", "hull": {"length": 8}}
    result = Visitor(app).ask("/page/check", json=vessel).json
    assert "/sails" in {pointer for each in result["assessments"] for pointer in each["read"]}
    assert "/masses/empty_craft" in result["needed"]


def test_no_best_category_is_shown_while_another_pack_fails(app):
    vessel = example("open-keelboat")
    assert Visitor(app).ask("/page/check", json=vessel).json["words"]["best"] == "D"
    vessel["hull"]["length_overall"] = 5
    result = Visitor(app).ask("/page/check", json=vessel).json
    assert (result["verdict"], result["words"]["best"]) == ("fail", None)
    assert result["assessments"][0]["pack"] == "iso-8666"


def test_a_large_structure_keeps_every_member_but_not_every_trace(app):
    vessel = example("grp-motor-cruiser")
    panels = vessel["structure"]["panels"]
    panels += [panels[0] | {"name": f"copy {n}"} for n in range(250)]
    shown = Visitor(app).ask("/page/check", json=vessel).json["assessments"][0]
    members = [member["name"] for member in shown["members"]]
    assert {panel["name"] for panel in panels} <= set(members)
    assert {check["subject"] for check in shown["checks"]} & set(members) == set(members[:200])
    assert "worst 200" in shown["words"]["notices"][-1]


def test_faults_come_with_their_pointers_and_no_verdict(app):
    vessel = example("open-keelboat") | {"crew_limit": "many"}
    answer = Visitor(app).ask("/page/check", json=vessel).json
    assert list(answer) == ["faults"]
    assert [fault["pointer"] for fault in answer["faults"]] == ["/crew_limit"]


@pytest.mark.parametrize("name", example_names())
def test_a_table_offered_for_editing_reads_back_the_same(app, form, name):
    visitor, edited = Visitor(app), example(name)
    for pointer, rows in tables_in(edited, form):
        if text := table_text(rows, pointer):
            answer = visitor.ask(f"/page/table?pointer={pointer}", data=text, mimetype="text/plain")
            rows[:] = answer.json["rows"]
    assert read_document(edited).vessel == read_document(example(name)).vessel


def test_a_table_that_cells_cannot_hold_is_not_offered():
    assert table_text([{"name": "hull", "plies": [{"mass": 0.6}]}], "/structure/laminates") == ""


def test_a_table_is_offered_with_its_units():
    text = table_text([{"name": "a\tb", "profile": {"thickness": 4}}], "/structure/stiffeners")
    assert text == 'name\tprofile.thickness (mm)\n"a\tb"\t4\n'


@pytest.mark.parametrize(
    "rows",
    [
        [{f"k{n}": 1} for n in range(8000)],
        [{"k" * 30_000: {f"k{n}": 1 for n in range(3000)}}],
        [{f"k{n}": 1 for n in range(200)}, *[{}] * 20_000],
    ],
    ids=["unlike rows", "a long heading", "empty rows"],
)
def test_rows_that_would_swell_as_cells_are_not_offered(app, rows):
    assert Visitor(app).ask("/page/table-text?pointer=/weights", json=rows).json == {"text": ""}


def test_a_field_is_offered_only_under_the_packs_that_read_it(form):
    assert "iso-12217" in child(form, "tests", "offset_load", "heel")["packs"]
    assert "iso-12217" not in child(form, "structure")["packs"]
    assert "iso-12217" not in child(form, "subdivision")["packs"]
    assert "iso-12217" in child(form, "weights", "0", "mass")["packs"]


def test_the_cause_of_a_gap_comes_with_the_input_that_has_it(app):
    vessel = example("keelboat-from-hull")
    vessel["weights"] = [each for each in vessel["weights"] if "crew" not in each["kind"]]
    causes = Visitor(app).ask("/page/check", json=vessel).json["causes"]
    assert any("crew" in each["text"] and "/weights" in each["pointers"] for each in causes)


@pytest.mark.pdf
def test_a_test_sheet_is_a_pdf_and_one_that_is_not_needed_is_refused(app):
    visitor, vessel = Visitor(app), example("motor-cruiser")
    assert [each["id"] for each in visitor.ask("/page/check", json=vessel).json["tests"]] == [
        "offset_load"
    ]
    assert visitor.ask("/page/sheets?test=offset_load", json=vessel).data.startswith(b"%PDF")
    refused = visitor.ask("/page/sheets?test=knockdown", json=vessel)
    assert (refused.status_code, "needs no test" in refused.json["detail"]) == (400, True)


@pytest.mark.parametrize("pointer", ["", "/hull/length", "/nowhere", "no slash"])
def test_text_pasted_at_no_table_is_a_fault(app, pointer):
    path = f"/page/table?pointer={pointer}"
    assert Visitor(app).ask(path, data="0\t0\n5\t1", mimetype="text/plain").json["faults"]
