"""The IS Code's criteria on a half-immersed box, whose righting levers have a closed form."""

import math

import numpy as np
import pytest

import compliance

LENGTH, BEAM, DEPTH, DRAUGHT, KG = 40, 9, 6, 3, 3.2
MASS = 1025 * LENGTH * BEAM * DRAUGHT
GM = DRAUGHT / 2 + BEAM**2 / (12 * DRAUGHT) - KG
DECK_EDGE = math.atan(DEPTH / BEAM)
WINDAGE, WINDAGE_HEIGHT = 200, 2.5


def wall_sided(heel, beam, depth):
    """The lever about the centre of a half-immersed rectangle, until its corner goes under."""
    radius = beam**2 / (6 * depth)
    return np.sin(heel) * (radius - depth / 4 + radius / 2 * np.tan(heel) ** 2)


def lever(heel, tcg=0):
    """Past the deck edge, the box is one that lies on its side and is heeled back."""
    size = np.abs(heel)
    on_side = -wall_sided(np.pi / 2 - np.maximum(size, DECK_EDGE), DEPTH, BEAM)
    centred = np.where(size <= DECK_EDGE, wall_sided(size, BEAM, DEPTH), on_side)
    return np.sign(heel) * centred + (DEPTH / 2 - KG) * np.sin(heel) - tcg * np.cos(heel)


def values_of(tcg):
    condition = {
        "mass": MASS,
        "vcg": KG,
        "gm": GM,
        "draught": DRAUGHT,
        "length_waterline": LENGTH,
        "beam_waterline": BEAM,
        "trim": 0,
        "windage_area": WINDAGE,
        "windage_centre_height": WINDAGE_HEIGHT,
        "downflooding_angle": 60,
        "gz": [[i / 4, float(lever(math.radians(i / 4), tcg))] for i in range(340)],
    }
    result = compliance.check(
        {
            "assess": {"imo-is-code": {}},
            "hull": {"length": LENGTH, "beam": BEAM, "depth": DEPTH},
            "water_density": 1025,
            "bilges": {"shape": "sharp"},
            "conditions": {"loaded": condition},
        }
    )
    return {row["id"]: row["value"] for row in result["assessments"][0]["values"]}


def test_the_area_to_30_degrees_is_that_of_the_wall_sided_formula():
    cosine, radius = math.cos(math.radians(30)), BEAM**2 / (12 * DRAUGHT)
    expected = GM * (1 - cosine) + radius / 2 * (1 / cosine + cosine - 2)
    assert values_of(0)["A_30"] == pytest.approx(expected, abs=1e-5)


@pytest.mark.parametrize("tcg", [0, 0.05, -0.05])
def test_the_weather_criterion_is_worked_towards_the_list(tcg):
    steady = 504 * WINDAGE * (WINDAGE_HEIGHT + DRAUGHT / 2) / (9.81 * MASS)
    period = 2 * (0.373 + 0.023 * 3 - 0.043 * 0.4) * BEAM / math.sqrt(GM)
    steepness = 0.093 + (0.065 - 0.093) * (period - 8) / 4
    roll = 109 * 0.7 * 0.90 * 1.0 * math.sqrt((0.73 + 0.6 * (KG - DRAUGHT) / DRAUGHT) * steepness)
    heels, step = np.linspace(math.radians(-30), math.radians(50), 400_001, retstep=True)
    levers = lever(heels, abs(tcg))
    rest, excess = heels[np.argmax(levers >= steady)], levers - 1.5 * steady
    expected = {
        "phi_deck": pytest.approx(math.degrees(DECK_EDGE), abs=0.02),
        "phi_0": pytest.approx(math.degrees(rest), abs=0.002),
        "phi_1": pytest.approx(roll),
        "area_a": pytest.approx(
            -excess[(heels >= rest - math.radians(roll)) & (excess < 0)].sum() * step, abs=2e-5
        ),
        "area_b": pytest.approx(excess[excess > 0].sum() * step, abs=2e-5),
    }
    values = values_of(tcg)
    assert {name: values.get(name) for name in expected} == expected
