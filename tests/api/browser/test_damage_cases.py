"""Damage cases on the page."""

import pytest
from web_pages import example, expect

pytestmark = pytest.mark.browser


def test_the_worst_cases_are_tabled_and_drawn(bench):
    bench.open_vessel(example("motor-yacht-damage"))
    table = bench.page.get_by_role("group", name="Damage cases, worst first")
    expect(table.locator("tbody tr").first).to_contain_text("guest cabins + port fuel tank")
    expect(bench.page.get_by_alt_text("Floodable length")).to_be_visible()
