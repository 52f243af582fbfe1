"""Which cases a subdivision gives, what each leaves, and which subdivisions are refused."""

import numpy as np
import pytest
from flooded_boxes import barge, judged
from hull_shapes import box

import compliance
from compliance.engine.library import bundled_library
from compliance.engine.request.plan import evaluations_for
from compliance.vessel.validation import validate_vessel

ENDS = [{"name": "stern", "forward": 14}, {"name": "bow", "aft": 26}]
TWIN = np.concatenate([box(40, 2, 3, y=-3), box(40, 2, 3, y=3)])


def amidships(**spaces):
    return [*ENDS, *({"name": k, "aft": 14, "forward": 26} | v for k, v in spaces.items())]


def in_a_row(*names):
    return [{"name": name} for name in names]


def cases(spaces, bulkheads=(14, 26), pack="inland-damage", **changes):
    """Without floating any of them."""
    vessel = validate_vessel(barge(spaces, bulkheads, pack, **changes)).model_dump(
        exclude_none=True
    )
    (evaluation,) = evaluations_for(vessel, bundled_library())
    frames = evaluation.scenario(None, None).frames(evaluation.pack.subjects["damage"])
    return {frame.name.removeprefix("c: ") for frame in frames} - {"stern", "bow"}


def wings(y, **more):
    return amidships(P={"y_max": -y}, C={"y_min": -y, "y_max": y} | more, S={"y_min": y})


def test_one_compartment_floods_unless_it_is_no_longer_than_the_damage():
    assert cases(in_a_row(*"ABC"), [14, 18.01]) == set("ABC")
    assert cases(in_a_row(*"ABC"), [14, 18]) == {*"ABC", "A + B", "B + C", "all spaces"}


def test_two_compartments_flood_and_three_where_one_is_short():
    pairs = {*"ABC", "A + B", "B + C"}
    assert cases(in_a_row(*"ABC"), [14, 16.3], crew_limit=300) == pairs | {"all spaces"}
    assert cases(in_a_row(*"ABC"), [14, 19], crew_limit=300) == pairs


def test_a_longitudinal_bulkhead_counts_only_a_third_of_the_beam_from_the_shell():
    # A bottom damage 1.6 m wide spans either wall, but not both.
    assert cases(wings(1.3)) == {"P", "C", "S", "P + C", "C + S"}
    assert cases(wings(1.4)) == {"P", "C", "S", "P + C", "C + S", "P + C + S"}
    assert "P + C + S" in cases(wings(0.8))


@pytest.mark.parametrize(("top", "is_reached"), [(0.6, False), (0.59, True)])
def test_a_double_bottom_shields_what_is_over_it(top, is_reached):
    spaces = [*wings(1, z_min=top), amidships(D={"y_min": -1, "y_max": 1, "z_max": top})[-1]]
    found = cases(spaces)
    assert {"D", "P + D", "S + D"} <= found
    assert ("C + D" in found) == is_reached


def test_a_smaller_damage_is_judged_too_such_as_one_over_the_double_bottom():
    spaces = amidships(over={"z_min": 0.7}, under={"z_max": 0.7})
    for pack in ("inland-damage", "yacht-damage"):
        assert cases(spaces, pack=pack) == {"over", "under", "over + under"}


def test_a_yacht_floods_each_space_but_keeps_its_bulkheads():
    assert cases(wings(3), pack="yacht-damage") == set("PCS")


def test_a_bulkhead_that_a_space_runs_past_can_be_breached():
    spaces = [
        {"name": "A", "forward": 14, "z_min": 0.7},
        {"name": "B", "aft": 14, "z_min": 0.7},
        {"name": "tunnel", "z_max": 0.7},
    ]
    assert "all spaces" in cases(spaces, [14])


@pytest.mark.parametrize("pack", ["inland-damage", "yacht-damage"])
def test_each_hull_of_a_catamaran_floods_alone(pack):
    found = cases(in_a_row("A", "B"), [20], pack, hull=TWIN, condition={"mass": 160000})
    assert found == {f"{name} ({side})" for name in "AB" for side in ("port", "starboard")}


def test_water_that_reaches_a_bridge_deck_ends_the_range():
    parts = [box(40, 2, 3, y=-3), box(40, 2, 3, y=3), box(40, 5, 1.9, z=1.1)]
    vessel = barge(
        amidships(A={}), [14, 26], hull=np.concatenate(parts), condition={"mass": 160000}
    )
    assert judged(vessel)["values"]["final@c: A (port)"]["range"] == 0


