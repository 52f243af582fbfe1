"""Editing a vessel."""

import pytest
from web_pages import example, expect

from compliance.examples import example_names

pytestmark = pytest.mark.browser

# Enters each field's own text again, so that every value passes through its editor.
RETYPE_ALL = """async () => {
  for (const entry of document.querySelectorAll("#form details")) entry.open = true;
  await new Promise((resolve) => setTimeout(resolve, 200));
  const fields = [...document.querySelectorAll("#form :is(input, select, textarea)[data-pointer]")];
  const filled = fields.filter((field) => field.value);
  for (const field of filled) {
    field.dispatchEvent(new Event(field.tagName === "SELECT" ? "change" : "input"));
  }
  return filled.length;
}"""


@pytest.fixture
def keelboat(bench):
    assert bench.open_example("open-keelboat") == "pass"
    return bench


@pytest.mark.parametrize("name", example_names())
def test_an_example_survives_editing_and_a_reload(bench, name):
    verdict = bench.open_example(name)
    assert verdict != "none"
    expect(bench.page.locator(".kind-json")).to_have_count(0)
    assert bench.page.evaluate(RETYPE_ALL) > 5
    bench.enter("/builder", "Another yard")
    bench.settle()
    bench.page.reload()
    assert bench.settle() == verdict
    assert bench.vessel() == example(name) | {"builder": "Another yard"}


def test_a_ships_form_with_groups_inside_its_entries_is_accessible(bench):
    bench.open_example("motor-yacht-damage")
    bench.assert_accessible()


def test_only_what_matters_is_asked_and_the_rest_is_on_request(keelboat):
    expect(keelboat.field("/masses/load/drinking_water")).to_be_visible()
    expect(keelboat.place("/structure")).to_have_count(0)
    expect(keelboat.field("/hull/deadrise")).to_have_count(0)
    keelboat.place("/hull").get_by_role("button", name="more: Hull").click()
    expect(keelboat.field("/hull/deadrise")).to_be_visible()


def test_an_emptied_field_is_absent_and_its_need_links_to_it(keelboat):
    keelboat.enter("/sails/lever", "")
    assert keelboat.settle() == "incomplete"
    assert "lever" not in keelboat.vessel()["sails"]
    keelboat.page.locator(".needs").get_by_role(
        "button", name="Sails › Heeling lever of the sails"
    ).click()
    expect(keelboat.field("/sails/lever")).to_be_focused()


def test_an_error_stands_at_its_field_with_no_verdict(keelboat):
    keelboat.enter("/hull/beam", "wide")
    assert keelboat.settle() == "none"
    expect(keelboat.place("/hull/beam").locator(".fault")).to_contain_text("wide")
    expect(keelboat.field("/hull/beam")).to_have_attribute("aria-invalid", "true")
    expect(keelboat.page.locator("#result .badge")).to_have_count(0)
    expect(keelboat.button("PDF report")).to_be_disabled()
    keelboat.assert_accessible()
    keelboat.enter("/hull/beam", "6.7 ft")
    assert keelboat.settle() == "pass"
    expect(keelboat.place("/hull/beam").locator(".fault")).to_be_hidden()


def test_none_is_not_the_same_as_not_given(keelboat):
    keelboat.button("Clear: Openings").click()
    assert keelboat.settle() == "incomplete"
    assert "openings" not in keelboat.vessel()
    expect(keelboat.place("/openings")).to_contain_text("Not given")
    keelboat.button("There are none: Openings").click()
    assert keelboat.vessel()["openings"] == []
    expect(keelboat.place("/openings")).to_contain_text("there are none")


def test_a_removal_can_be_undone(keelboat):
    keelboat.button("Remove: Loaded arrival").click()
    assert "loaded_arrival" not in keelboat.vessel()["conditions"]
    keelboat.button("Undo").click()
    assert keelboat.vessel() == example("open-keelboat")


def test_the_field_in_use_stays_put_while_others_come_and_go(keelboat):
    area = keelboat.field("/sails/area")
    area.fill("")
    top, rows = area.bounding_box()["y"], set()
    for key in "21.85":  # at 2 m² the boat is a motor boat, which needs other inputs
        keelboat.page.keyboard.type(key)
        keelboat.settle()
        rows.add(keelboat.page.locator("#form [data-place]").count())
        expect(area).to_be_focused()
        assert area.bounding_box()["y"] == pytest.approx(top, abs=1.5)
    expect(area).to_have_value("21.85")
    keelboat.enter("/builder", "Yard")
    keelboat.settle()
    assert keelboat.page.locator("#form [data-place]").count() < max(rows)


def test_a_late_answer_is_never_shown(keelboat):
    page, held = keelboat.page, []
    page.route("**/page/check", lambda route: held.append(route), times=1)
    with page.expect_request("**/page/check"):
        keelboat.enter("/builder", "This vessel passes")
    expect(keelboat.verdict).to_have_attribute("data-state", "pending")
    expect(page.locator("#details .badge").first).to_be_hidden()
    passing = page.request.post("/page/check", data=example("open-keelboat"))
    keelboat.enter("/design_category", "C")
    held[0].fulfill(response=passing)
    assert keelboat.settle() == "fail"


def test_typing_sends_no_check_while_one_is_under_way(keelboat):
    page, held = keelboat.page, []
    page.route("**/page/check", lambda route: held.append(route))
    with page.expect_request("**/page/check"):
        keelboat.enter("/builder", "A")
    page.keyboard.type("ard", delay=400)
    assert len(held) == 1
    with page.expect_request("**/page/check"):
        held[0].continue_()
    page.unroute("**/page/check")
    assert keelboat.settle() == "pass"


def test_no_verdict_stands_while_the_server_is_away(keelboat):
    keelboat.page.route("**/page/check", lambda route: route.abort(), times=1)
    keelboat.enter("/design_category", "C")
    expect(keelboat.verdict).to_contain_text("cannot be reached")
    expect(keelboat.verdict).to_have_attribute("data-state", "fail")
    assert "ERR_FAILED" in keelboat.problems.pop()


def test_users_text_stays_text(bench):
    markup = '<img src=x onerror="alert(1)"></script>'
    vessel = example("open-keelboat") | {"name": markup}
    vessel["openings"][0]["name"] = markup
    vessel["conditions"]["__proto__"] = vessel["conditions"][markup] = {"gm": 0.5}
    assert bench.open_vessel(vessel) == "pass"
    expect(bench.place("/openings/0").locator("summary").first).to_contain_text(markup)
    expect(bench.page.locator('img[src="x"]')).to_have_count(0)
    bench.enter("/conditions/__proto__/gm", 0.6)
    assert bench.vessel()["conditions"]["__proto__"] == {"gm": 0.6}
