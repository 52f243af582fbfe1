"""`keelcheck gz --flood`, and how a check shows its damage cases."""

import json

import pytest
from command_line import Terminal, keelcheck
from flooded_boxes import barge
from hull_shapes import binary_stl, box, without


@pytest.fixture
def gz(tmp_path):
    def run(*floods, hull=None, kg=2, options=()):
        (tmp_path / "h.stl").write_bytes(binary_stl(box(40, 8, 3) if hull is None else hull))
        weight = "--mass=480000", f"--cg=20,0,{kg}", "--density=1000"
        boxes = [word for each in floods for word in ("--flood", each)]
        return keelcheck("gz", tmp_path / "h.stl", *weight, *boxes, *options)

    return run


@pytest.mark.parametrize(
    ("floods", "message"),
    [
        (["16,24,-4,4,0,3,95"], "a share from 0 to 1, not 95; for 95 %, write 0.95"),
        (["16,24,-4,4,0,3"], "give X0,X1,Y0,Y1,Z0,Z1,PERMEABILITY"),
        (["24,16,-4,4,0,3,1"], "X0 must be less than X1"),
        (["16,24,-4,4,0,3,nan"], "--flood"),
        (["50,60,-4,4,0,3,1"], "box 1 lies outside the hull, which has x = 0 to 40"),
        (["16,24,-4,4,0,3,1", "20,26,-4,4,0,3,0.5"], "boxes 1 and 2 overlap at x = 20 to 24"),
    ],
)
def test_a_box_that_cannot_be_meant_is_refused(gz, floods, message):
    ran = gz(*floods)
    assert (ran.code, ran.out) == (2, "")
    assert message in " ".join(ran.err.split())


def test_boxes_that_overlap_flood_that_part_once(gz):
    ran = gz("16,22,-4,4,0,3,1", "18,24,-9,9,-1,9,100%", options=["--format=json"])
    report = json.loads(ran.out)
    assert report["at_rest"]["draught_aft"] == pytest.approx(1.875)
    assert [warning["code"] for warning in report["warnings"]] == ["flood_overlap"]


def test_a_list_to_port_is_negative_and_has_its_own_levers(gz):
    lines = [line.split() for line in gz("14,26,-4,-2,0,3,1").out.splitlines()]
    assert ["Heel,", "to", "starboard", "-7.339", "deg"] in lines
    assert [line[-1] for line in lines if line[:1] == ["10"]] == ["0.0922"]


def test_a_vessel_that_capsizes_or_is_swamped_fails(gz):
    capsized = gz("14,26,2,4,0,3,1", kg=3.6)
    assert (capsized.code, "FAIL: the vessel capsizes." in capsized.out) == (1, True)
    swamped = gz("33,40,-4,4,0,3,0.95", hull=without(box(40, 8, 3), 2, 3))
    assert (swamped.code, "FAIL: the vessel sinks." in swamped.out) == (1, True)


def test_a_check_lists_the_worst_case_first_and_shows_its_progress(tmp_path, monkeypatch):
    monkeypatch.setattr("compliance.cli.progress_line.QUIET_SECONDS", 0)
    vessel = barge([{"name": name} for name in ("peak", "hold", "bow")], [4, 14])
    (tmp_path / "barge.json").write_text(json.dumps(vessel))
    ran = keelcheck("check", tmp_path / "barge.json", stderr=Terminal)
    table = ran.out.partition("Damage cases, worst first")[2].splitlines()
    assert table[2].split() == ["FAIL", "c:", "bow", "*"]
    assert "Damage case 1 of 3" in ran.err
    assert keelcheck("check", tmp_path / "barge.json").err == ""
