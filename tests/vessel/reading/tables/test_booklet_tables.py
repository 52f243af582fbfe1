"""Hydrostatics and cross curves: by draught, for an assumed KG, and for several trims."""

import math

import pytest
from saved_files import cruiser, faults_of, with_table, workbook

import compliance
from compliance.vessel.reading import read_document

LEVERS = "Displacement (t),10°,30°\n100,0.2,0.5\n"


def refusal(field, text, **options):
    return "\n".join(faults_of(with_table, field, text, **options).values())


@pytest.mark.parametrize(
    ("text", "options"),
    [
        (f"Righting arms for KG = 2.0 m\n{LEVERS}", {}),
        (f"GZ table\nAssumed VCG (mm),2000\n{LEVERS}", {}),
        ("Displacement (t),Assumed KG (m),GZ 10,GZ 30\n100,2,0.2,0.5", {}),
        ("Pole height 2 m\nDisplacement (t),Heel,GZ\n100,10,0.2\n100,30,0.5", {}),
        (f"Cross curves, assumed KG 2 m\n{LEVERS}", {"assumed_kg": 2}),
        (f"KN from the waterline\n{LEVERS}", {"shift": {"z": 2}}),
    ],
)
def test_levers_about_another_height_become_kn(text, options):
    [row] = with_table("cross_curves", text, **options).document["cross_curves"]
    assert [kn for _, kn in row["kn"]] == pytest.approx([0.2 + 2 * math.sin(math.pi / 18), 1.5])


@pytest.mark.parametrize(
    "text",
    [
        LEVERS.replace("100,", "0,0,0\n１００,"),
        f"KN, assumed KG = 0.00 m\n{LEVERS}",
        f"Displacement in kg or t, 100 t at most\n{LEVERS}",
        "Displacement (t),Trim m,Assumed VCG m,KN 10,KN 30\n100,0.000 (fixed),2.4,0.2,0.5",
    ],
)
def test_true_kn_is_left_alone(text):
    [row] = with_table("cross_curves", text).document["cross_curves"]
    assert row == {"displacement": 100_000, "kn": [[10, 0.2], [30, 0.5]]}


@pytest.mark.parametrize(
    ("field", "text", "cause"),
    [
        ("cross_curves", f"Cross curves, assumed KG 2 m\n{LEVERS}", '"assumed_kg"'),
        ("cross_curves", LEVERS + "KN values for VCG = 1.5", '"assumed_kg"'),
        ("cross_curves", f"Cross curves of GZ\n{LEVERS}", "not clear for which KG"),
        ("cross_curves", f"Trim 0.5 m by the stern\n{LEVERS}", "none is for level trim"),
        ("cross_curves", f"Trim: 1 deg\n{LEVERS}", "as an angle"),
        ("cross_curves", "Draft,10°,30°\n1,0.2,0.5", "need `hydrostatics`"),
        ("hydrostatics", "T,W,KMT\n1,100,3", '"columns": {"displacement"'),
        ("hydrostatics", "LCB from midships\nT,Disp (t),LCB\n1,100,0.2", "measures x from"),
        ("hydrostatics", "T,Disp (t),MCT\n1,100,2", "mct has no unit"),
        ("conditions__loaded_arrival__gz", "Assumed KG 1 m\nheel,gz\n0,0\n10,1", "assumed KG"),
    ],
)
def test_refused(field, text, cause):
    assert cause in refusal(field, text)


def test_a_table_for_other_water_is_refused():
    vessel = cruiser(table_density=1025, hydrostatics={"file": "t"})
    faults = faults_of(read_document, vessel, lambda _: b"Density 1.000 t/m3\nT,Disp (t)\n1,100")
    assert "`table_density` is 1025" in faults["/hydrostatics"]


def test_a_draught_between_two_rows_and_beyond_them():
    table = [{"draught": 1, "displacement": 100_000}, {"draught": 2, "displacement": 220_000}]
    vessel = cruiser(hydrostatics=table, cross_curves="Draught (mm),10°,30°\n1250,0.2,0.5")
    assert read_document(vessel).vessel.cross_curves[0].displacement == 130_000
    vessel["cross_curves"] = "Draught,10°,30°\n2.5,0.2,0.5"
    assert "outside `hydrostatics`" in faults_of(read_document, vessel)["/cross_curves"]


KM = {-0.5: 2.55, 0: 2.75, 0.5: 2.85}
HEAD = "Draft (m),Displacement (t),KM (m)"


def rows(trim):
    return [[1.5, 180, KM[trim]], [2, 240, KM[trim]]]


def text_of(table):
    return "".join(",".join(map(str, row)) + "\n" for row in table)


TRIMS = {
    "column": f"{HEAD},Trim (m)\n" + text_of([*row, t] for t in KM for row in rows(t)),
    "blocks": "".join(f"Trim = {t} m\n{HEAD}\n{text_of(rows(t))}\n" for t in KM),
    "headed once": f"{HEAD}\n" + "".join(f"Trim: {t * 100:g} cm\n{text_of(rows(t))}" for t in KM),
    "in words": "".join(
        f"{title}\n{HEAD}\n{text_of(rows(t))}"
        for t, title in zip(
            KM, ("Trim 0.5 m by the head", "Even keel", "Trim 0.5 m aft"), strict=True
        )
    ),
    "across": "".join(
        f"Fixed Trim = {t} m (+ve by stern)\n"
        + text_of(zip(HEAD.split(","), *rows(t), strict=True))
        for t in KM
    ),
    "sheets": workbook(**{f"Trim {t}": [HEAD.split(","), *rows(t)] for t in KM}),
}


@pytest.mark.parametrize("layout", TRIMS)
def test_tables_for_several_trims(layout):
    vessel = with_table("hydrostatics", TRIMS[layout]).vessel
    assert [row.km for row in vessel.hydrostatics] == [2.75] * 2
    assert {(row.trim, row.km) for row in vessel.trimmed_hydrostatics} == {
        (-0.5, 2.55),
        (0.5, 2.85),
    }


@pytest.mark.parametrize(
    ("trim", "km"), [(0, 2.75), (0.25, 2.65), (-0.25, 2.65), (2, 2.55), (None, 2.55)]
)
def test_the_worse_trim_either_way_is_taken(trim, km):
    curves = [[180, t, KM[t] * math.sin(math.pi / 18), KM[t] / 2] for t in KM]
    condition = {"mass": 180_000, "vcg": 2, "tcg": 0, "free_surface_moment": 0, "trim": trim}
    vessel = {
        "assess": {"imo-is-code": {}},
        "water_density": 1000,
        "table_density": 1000,
        "hydrostatics": TRIMS["blocks"],
        "cross_curves": "Displacement (t),Trim (m),KN 10,KN 30\n" + text_of(curves),
        "conditions": {"loaded": condition},
    }
    values = {v["id"]: v["value"] for v in compliance.check(vessel)["assessments"][0]["values"]}
    assert values["GM"] == pytest.approx(km - 2)
    assert dict(map(tuple, values["GZ"]))[30] == pytest.approx((km - 2) / 2, abs=1e-4)
