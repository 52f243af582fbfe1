"""Boxes whose flooding was worked out by closed forms, by exact clipping, or in a textbook."""

import json
from pathlib import Path

import numpy as np
import pytest
from command_line import keelcheck
from flooded_boxes import barge, boxes, judged
from hull_shapes import afloat, binary_stl

from compliance.naval.curves import NO_ARM, Arm
from compliance.naval.flooding.buoyancy import OpenToSea, PartlyFilled, room_for_water
from compliance.naval.flooding.cutting import ANYWHERE
from compliance.naval.flooding.floodable import floodable_length, floodable_length_heeled
from compliance.naval.flooding.residual import NO_POINTS, residual
from compliance.naval.flooding.subdivision import cut

CASES = json.loads(Path(__file__).with_name("reference.json").read_text(encoding="utf-8"))


def named(*starts):
    return pytest.mark.parametrize("name", [name for name in CASES if name.startswith(starts)])


def near(pair):
    return pytest.approx(pair[0], abs=pair[1])


def intact(case):
    return afloat(boxes(case["hull"]), case["mass"] / case["density"], case["cg"]).floating


def room(case, floating):
    spaces = [(tuple(tuple(s[a]) for a in "xyz"), s["permeability"]) for s in case["flooded"]]
    return room_for_water(floating.hull.solid, [(cut(floating.hull, b), p) for b, p in spaces])


def command(case, folder):
    (folder / "hull.stl").write_bytes(binary_stl(boxes(case["hull"])))
    spaces = case["flooded"] or [case["hull"][0] | {"permeability": 0}]
    options = [f"--mass={case['mass']}", f"--density={case['density']}", "--format=json"]
    for space in spaces:
        figures = [*space["x"], *space["y"], *space["z"], space["permeability"]]
        options += ["--flood", ",".join(map(str, figures))]
    ran = keelcheck("gz", folder / "hull.stl", "--cg", ",".join(map(str, case["cg"])), *options)
    return ran.code, json.loads(ran.out)


@pytest.mark.parametrize(
    "name",
    [n for n, c in CASES.items() if "draught_aft" in c["expected"] and "stage_percent" not in c],
)
def test_the_command_finds_the_rest_and_the_levers(name, tmp_path):
    code, report = command(CASES[name], tmp_path)
    expected = dict(CASES[name]["expected"])
    levers = dict(report["gz"]) | {-heel: -lever for heel, lever in report["gz_to_port"]}
    for heel, lever in expected.pop("gz", [[]])[0]:
        assert levers[heel] == pytest.approx(lever, abs=1e-3), heel
    for key, wanted in expected.items():
        assert report["at_rest"][key.removesuffix("_at_equilibrium")] == near(wanted), key
    assert (code, len(report["gz"])) == (0, 37)


@pytest.mark.parametrize("fate", ["sinks", "plunges"])
def test_a_vessel_that_is_lost_fails(fate, tmp_path):
    code, report = command(CASES[f"barge-{fate}"], tmp_path)
    assert (code, report["fate"], report["at_rest"], report["gz"]) == (1, fate, None, [])


@named("barge-wing-stage")
def test_intermediate_stages(name):
    case, expected = CASES[name], CASES[name]["expected"]
    floating = intact(case)
    solid, weight = floating.hull.solid, (floating.volume, floating.gravity)
    final = residual(OpenToSea(solid, room(case, floating)), *weight, 25)
    rest = final.at(final.rest)
    water = solid.immerse(rest.axes, rest.levels).volume[0] - floating.volume
    water *= case["stage_percent"] / 100
    found = residual(PartlyFilled(solid, room(case, floating), water), *weight, 25)
    rest = [found.rest]
    assert {
        "heel": found.rest,
        "trim": np.degrees(found.at(found.rest).trims[0]),
        "draught_aft": -found.least_height(np.array([[0, 0, 0]]), rest),
        "draught_forward": -found.least_height(np.array([[40, 0, 0]]), rest),
        "least_freeboard": found.least_height(floating.hull.deck_edge.points, rest),
        "gm_at_equilibrium": found.gm(found.rest),
        "flood_volume": water,
    } == {key: near(pair) for key, pair in expected.items() if key != "gz"}
    heels, levers = zip(*expected["gz"][0], strict=True)
    assert found.at(*heels).levers == pytest.approx(levers, abs=1e-3)


