import base64
import json

import pytest
from saved_files import CLEAN, cruiser, faults_of, with_table, workbook

from compliance.examples import example_text
from compliance.vessel.reading import read_document, read_table_bytes, read_table_text

WEIGHTS = [
    {"name": "Hull, bare", "mass": 1831, "x": 4.5, "z": 0.9},
    {"name": "Engine 2", "mass": 900, "x": 1.25, "z": 0.5},
    {"name": "Sump pump", "mass": 12.5, "x": 3, "z": 0.1},
]


def rows_of(content, pointer):
    read = read_table_text if isinstance(content, str) else read_table_bytes
    return read(content, pointer)["rows"]


SAME_WEIGHTS = {
    "clean": 'name,mass,x,z\n"Hull, bare",1831,4.5,0.9\n'
    "Engine 2,900,1.25,0.5\nSump pump,12.5,3,0.1",
    "german": "Gewichtsliste\n\nPos;Bezeichnung;Gewicht [kg];LCG [mm];VCG [m];Bemerkung\n"
    "1;Hull, bare;1.831;4.500;0,9;\n;;;;;\n2;Engine 2;900;1.250;0,5;neu\n"
    "3;Sump pump;12,5;3.000;0,1;\n"
    ";Summe;2.743,5;3.427;0,77;\nStand März",
    "thousands and subtotals": 'Item,Weight (kg),LCG,VCG\n"Hull, bare","1,831",4.5,0.9\n'
    'Total structure,"1,831",4.5,0.9\nEngine 2,900,1.25,0.5\nSump pump,12.5,3,0.1\n'
    'Subtotal,912.5,,\nGrand total,"2,743.5",n/a,',
    "maxsurf": "Item Name\tQuantity\tUnit Mass tonne\tTotal Mass tonne\tLong. Arm m\tVert. Arm m\n"
    "Hull, bare\t1\t1.831\t1.831\t4.500\t0.900\nEngine 2\t2\t0.450\t0.900\t1.250\t0.500\n"
    "Sump pump\t1\t0.0125\t0.0125\t3.000\t0.100\nTotal Loadcase\t\t\t2.744\t3.427\t0.765\n"
    "FS correction\t\t\t\t\t0.000\nVCG fluid\t\t\t\t\t0.765",
    "pieces": "Item;Qty;Unit weight;x;z\nHull, bare;1;1831;4.5;0.9\nEngine 2;2;450;1.25;0.5\n"
    "Sump pump;1;12.5;3;0.1\nTotal;4;2293.5;;",
    "xlsx": workbook(
        Cover=[["Weight estimate"]],
        List=[
            ["Item", "Description", "Mass", "LCG", "VCG", "Mass moment"],
            [None, None, "t", "m", "m", "t·m"],
            *(
                [i, w["name"], w["mass"] / 1000, w["x"], w["z"], "=C3*D3"]
                for i, w in enumerate(WEIGHTS)
            ),
            ["TOTAL", None, "=SUM(C3:C5)"],
        ],
    ),
}


@pytest.mark.parametrize("name", SAME_WEIGHTS)
def test_a_weight_list(name):
    assert rows_of(SAME_WEIGHTS[name], "/weights") == WEIGHTS


def test_openings_give_the_clean_vessel():
    loaded = with_table("openings", "Opening;Height above waterline (mm);Drawing\ngunwale;1560;A-7")
    assert loaded.vessel == CLEAN.vessel
    assert "not read: 'Drawing'" in loaded.sources[0]["read_as"]


def test_an_empty_cell_is_unknown_and_its_row_is_kept():
    text = "name,height,location,weathertight\nvent,,Outboard mounting,1\ndoor,,,\n#2 hatch,1,,no"
    assert rows_of(text, "/openings") == [
        {"name": "vent", "height": None, "location": "outboard_mounting", "weathertight": True},
        {"name": "door", "height": None},
        {"name": "#2 hatch", "height": 1, "weathertight": False},
    ]


