"""One file or sheet for each loading condition."""

import pytest
from saved_files import faults_of, workbook

from compliance.vessel.reading import read_bytes, read_document

HEAD = ["Item", "Mass (t)"]
LISTS = {"departure": [["Ship", 100], ["Fuel", 20]], "arrival": [["Ship", 100], ["Fuel", 2]]}
FILES = {
    f"{name}.csv": "".join(f"{a},{b}\n" for a, b in [HEAD, *rows]).encode()
    for name, rows in LISTS.items()
}
FILES["both.xlsx"] = workbook(
    Departure=[HEAD, *LISTS["departure"]], **{"LC Arrival": [HEAD, *LISTS["arrival"]]}
)
BARE = {name: {} for name in LISTS}


def read(files=FILES, **fields):
    return read_document(
        {"assess": {"imo-is-code": {}}, "conditions": BARE} | fields, files.__getitem__
    )


def masses(loaded):
    assert read_document(loaded.document).vessel == loaded.vessel
    weights = loaded.vessel.weights
    return [
        sum(w.mass for w in weights if {name, "all"} & set(w.conditions or ["all"]))
        for name in LISTS
    ]


@pytest.mark.parametrize(
    "fields",
    [
        {"weights": [{"file": f"{name}.csv", "condition": name} for name in LISTS]},
        {
            "weights": [
                {"file": "both.xlsx", "sheet": s, "condition": c}
                for s, c in zip(("Departure", "LC Arrival"), LISTS, strict=True)
            ]
        },
        {"weights": {"file": "both.xlsx"}},
        {"conditions": {name: {"weights": {"file": f"{name}.csv"}} for name in LISTS}},
        {"conditions": {name: {"weights": FILES[f"{name}.csv"].decode()} for name in LISTS}},
        {
            "weights": [{"name": "Ship", "mass": "100 t", "conditions": "All"}],
            "conditions": {
                n: {"weights": [{"name": "Fuel", "mass": r[1][1] * 1000}]} for n, r in LISTS.items()
            },
        },
    ],
)
def test_each_way_to_say_it(fields):
    loaded = read(**fields)
    assert (masses(loaded), loaded.warnings) == ([120_000, 102_000], [])


def test_in_the_vessels_own_workbook():
    fields = [["Field", "Value", "Unit"], ["/assess/imo-is-code"]]
    fields += [[f"/conditions/{name}/weights", name] for name in LISTS]
    data = workbook(Vessel=fields, **{name: [HEAD, *rows] for name, rows in LISTS.items()})
    assert masses(read_bytes(data)) == [120_000, 102_000]


def test_with_several_conditions_a_bare_list_belongs_to_none():
    assert read(weights={"file": "arrival.csv"}).vessel.weights[0].conditions is None


def test_the_light_craft_counts_once():
    text = "Item,Mass (t),Kind\nShip,{},empty_craft\nFuel,{},fuel"
    files = {
        "departure.csv": text.format(100, 20).encode(),
        "arrival.csv": text.format(100, 2).encode(),
    }
    weights = [{"file": f"{name}.csv", "condition": name} for name in LISTS]
    assert masses(read(files, weights=weights)) == [120_000, 102_000]
    files["arrival.csv"] = text.format(90, 2).encode()
    assert "light craft differ" in faults_of(read, files, weights=weights)["/weights"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (
            "Item,Mass\nShip,100\nFuel,20\nTotal,120\nItem,Mass\nShip,100\nFuel,2\nTotal,102",
            "starts again",
        ),
        ("Item,Mass,Conditions\nFuel,20,departure", "names its own conditions"),
    ],
)
def test_refused(text, cause):
    weights = {"file": "a", "condition": "arrival"}
    assert cause in faults_of(read, {"a": text.encode()}, weights=weights)["/weights"]
