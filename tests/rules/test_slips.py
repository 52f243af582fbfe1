"""A figure that fails a vessel does not pass it when it is mistyped 100 or 1,000 times over."""

import json

import pytest
from slips import slips_of

import compliance
from compliance.examples import example_names, example_text

VESSELS = {name: json.loads(example_text(name)) for name in example_names()}
# A hull has to be floated again for each slip; scripts/measure_slips.py takes those too.
QUICK = [name for name, vessel in VESSELS.items() if "geometry" not in vessel.get("hull", {})]


@pytest.mark.slow
def test_under_four_in_a_hundred_gross_slips_pass():
    slips = [
        slip for name in QUICK for slip in slips_of(name, 20) if slip.kind == "by 100 or 1,000"
    ]
    passing = [str(slip) for slip in slips if slip.passes]
    assert len(slips) >= 400
    assert len(passing) < 0.04 * len(slips), passing


@pytest.mark.parametrize("name", VESSELS)
def test_no_example_raises_a_doubt(name):
    result = compliance.check(VESSELS[name], detail="summary")
    rows = [row for each in result["assessments"] for row in each["checks"]]
    assert [row["id"] for row in rows if row["kind"] == "doubt"] == []