@pytest.mark.parametrize("name", ["Total", "Sum", "Total loss vent", "Note: aft vent", "# vent"])
def test_no_opening_with_figures_of_its_own_is_taken_for_a_total_in_mid_list(name):
    rows = rows_of(f"name,height\n{name},0.1\ndoor,1", "/openings")
    assert [row["height"] for row in rows] == [0.1, 1]


@pytest.mark.parametrize("heading", ["Fill", "Fill (%)"])
def test_a_percent_cell_is_what_it_shows(heading):
    data = workbook({"B2": "0%"}, A=[["Tank", heading], ["fuel", 0.95], ["water", 50]])
    assert [row["fill"] for row in rows_of(data, "/tanks")] == [95, 50]


def flattened(entry, prefix=""):
    cells = {}
    for key, value in entry.items():
        cells |= flattened(value, f"{key}.") if isinstance(value, dict) else {prefix + key: value}
    return cells


@pytest.mark.parametrize("example", ["aluminium-catamaran", "grp-motor-cruiser"])
@pytest.mark.parametrize("members", ["panels", "stiffeners"])
def test_members_with_nested_profiles(example, members):
    clean = read_document(json.loads(example_text(example)))
    entries = list(map(flattened, clean.document["structure"][members]))
    columns = list(dict.fromkeys(key for entry in entries for key in entry))
    data = workbook(A=[columns, *([entry.get(key) for key in columns] for entry in entries)])
    structure = clean.document["structure"] | {members: {"file": "members.xlsx"}}
    loaded = read_document(clean.document | {"structure": structure}, lambda _name: data)
    assert loaded.vessel == clean.vessel


def test_hydrostatics_running_across():
    text = (
        "Draft Amidships m\t0.500\t1.000\nDisplacement t\t15.38\t30.75\n"
        "Volume (displaced) m^3\t15\t30\n"
        "Draft at FP m\t0.5\t1\nLCB from zero pt. (+ve fwd) m\t5.000\t5.000\nKB m\t0.250\t0.500\n"
        "KMt m\t1.750\t1.250\nKML m\t16.9\t8.8\nMTc tonne.m\t0.256\t0.256"
    )
    shared = {"lcb": 5, "mct": 256}
    assert rows_of(text, "/hydrostatics") == [
        {"draught": 0.5, "displacement": 15380, "km": 1.75, "kb": 0.25, **shared},
        {"draught": 1, "displacement": 30750, "km": 1.25, "kb": 0.5, **shared},
    ]


@pytest.mark.parametrize(
    "text",
    [
        "Displacement (t),10,20\n12,0.3,0.6\n16,0.25,0.5",
        "KN table\nΔ [t];Draft;10°;20°\n12;0,4;0,3;0,6\n16;0,5;0,25;0,5",
        "displacement,kn_10,kn_20\nkg,mm,mm\n12000,300,600\n16000,250,500",
        'Disp (t),"KN 10 deg, m","KN 20 deg, m"\n12,0.3,0.6\n16,0.25,0.5',
        "Displacement (intact) tonne\tAssumed VCG m\tKN 10.0 deg. Starb.\tKN 20.0 deg. Starb.\n"
        "12.00\t0.000\t0.300\t0.600\n16.00\t0.000\t0.250\t0.500",
        "KN 20,KN 10,Displacement (t)\n0.6,0.3,12\n0.5,0.25,16",
        "Displacement (t),12,16\n10°,0.3,0.25\n20°,0.6,0.5",
        "Displacement (t),Heel,KN\n12,10,0.3\n12,20,0.6\n16,10,0.25\n16,20,0.5",
    ],
)
def test_cross_curves(text):
    assert rows_of(text, "/cross_curves") == [
        {"displacement": 12000, "kn": [[10, 0.3], [20, 0.6]]},
        {"displacement": 16000, "kn": [[10, 0.25], [20, 0.5]]},
    ]


