"""Weight lists as programs and people write them."""

import pytest
from saved_files import faults_of, with_table, workbook

HEAD = "Item,Mass (t),LCG,TCG,VCG"
TWO = f"{HEAD}\nHull,100,12,0,2\nFuel,10,5,0,1\n"


def read(text, field="weights", **options):
    return with_table(field, text, **options).document[field]


def refusal(text, field="weights", **options):
    return "\n".join(faults_of(with_table, field, text, **options).values())


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Total FSM tonne.m", "12"),
        ("Free surface moment [kg·m]", "12000"),
        ("F.S.M. (t-m)", "12"),
        ("FSM (mt)", "12"),
        ("FS mom. (tonnes*m)", "12"),
    ],
)
def test_free_surface_moments(heading, cell):
    rows = read(f"{HEAD},{heading}\nHull,100,12,0,2,-\nFuel,10,5,0,1,{cell}")
    assert [row.get("free_surface_moment") for row in rows] == [None, 12_000]


MAXSURF = (
    "Loadcase - Arrival\nDamage Case - Intact\nFree to Trim\n"
    "Specific gravity = 1.025; (Density = 1.025 tonne/m^3)\n"
    "Fluid analysis method: Use corrected VCG\n"
    "Item Name\tQuantity\tUnit Mass tonne\tTotal Mass tonne\tUnit Volume m^3\tLong. Arm m\t"
    "Trans. Arm m\tVert. Arm m\tTotal FSM tonne.m\tFSM Type\n"
    "Lightship\t1\t100.000\t100.000\t\t12.000\t0.000\t2.000\t0.000\tUser Specified\n"
    "Fuel\t50%\t20.000\t10.000\t23.8\t5.000\t0.000\t1.000\t11.000\tMaximum\n"
    "Total Loadcase\t\t\t110.000\t23.8\t11.364\t0.000\t1.909\t11.000\t\n"
    "FS correction\t\t\t\t\t\t\t0.100\t\t\nVCG fluid\t\t\t\t\t\t\t2.009\t\t\n"
)


def test_a_correction_is_accepted_only_if_the_moments_give_it():
    assert [row["free_surface_moment"] for row in read(MAXSURF)] == [0, 11_000]
    assert "'FS correction 0.300', gives a free surface" in refusal(
        MAXSURF.replace("0.100", "0.300")
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f"{HEAD},FSM\nFuel,10,5,0,1,12", "has no unit in its heading"),
        (f"{HEAD},Inertia (m4)\nFuel,10,5,0,1,12", "gives a free surface"),
        (f"{HEAD},FSC (m)\nFuel,10,5,0,1,0.2", "gives a free surface"),
        (f"{HEAD},Max FSM (t.m)\nFuel,10,5,0,1,12", "gives a free surface"),
        (f"{HEAD},FSM (t.m)\nFuel,10,5,0,1,0\nTotal,10,5,0,1,12", "give each item its own"),
        (TWO + "Free surface moment of all tanks: 130 t.m", "gives a free surface"),
        (TWO + "Free surface moment,130", "gives a free surface"),
        (f"Free-surface correction 0.12 m\n{TWO}", "gives a free surface"),
        (f"{HEAD},Margin %\nHull,100,12,0,2,5", "may add to the masses"),
        (f"{HEAD},Include\nHull,100,12,0,2,yes\nBallast,9,1,0,0,no", "may leave items out"),
        (f"All heights from DWL\n{TWO}", "measures z from elsewhere"),
        (f"Heights from DWL\nNo,{HEAD}\n1,Hull,100,12,0,2", "measures z from elsewhere"),
        (f"The vertical datum is 1.5 m above the keel\n{TWO}", "measures z from elsewhere"),
        (f"VCG measured from top of floors\n{TWO}", "measures z from elsewhere"),
        (f"Heights are above the chine\n{TWO}", "measures z from elsewhere"),
        (f"{HEAD},i (m4)\nFuel,10,5,0,1,12", "gives a free surface"),
        (TWO + "Departure,110,11.364,0,2.1", "all the rows above it"),
        (f"Datum: amidships\n{TWO}", "measures x from elsewhere"),
        (f"Schwerpunkte über KWL\n{TWO}", "measures z from elsewhere"),
        (f"Baseline = design waterline\n{TWO}", "measures z from elsewhere"),
        (TWO + "Total,110\n* LCG is measured aft of the FP", "measures x from elsewhere"),
        (TWO + "VCG is above the main deck", "measures z from elsewhere"),
        (f"LCG positive aft\n{TWO}", '"axes": "aft,starboard,up"'),
        (f"TCG: port +ve\n{TWO}", '"axes": "forward,port,up"'),
        (f"{HEAD},Remark\nCrane,4,1,0,2,VCG above deck", "measures z from elsewhere"),
        (f"{HEAD}\nHull,100,1.20a,0,2", "lies aft of its datum"),
        (f"{HEAD}\nHull,100,1,0.5 CL,2", "on the centreline"),
        (f"{HEAD}\nPort,20,9,-1,1\nStarboard,20,9,1,1\nCentre,40,9,0,1", "of line 2 to line 3"),
        (TWO + "Fuel aft,10,3,0,1\nFuel total,25,4,0,1", "rows next to it do not come to"),
    ],
)
def test_what_could_change_the_verdict_is_refused(text, cause):
    assert cause in refusal(text)


