"""That each is refused; benchmarks/refusals.py shows how quickly, and in how much memory."""

import json

import pytest
import yaml
from oversized_inputs import TABLES, VESSELS
from saved_files import GZ, cruiser, faults_of

from compliance.examples import example_text
from compliance.vessel.reading import read_bytes, read_document, read_file, read_table_bytes


@pytest.mark.parametrize("name", VESSELS)
def test_an_oversized_vessel_is_refused(name):
    make, cause = VESSELS[name]
    assert cause in "\n".join(faults_of(read_bytes, make()).values())


@pytest.mark.parametrize("name", TABLES)
def test_an_oversized_table_is_refused(name):
    make, cause = TABLES[name]
    assert cause in faults_of(read_table_bytes, make(), GZ)[GZ]


def test_a_huge_file_is_refused_by_its_size(tmp_path):
    with (path := tmp_path / "boat.json").open("wb") as file:
        file.truncate(10**10)
    assert "over the limit" in faults_of(read_file, path)[""]


def test_a_mapping_that_holds_itself_is_refused():
    vessel = cruiser()
    vessel["assess"]["iso-12217"]["again"] = vessel
    assert "nested more than" in str(faults_of(read_document, vessel))


@pytest.mark.parametrize("form", ["json", pytest.param("yaml", marks=pytest.mark.slow)])
def test_ten_thousand_members_load(form):
    vessel = json.loads(example_text("aluminium-catamaran"))
    for members in ("panels", "stiffeners"):
        first = json.dumps(vessel["structure"][members][0])
        vessel["structure"][members] = [
            json.loads(first) | {"name": f"{members} {n}"} for n in range(5000)
        ]
    text = (
        json.dumps(vessel, indent=4) if form == "json" else yaml.dump(vessel, Dumper=yaml.CDumper)
    )
    structure = read_bytes(text.encode()).vessel.structure
    assert len(structure.panels) + len(structure.stiffeners) == 10_000


def test_a_mesh_of_300_000_triangles_loads_and_reads_back():
    stl = bytes(84 + 50 * 300_000)
    loaded = read_document(cruiser(hull__geometry={"file": "hull.stl"}), lambda _name: stl)
    assert read_bytes(json.dumps(loaded.document).encode()).vessel == loaded.vessel
