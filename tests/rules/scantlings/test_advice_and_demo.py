"""Advice on a structure, and the example that passes from its hull, weights and members."""

import pytest
from vessel_changes import example

import compliance

PLATE = {"material": "5083 H32", "position": 6, "width": 300, "length": 900, "thickness": 6}
DRY = {"freeboard": 1.2, "height_above_water": 0.6}


def boat(bottom_thickness):
    return {
        "design_category": "A",
        "assess": {"iso-12215-5": {"chine_beam": 2.8}},
        "hull": {"type": "monohull", "length": 10, "length_waterline": 9, "deadrise": 20},
        "propulsion": {"speed": 10},
        "masses": {"loaded_displacement": 5000},
        "structure": {
            "panels": [
                PLATE | {"name": "bottom", "zone": "bottom", "thickness": bottom_thickness},
                PLATE | {"name": "side", "zone": "side"} | DRY,
                PLATE | {"name": "deck", "zone": "deck"},
            ],
            "stiffeners": [],
            "bulkheads": [],
        },
    }


@pytest.mark.parametrize(("thickness", "kind"), [(6, "reserve"), (4, "remedy")])
def test_advice_finds_the_least_thickness(thickness, kind):
    """The bottom takes 47.4 kN/m², so needs 300 √(47.4 × 0.5 / 112500) = 4.354 mm."""
    limits = compliance.check(boat(thickness), advice=True)["advice"]["limits"]
    (least,) = [x for x in limits if (x["id"], x["subject"]) == ("panel_thickness", "bottom")]
    assert least["kind"] == kind
    assert 4.354 <= least["limit"] <= 4.354 + 0.05


def test_the_coastal_cruiser_passes_in_full_with_nothing_to_warn_of():
    result = compliance.check(example("coastal-cruiser"))
    assert (result["verdict"], result["warnings"]) == ("pass", [])
    assert result["coverage"]["not_assessed"] == []
