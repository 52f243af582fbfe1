"""Reading a result."""

import pytest
from web_pages import example, expect

pytestmark = pytest.mark.browser

FAILING = example("open-keelboat") | {"design_category": "C"}


def test_a_number_opens_by_keyboard_down_to_its_input(bench):
    bench.open_vessel(FAILING)
    page, check = bench.page, bench.page.locator('[data-check="wind_stiffness"]')
    check.locator("summary").press("Enter")
    expect(check.locator(".formula sub").first).to_have_text("wind")
    for text in ("φwind <", "6.8", "reproduced"):
        expect(check).to_contain_text(text)
    for name in ("phi_wind", "sail_arm", "M_W0", "sail_moment"):
        check.locator("summary").filter(has=page.locator(f'[data-symbol="{name}"]')).press("Enter")
    bench.assert_accessible()
    bench.enter("/builder", "Yard")  # what was opened stays open in the next result
    bench.settle()
    check.get_by_role("button", name="Sails › Area of the sails as set").press("Enter")
    expect(bench.field("/sails/profile_area")).to_be_focused()


def test_a_cell_of_the_grid_assesses_that_category(bench):
    bench.open_vessel(FAILING)
    bench.page.locator('[data-attempt="D5"] button').click()
    assert bench.settle() == "pass"
    assert bench.vessel() == example("open-keelboat")


def test_trying_the_advice_gives_a_pass(bench):
    assert bench.open_vessel(FAILING) == "fail"
    bench.page.get_by_role("button", name="Try it").first.click()
    assert bench.settle() == "pass"


@pytest.mark.pdf
def test_the_report_downloads(bench):
    bench.open_vessel(FAILING)
    assert bench.download(bench.button("PDF report")).startswith(b"%PDF")
    with bench.page.expect_request("**/page/report?annex=true"):
        assert bench.download(bench.button("Report with the full working")).startswith(b"%PDF")


def test_a_phone_shows_one_pane_and_always_the_verdict(visit):
    phone = visit(360, 700)
    phone.open_example("open-keelboat")
    phone.enter("/openings/0/height", "")
    assert phone.settle() == "incomplete"
    expect(phone.verdict).to_be_in_viewport()
    phone.assert_fits_the_screen()
    phone.button("Result").click()
    plot = phone.page.locator(".figure-frame img").bounding_box()
    assert 0 <= plot["x"] < plot["x"] + plot["width"] <= 360
    phone.assert_fits_the_screen()
    phone.assert_accessible()
    phone.page.locator(".needs button").first.click()
    expect(phone.field("/openings/0/height")).to_be_focused()
    expect(phone.field("/openings/0/height")).to_be_in_viewport()
