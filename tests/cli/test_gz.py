import json

import pytest
from hull_shapes import binary_stl, box, without, yacht

from compliance.cli import main
from compliance.vessel.model.stability.conditions import Condition

WEIGHT = ("--mass", "15375", "--cg", "5,0,0.7")


@pytest.fixture
def gz(tmp_path, capsys):
    def run(triangles, *options):
        path = tmp_path / "hull.stl"
        if triangles is not None:
            path.write_bytes(binary_stl(triangles))
        code = main(["gz", str(path), *options])
        printed = capsys.readouterr()
        return code, json.loads(printed.out) if "json" in options else printed.out + printed.err

    return run


@pytest.mark.parametrize(
    ("triangles", "options"),
    [
        (box(), WEIGHT),
        (box(), ("--mass", "15 t", "--cg", "5000 mm; 0; 0,7", "--density", "1000")),
        (box(x=-10), ("--mass", "15375", "--cg", "-5,0,0.7")),
        (box(y=1.5), ("--mass", "15375", "--cg", "5,1.5,0.7")),
        (box(beam=1.5, y=0.75), (*WEIGHT, "--half")),
        (box()[:, :, [0, 2, 1]] * 1000, (*WEIGHT, "--units", "mm", "--axes", "forward,up,port")),
    ],
)
def test_json_holds_a_curve_that_a_vessel_takes(gz, triangles, options):
    code, report = gz(triangles, *options, "--format", "json")
    levers = dict(Condition(gz=report["gz"]).gz)
    assert (code, list(levers)) == (0, list(range(0, 181, 5)))
    assert (levers[10], levers[170]) == pytest.approx((0.1864, -0.0822), abs=5e-5)


def test_text(gz):
    code, text = gz(box()[:, ::-1], *WEIGHT)
    rows = [line.split() for line in text.splitlines()]
    assert code == 0
    assert ["GM", "1.050", "m"] in rows
    assert ["10", "0.1864", "0.3079", "0.00"] in rows
    assert "Warning: turned 12 reversed faces" in text


def test_open_hull(gz):
    code, report = gz(without(box(), 2, 2), *WEIGHT, "--format", "json")
    assert (code, report["gz"][-1][0], report["warnings"][0]["code"]) == (0, 50, "hull_open")
    assert report["open_edge_angle"] == pytest.approx(53.1301, abs=1e-4)


def test_solver_that_stops_short_is_incomplete(gz):
    code, report = gz(yacht(600), "--mass", "30750", "--cg", "4.4,0,0.3", "--format", "json")
    assert (code, report["converged"]) == (3, False)
    assert report["gz"][-1][0] < 180


@pytest.mark.parametrize("side", [1, -1])
def test_closed_half_hull_is_mirrored_and_says_so(gz, side):
    report = gz(box(beam=1.5, y=0.75 * side), *WEIGHT, "--format", "json")[1]
    assert dict(report["gz"])[10] == pytest.approx(0.1864, abs=1e-4)
    assert ["taken for a half hull" in each["message"] for each in report["warnings"]] == [True]


def test_centre_of_gravity_beside_the_hull_is_queried(gz):
    assert "not within the hull's beam" in gz(box(beam=1.5, y=0.75), *WEIGHT, "--no-half")[1]


@pytest.mark.parametrize(
    ("triangles", "options", "cause"),
    [
        (None, WEIGHT, "cannot be read: No such file"),
        (box() * 1000, WEIGHT, "state its units"),
        (box(), ("--mass", "1e6", "--cg", "5,0,1"), "cannot float 1,000,000 kg"),
        (box(), ("--mass", "nan", "--cg", "5,0,1"), "--mass: 'nan' is not a number"),
        (box(), ("--mass", "-5", "--cg", "5,0,1"), "--mass: -5 kg is outside"),
        (box(), ("--mass", "900", "--cg", "5,0"), "--cg: give x, y and z"),
        (box(), (*WEIGHT, "--density", "1.025"), "--density: 1.025 kg/m³ is outside"),
        (box(), (*WEIGHT, "--axes", "x,y,z"), "--axes: say where"),
    ],
)
def test_unusable_input(gz, triangles, options, cause):
    code, text = gz(triangles, *options)
    assert code == 2
    assert cause in text