@pytest.mark.parametrize(
    ("field", "text", "cause"),
    [
        ("weights", "name,mass\na,100\nTotal station,8", "rename it if it is an item"),
        ("weights", "name,mass,z\na,100,1\nb,300,2\nLightship,400,1.75", "call it 'Total'"),
        ("weights", "name,mass,z\na,100,1\n,300,2", "this is required (table, line 3)"),
        ("weights", "name,qty,mass\na,2,100", "one piece or for all"),
        ("weights", "name,mass,z\nhull,1,831,0.9", "columns cannot be told apart"),
        ("weights", "name;mass\nhull;1.831", "ambiguous"),
        ("weights", "name,mass (tons)\nhull,2", "'tons' is ambiguous"),
        ("weights", "name,mass,weight\nhull,2,3", "could each be mass"),
        ("weights", "name,mass,LCG from midships\nhull,2,3", "may or may not be x"),
        ("weights", "name,mass,LCG (+ve aft)\nhull,2,3", "may or may not be x"),
        ("weights", "name,mass,LCG (ft),VCG\nhull,2,3,4", "speaks of 'ft'"),
        ("weights", "Weights in lb\nname,mass\nhull,2000", "speaks of 'lb'"),
        ("weights", "name,mass,z\na,2,1\nTotal,2,1\nFS correction,,0.05", "give `tanks`"),
        ("weights", "mass,x\n2,3", "no column is headed 'name'"),
        ("weights", "name,kg,x\nanchor,20,3", "'kg' cannot be z"),
        ("tanks", "name,fill\nfuel,0.95\nwater,1", "may be fractions"),
        ("openings", "name,hieght\nvent,1", "may or may not be height"),
        ("openings", "name,height above deck\nvent,1", "may or may not be height"),
        ("openings", "name,height\n", "no figures"),
        ("openings", "name,height\na,1\nb,99", "b: 99 m is outside the plausible range"),
        ("cross_curves", "Displacement,10,20,30\n500,0.3,,0.5", "the cell is empty"),
        ("cross_curves", "Displacement (t),12,16\n10,0.3,0.25\n20,0.6,0.5", "down or across"),
    ],
)
def test_a_doubtful_list_is_told_its_cause(field, text, cause):
    assert cause in "\n".join(faults_of(with_table, field, text).values())


def test_a_column_can_be_ruled_out():
    text = "name,height above deck,area\nvent,1,0.1"
    [vent] = with_table("openings", text, columns={"height": None}).vessel.openings
    assert (vent.height, vent.area) == (None, 0.1)


def test_a_hull_file_is_carried_in_the_document():
    vessel = cruiser(hull__geometry={"File": "meshes/hull.stl", "units": "MM"})
    loaded = read_document(vessel, {"meshes/hull.stl": b"\0\1\2"}.__getitem__)
    geometry = loaded.document["hull"]["geometry"]
    assert base64.b64decode(geometry.pop("content_base64")) == b"\0\1\2"
    assert geometry == {"filename": "hull.stl", "units": "mm"}
    assert loaded.sources[0]["pointer"] == "/hull/geometry"
    assert "no file can be opened" in faults_of(read_document, vessel)["/hull/geometry"]


@pytest.mark.parametrize("label", ["Total", "Total lightship"])
def test_a_total_that_disagrees_gets_a_warning_and_the_items_are_used(label):
    loaded = with_table("weights", f"name,mass\na,100\nb,200\n{label},450")
    assert [weight.mass for weight in loaded.vessel.weights] == [100, 200]
    cause = f"line 4: '{label}' is 450 kg, but the rows above it come to 300 kg; the rows are used"
    assert loaded.warnings == [("total_disagrees", f"In weights, table, {cause}.")]
    assert cause in loaded.sources[0]["read_as"]
    assert not with_table("weights", f"name,mass\na,100\nb,200\n{label},300").warnings


@pytest.mark.parametrize("last", [",400,", ",400,1.75"])
def test_a_last_row_with_no_label_may_be_the_total(last):
    rows = rows_of(f"name,mass,z\na,100,1\nb,300,2\n{last}", "/weights")
    assert [row["mass"] for row in rows] == [100, 300]