@pytest.mark.parametrize("method", [floodable_length, floodable_length_heeled])
def test_floodable_length_of_a_barge(method):
    case = CASES["barge-floodable-length"]
    floating, expected = intact(case), case["expected"]
    margin = floating.hull.deck_edge.points - [0, 0, case["margin_line_below_deck"]]
    ends = [(0, expected["from_aft_end"][0]), (40, expected["from_fore_end"][0])]
    for x, length in expected["floodable_length_by_centre"][0] + ends:
        assert method([floating], [ANYWHERE], margin, x, 0.95) == pytest.approx(length, abs=0.02)


def test_floodable_length_of_one_hull_of_a_catamaran_is_not_the_published_16_metres():
    case = CASES["ubc-floodable-length"]
    floating, hulls = intact(case), [(-np.inf, 0), (0, np.inf)]
    margin = floating.hull.deck_edge.points - [0, 0, case["margin_line_below_deck"]]
    found = floodable_length([floating], hulls, margin, 0, 1)
    assert found == near(case["expected"]["stand_in_from_aft_end"])


@named("criteria")
def test_residual_stability(name):
    case, expected = CASES[name], CASES[name]["expected"]
    floating, opening = intact(case), np.array([case["unprotected_opening"]], float)
    body, deck = (
        OpenToSea(floating.hull.solid, room(case, floating)),
        floating.hull.deck_edge.points,
    )

    def left(reach, arm=NO_ARM, unprotected=NO_POINTS):
        weight = floating.volume, floating.gravity
        return residual(body, *weight, reach, arm=arm, unprotected=unprotected)

    still = left(90, unprotected=opening)
    side = still.sides[0]
    figures = {
        "heel": still.rest,
        "least_freeboard": still.least_height(deck, still.equilibria),
        "flooding_angle": side.flooding,
        "vanishing_angle": side.vanishing,
        "range": side.end - side.heel,
        "peak_gz": side.lever,
        "area": side.area,
    }
    assert figures == {key: near(expected[key]) for key in figures}
    crowded = left(25, Arm(((case["crowding_moment_kg_m"] / case["mass"], 1),)), opening)
    figures = {
        "heel_with_crowding": crowded.sides[0].heel,
        "residual_gz": crowded.sides[0].lever,
        "residual_area": crowded.sides[0].area,
        "opening_height_at_rest": crowded.least_height(opening, [crowded.rest]),
        "opening_height_with_crowding": crowded.least_height(opening, crowded.equilibria),
        "freeboard_with_crowding": crowded.least_height(deck, crowded.equilibria),
    }
    assert figures == {key: near(expected["inland_final"][key]) for key in figures}


@named("criteria")
def test_the_packs_give_the_reference_verdicts(name):
    case, expected = CASES[name], CASES[name]["expected"]
    (aft, forward), (y, _), _, share = case["flooded"][0].values()
    ends = {"aft": aft} | ({"forward": forward} if forward < 40 else {})
    spaces = [
        {"name": "stern", "forward": aft},
        {"name": "it", "permeability": 100 * share, "y_min": y, **ends},
        *[{"name": "beside", "y_max": y, **ends}] * (y > -4),
        *[{"name": "bow", "aft": forward}] * (forward < 40),
    ]
    opening = dict(zip("xyz", case["unprotected_opening"], strict=True), name="vent")
    crowd = {"persons": 440, "crowding_offset": case["crowding_moment_kg_m"] / (75 * 440)}
    for pack, prefix, wanted in (
        ("yacht-damage", "damaged", expected["yacht"]),
        ("inland-damage", "final", expected["inland_final"]),
    ):
        found = judged(barge(spaces, ends.values(), pack, openings=[opening], condition=crowd))
        names = {"gz": "lever", "opening": "openings", "deck": "freeboard"}
        verdicts = {key: status for key, status in wanted.items() if isinstance(status, str)}
        rows = {key: found["checks"][f"{prefix}_{names.get(key, key)}@c: it"] for key in verdicts}
        assert {key: row["status"] for key, row in rows.items()} == verdicts