def test_a_breached_tank_loses_its_contents_and_is_also_judged_whole():
    tank = {"name": "fuel", "kind": "fuel", "capacity": 48, "density": 1000, "fill": 50}
    tank |= {"x": 20, "y": 0, "z": 1, "length": 6, "breadth": 4}
    condition = {"free_surface_moment": 32000}
    found = judged(barge(amidships(A={}), [14, 26], tanks=[tank], condition=condition))
    whole, breached = (found["values"][f"final@c: A{x}"] for x in ("", ", tanks breached"))
    area = 8 * (40 - 0.95 * 12)

    def gm(volume, kg):
        return (volume / area / 2 + area * 64 / 12 / volume - kg) * volume / 480

    assert whole["gm"] == pytest.approx(gm(480, 2 + 32 / 480), abs=1e-4)
    assert breached["gm"] == pytest.approx(gm(456, (480 * 2 - 24) / 456), abs=1e-4)
    assert breached["freeboard"] == pytest.approx(3 - 456 / area, abs=1e-5)


def test_an_opening_under_water_fails_and_floods_the_space_behind_it():
    spaces = in_a_row("stern", "A", "B", "bow")
    spaces[2]["openings"] = ["port"]
    opening = {"name": "port", "x": 22, "y": -4, "z": 1.6, "weathertight": True}
    found = judged(barge(spaces, [16, 20, 24], openings=[opening]))
    assert found["checks"]["damaged_openings@c: A"]["status"] == "fail"
    assert found["values"]["final@c: A"]["freeboard"] == pytest.approx(3 - 60 / 32.4, abs=1e-5)


def test_the_crowd_goes_to_the_side_of_the_opening_whichever_way_the_vessel_lists():
    def clearance(y):
        opening = {"name": "vent", "x": 10, "y": y, "z": 2.5}
        vessel = barge(amidships(A={}), [14, 26], "inland-damage", openings=[opening])
        return judged(vessel)["values"]["final@c: A"]["clearance"]

    assert clearance(-4) == clearance(4) < 2.5 - 60 / 28.6 - 0.1


def test_water_runs_over_a_bulkhead_deck_that_lies_under_the_hulls_top():
    vessel = barge(amidships(A={}), [14, 26], hull=box(40, 8, 5), subdivision={"bulkhead_deck": 3})
    final, freeboard = judged(vessel)["values"]["final@c: A"], 3 - 60 / 28.6
    assert final["freeboard"] == pytest.approx(freeboard, abs=1e-5)
    assert final["range"] == pytest.approx(np.degrees(np.arctan(freeboard / 4)), abs=0.01)


def test_a_vessel_that_capsizes_fails():
    found = judged(barge(wings(2), [14, 26], condition={"vcg": 3.6}))
    row = found["checks"]["stays_afloat@c: S"]
    assert (row["status"], row["notes"]) == ("fail", ["Outcome of the flooding: capsizes"])


def test_a_solver_that_does_not_converge_is_incomplete(monkeypatch):
    vessel = barge(amidships(A={"permeability": 97}), [14, 26])
    vessel["subdivision"]["spaces"][:2] = [
        each | {"use": "foam", "permeability": 0} for each in vessel["subdivision"]["spaces"][:2]
    ]
    assert judged(vessel | {"openings": None})["verdict"] == "incomplete"  # floats it intact
    monkeypatch.setattr("compliance.naval.hull.equilibrium.MAX_ITERATIONS", 1)
    row = judged(vessel)["checks"]["stays_afloat@c: A"]
    assert row["status"] == "missing"
    assert "did not converge" in " ".join(row["notes"])


@pytest.mark.parametrize(
    ("spaces", "bulkheads", "message"),
    [
        (
            amidships(A={"y_max": 1}, B={"y_min": 0}),
            [14, 26],
            "'A' and 'B' overlap at x = 14 to 26",
        ),
        (amidships(A={"y_max": 0}, B={"y_min": 1}), [14, 26], "y = 0 to 1, z = 0 to 3 m, beside"),
        (ENDS, [14, 26], "no space covers the hull at x = 14 to 26.*'stern' and 'bow'"),
        (amidships(A={}, B={"z_min": 60}), [14, 26], "spaces/3: 'B' lies outside the hull"),
        (amidships(A={}), [14, 20, 26], "no space ends at '20'"),
        (in_a_row("A", "B"), [140], "'140', at 140 m, is not within the hull"),
        (in_a_row("A", "B"), [14, 26], "2 bulkheads make 3 spaces, not 2"),
        (in_a_row(*"ABC"), [26, 14], "'14' is listed after '26'"),
        (amidships(A={"aft": 26, "forward": 14}), [14, 26], "'A': its aft bulkhead"),
        (amidships(A={"aft": 15}), [14, 26], "no bulkhead is named '15'"),
        (amidships(A={"openings": ["door"]}), [14, 26], "no opening named 'door'"),
        ([], [], "no space covers the hull"),
    ],
)
def test_a_subdivision_that_does_not_fill_the_hull_once_is_refused(spaces, bulkheads, message):
    with pytest.raises(compliance.InputError, match=message):
        judged(barge(spaces, bulkheads))


def test_too_many_cases_are_refused():
    decks = [{"name": str(n), "z_min": n / 30, "z_max": (n + 1) / 30} for n in range(90)]
    with pytest.raises(compliance.InputError, match="over 2,000 damage cases"):
        cases(decks, [])
