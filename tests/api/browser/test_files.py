"""Pasted tables, uploaded vessels and hulls."""

import base64
import json

import pytest
import yaml
from web_pages import example, expect

from compliance.cli import main
from compliance.vessel.reading import read_document

pytestmark = pytest.mark.browser

CURVE = "/conditions/loaded_arrival/gz"


def box_stl(length, beam, depth):
    import trimesh

    box = trimesh.creation.box(bounds=[[0, -beam / 2, 0], [length, beam / 2, depth]])
    return box.export(file_type="stl")


def test_a_pasted_curve_is_previewed_before_it_is_used(bench):
    bench.open_example("open-keelboat")
    page, use = bench.page, bench.button("Use these rows")
    bench.field(CURVE).click()
    expect(page.locator("#paste-preview tbody tr")).to_have_count(21)

    page.locator("#paste-text").fill("Heel\tGZ\n0\t0\n10\tten\n")
    expect(page.locator("#paste-preview .fault")).to_contain_text("ten")
    expect(use).to_be_disabled()

    page.locator("#paste-text").fill("Heel (deg)\tGZ (mm)\n0\t0\n30\t250\n60\t225,5\n")
    expect(page.locator("#paste-preview tbody tr")).to_have_count(3)
    bench.assert_accessible()
    use.click()
    expect(bench.field(CURVE)).to_be_focused()
    curve = bench.vessel()["conditions"]["loaded_arrival"]["gz"]
    assert curve == [[0, 0], [30, pytest.approx(0.25)], [60, pytest.approx(0.2255)]]


def test_a_member_table_is_edited_as_cells_without_loss(bench):
    bench.open_example("aluminium-catamaran")
    bench.assert_accessible()
    bench.button("Paste table: Stiffeners").click()
    text, vessel = bench.page.locator("#paste-text"), example("aluminium-catamaran")
    first = vessel["structure"]["stiffeners"][0]
    expect(bench.button("Use these rows")).to_be_enabled()
    text.fill(text.input_value().replace(first["name"], "Renamed", 1))
    bench.button("Use these rows").click()
    first["name"] = "Renamed"
    assert read_document(bench.vessel()).vessel == read_document(vessel).vessel
    bench.settle()
    member = bench.page.locator(".member").first
    member.locator("summary").click()
    expect(member).to_contain_text("Least that passes")
    expect(member.locator(".check").first).to_contain_text("Fail")


def test_a_vessel_opens_with_the_table_that_it_names(bench):
    vessel = example("open-keelboat")
    arrival = vessel["conditions"]["loaded_arrival"]
    table = "heel,gz\n" + "".join(f"{heel},{lever}\n" for heel, lever in arrival["gz"])
    arrival["gz"] = {"file": "curves/arrival.csv"}
    bench.choose_files(bench.button("Open files"), {"boat.yaml": yaml.safe_dump(vessel)})
    expect(bench.page.locator("#notice")).to_contain_text("curves/arrival.csv")
    bench.choose_files(bench.button("Add the files"), {"arrival.csv": table})
    expect(bench.field("/name")).to_have_value(vessel["name"])
    assert bench.settle() == "pass"
    assert bench.vessel() == example("open-keelboat")


def test_a_starter_workbook_opens_and_asks_for_its_figures(bench, tmp_path):
    path = tmp_path / "boat.xlsx"
    assert main(["new", "sail", "--category", "C", "-o", str(path)]) == 0
    bench.choose_files(bench.button("Open files"), {path.name: path.read_bytes()})
    expect(bench.field("/design_category").locator(":checked")).to_contain_text("C: coasts")
    assert bench.settle() == "incomplete"
    expect(bench.place("/hull/length").locator(".needed")).to_be_visible()


def test_a_faulty_vessel_opens_to_be_put_right(bench):
    vessel = example("open-keelboat")
    vessel["hull"]["bem"] = 2
    assert bench.open_vessel(vessel) == "none"
    expect(bench.place("/hull/bem")).to_contain_text("did you mean 'beam'")
    bench.enter("/hull/bem", "")
    assert bench.settle() == "pass"


def test_an_unreadable_file_leaves_the_work_alone(bench):
    bench.open_example("open-keelboat")
    cut_short = json.dumps(example("motor-cruiser"))[:-20]
    bench.choose_files(bench.button("Open files"), {"boat.json": cut_short})
    expect(bench.page.locator("#notice")).to_contain_text("line 1")
    assert bench.vessel() == example("open-keelboat")


def test_an_uploaded_hull_is_drawn_and_survives_a_reload(bench):
    vessel = example("keelboat-from-hull")
    del vessel["hull"]["geometry"]
    assert bench.open_vessel(vessel) == "incomplete"
    stl = box_stl(1000 * vessel["hull"]["length"], 1000 * vessel["hull"]["beam"], 1500)
    if not bench.button("Choose a file").count():
        bench.page.get_by_role("button", name="Hull shape from a file").click()
    bench.choose_files(bench.button("Choose a file"), {"box.stl": stl})
    expect(bench.place("/hull/geometry")).to_contain_text("box.stl")
    bench.enter("/hull/geometry/units", "mm")
    bench.settle()
    bench.page.reload()
    bench.settle()
    for view in ("Profile", "Body plan"):
        expect(bench.page.get_by_role("img", name=view).first).to_be_visible()
    assert base64.b64decode(bench.vessel()["hull"]["geometry"]["content_base64"]) == stl
    bench.assert_accessible()