@pytest.mark.parametrize(
    "text",
    [
        TWO.replace("VCG\n", "VCG,FSM\n").replace(",2\n", ",2,0\n").replace(",1\n", ",1,0.0\n"),
        f"LCG from AP and VCG above the baseline. Waterline length 24 m\n{TWO}",
        f"Heights above keel; x positive forward, starboard +ve, port -ve\n{TWO}",
        f"VCG above the moulded baseline; origin 0.00 m forward of AP\n{TWO}",
        f"Trim positive aft\n{TWO}",
        f"Items above deck\n{TWO}",
        TWO + "Total,110\nDraught,,1.2\nChecked by JS",
        TWO.replace("Fuel,", "TANKS:\nFuel,"),
    ],
)
def test_what_cannot_is_only_named(text):
    loaded = with_table("weights", text)
    assert loaded.document["weights"] == read(TWO)
    assert [code for code, _ in loaded.warnings] == ["not_read"]


def test_a_note_on_another_sheet_counts():
    rows = [line.split(",") for line in TWO.splitlines()]
    data = workbook(Notes=[["Heights are above the waterline"]], List=rows)
    assert "sheet 'Notes', row 1" in refusal(data)
    assert "sheet 'Notes', row 1" in refusal(data, sheet="List")


def test_the_answers_beside_file():
    text = "Datum: amidships\nItem,Mass,LCG from midships (+ve aft),TCG,VCG\nHull,100,2,0.5p,1"
    [hull] = read(text, shift={"x": "13 m", "z": 1.5}, axes="aft,port,up")
    assert (hull["x"], hull["y"], hull["z"]) == (11, -0.5, 2.5)
    tanks = f"{HEAD}\nPort,20,9,-1,1\nStarboard,20,9,1,1\nCentre,40,9,0,1"
    assert [len(read(tanks, **{key: ["Centre"]})) for key in ("items", "ignore")] == [3, 2]
    loaded = with_table("weights", f"{HEAD},Inertia\nFuel,10,5,0,1,12", ignore="Inertia")
    assert loaded.sources[0]["not_read"] == ["column 'Inertia'"]


@pytest.mark.parametrize(
    ("cell", "y"),
    [
        ("0.500s", 0.5),
        ("0.500p", -0.5),
        ("-1.5 (PS)", -1.5),
        ("-1.5 (SB)", 1.5),
        ("P 2", -2),
        ("CL", 0),
        ("１.５p", -1.5),
        ("250 mm port", -0.25),
    ],
)
def test_side_marks(cell, y):
    assert read(f"{HEAD}\nWinch,1,3.0f,{cell},2")[0]["y"] == y


def test_a_column_of_sides():
    rows = read(f"{HEAD},Side\nWinch,1,3,1.5,2,P\nCrane,2,4,1.5,3,Stbd")
    assert [row["y"] for row in rows] == [-1.5, 1.5]


@pytest.mark.parametrize(
    "text",
    [
        f"{HEAD}\nCrew 1,0.075,4,0,1\nCap,0.0005,9,0,3\nCrew 2,0.075,4,0,1",
        f"{HEAD},Conditions\nA,10,4,0,1,x\nB,10,4,0,1,x\nFull,20,4,0,1,y",
        "Item,Mass\nA,10\nB,20\nC,5\nD,25",
    ],
)
def test_a_likeness_by_chance_is_no_total(text):
    assert len(read(text)) == text.count("\n")


def test_a_summary_under_the_groups():
    text = (
        f"{HEAD}\nFuel oil\nPort,4,6,-1.5,0.8\nStarboard,4,6,1.5,0.8\n"
        f"Totals for Fuel oil,8,6,0,0.8\n"
        "Lightship,100,12,0,2.5\nDeadweight,8,6,0,0.8\nDisplacement,108,11.556,0,2.374"
    )
    assert [row["name"] for row in read(text)] == ["Port", "Starboard", "Lightship"]
    assert len(read(f"{HEAD}\nLightship,100,12,0,2.5\nDeadweight,8,6,0,0.8")) == 2


def test_a_tank_list_does_not_lose_its_moments():
    assert "surface_inertia" in refusal("Tank,Capacity (l),FSM (t.m)\nfuel,900,0.4", "tanks")
