"""From a blank page to a verdict, step by step."""

import pytest
from web_pages import example, expect
from web_pages_boats import CABIN_BOAT, DINGHY, SKIFF
from web_pages_guide import Builder

pytestmark = pytest.mark.browser

MOTOR_BOAT = "Motor boat or rowing boat"
BY_TEST = [MOTOR_BOAT, "Test the boat", "Take the usual shares"]


def looked_over(bench):
    def look(_title):
        bench.assert_fits_the_screen()
        bench.assert_accessible()

    return look


@pytest.mark.pdf
def test_a_skiff_passes_on_tape_scales_and_test_sheets(bench):
    builder = Builder(bench, SKIFF, BY_TEST, looked_over(bench))
    builder.go_until("Test: everyone on one side")
    expect(bench.place("/tests/offset_overload/mass_each")).to_contain_text("at least 98 kg")
    assert bench.download(bench.button("Test sheet (PDF)")).startswith(b"%PDF")
    bench.page.reload()
    bench.settle()
    assert builder.title() == "Test: everyone on one side"
    assert builder.go_until() == "pass"
    assert not any(each.endswith(("/gz", "downflooding_angle")) for each in builder.asked)
    bench.assert_accessible()

    bench.button("Full form").click()
    bench.enter("/tests/offset_overload/mass_each", 85)
    assert bench.settle() != "pass"
    for where in (bench.place("/tests/offset_overload/mass_each"), bench.page.locator("#details")):
        expect(where).to_contain_text("Tested with 85 kg; repeat with 98 kg")


def test_a_cabin_boat_passes_on_a_phone_from_its_drawing_and_weights(visit):
    phone = visit(390, 800)
    choices = [MOTOR_BOAT, "Give a hull and weights"]
    builder = Builder(phone, CABIN_BOAT, choices, looked_over(phone))
    assert builder.go_until() == "pass"
    assert not any(each.startswith(("/conditions", "/masses", "/tests")) for each in builder.asked)
    phone.button("See the result").click()
    expect(phone.page.get_by_role("img", name="Body plan")).to_be_visible()
    phone.assert_fits_the_screen()
    phone.assert_accessible()


def test_a_sailing_dinghy_is_sent_back_for_what_its_chosen_tests_need(bench):
    option = "Stands up to its sails, with flotation (option 9)"
    builder = Builder(bench, DINGHY, ["Sailing boat", "Test the boat", option])
    assert builder.go_until() == "pass"
    after = builder.titles[builder.titles.index("Which set of tests?") + 1 :]
    assert after[:3] == ["The sails", "Test: standing up to the sails", "Test: full of water"]


def test_a_high_boat_that_is_tested_is_offered_the_other_routes(bench):
    measured = {
        "/masses/empty_craft": 1900,
        "/masses/standard_equipment": 120,
        "/masses/minimum_operating_stores": 35,
        "/masses/load/fuel": 140,
        "/hull/freeboard_midships": 0.9,
        "/conditions/minimum_operating/windage_area": 10.8,
    }
    builder = Builder(bench, CABIN_BOAT | measured, BY_TEST)
    builder.go_until("How will you show how the boat rights itself?")
    builder.guide.get_by_text("Give the hull's shape and a list of weights").click()
    builder.next()
    assert builder.title() == "The hull's shape"
    builder.guide.get_by_role("button", name="Give curves from another program").click()
    expect(builder.guide.locator("h3")).not_to_have_text("The hull's shape")
    # The move to the next step waits for the check, and then folds the overview.
    expect(builder.guide.locator("[aria-busy]")).to_have_count(0, timeout=60_000)
    builder.guide.locator(".overview summary").click()
    builder.guide.get_by_role("button", name="The loading conditions").first.click()
    expect(builder.guide).to_contain_text("Righting levers (GZ)")


def test_an_opened_boat_without_curves_is_offered_this_or_that(bench):
    vessel = example("motor-cruiser") | {"design_category": "B"}
    for condition in vessel["conditions"].values():
        del condition["gz"]
    assert bench.open_vessel(vessel) == "incomplete"
    either = bench.page.locator(".needs .either")
    expect(either).to_contain_text("Give curves from another program")
    either.get_by_role("button", name="Give the hull's shape and a list of weights").click()
    expect(bench.button("Choose a file")).to_be_focused()
    expect(bench.page.locator(".needs")).to_contain_text("Weight list")
    expect(bench.page.locator(".needs")).not_to_contain_text("Righting levers")


def test_the_real_blocker_is_named_first_and_nothing_derived_is_asked(bench):
    vessel = example("keelboat-from-hull")
    vessel["weights"] = [each for each in vessel["weights"] if "crew" not in each["kind"]]
    assert bench.open_vessel(vessel) == "incomplete"
    needs = bench.page.locator(".needs > div")
    expect(needs).to_have_count(1)
    for where in (needs, bench.place("/weights").locator(".caution").first):
        expect(where).to_contain_text("crew")


def test_a_doubt_is_corrected_or_confirmed_beside_its_field(bench):
    vessel = example("open-dinghy")
    height = vessel["openings"][0]["height"]
    bench.open_vessel(vessel)
    bench.enter("/openings/0/height", 38)
    assert bench.settle() == "incomplete"
    place = bench.place("/openings/0/height")
    expect(place.locator(".doubt").first).to_contain_text("cm?")
    bench.assert_accessible()
    while place.locator(".doubt").count():
        place.locator(".doubt input").first.fill("Measured <b>twice</b>")
        place.get_by_role("button", name="Confirm").first.click()
        bench.settle()
    expect(place.locator(".confirmed").first).to_contain_text("Measured <b>twice</b>")
    assert {each["reason"] for each in bench.vessel()["confirmed"]} == {"Measured <b>twice</b>"}
    bench.enter("/openings/0/height", height)  # the reason was for the other figure
    assert bench.settle() == "pass"
    assert bench.vessel() == vessel
