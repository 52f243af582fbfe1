"""Hulls from CAD, against the same hull as STL."""

import gzip
from pathlib import Path

import pytest
from cad_files import iges, rhino, rhino_mesh, step, wigley_patches
from hull_shapes import binary_stl, box, geometry, wigley
from saved_files import faults_of

from compliance.functions import hull as f
from compliance.functions.hull_checks import hull_shape
from compliance.vessel.reading import read_document
from compliance.vessel.reading.meshes import cad, read_hull_file

rhino3dm = pytest.importorskip("rhino3dm")
pytest.importorskip("cascadio")

PATCHES = wigley_patches()
HEELS = range(10, 180, 20)


def levers(data, name):
    curve = f.righting_curve(f.afloat(hull_shape(geometry(data, name)), 5500, 5, 0, 0.6, 1025))
    return [curve.at(heel) for heel in HEELS]


@pytest.fixture(scope="module")
def of_stl():
    return levers(binary_stl(wigley(101, 31)), "hull.stl")


def as_rhino():
    return rhino(lambda model: model.Objects.AddMesh(rhino_mesh(wigley(81, 25) * 1000)))


@pytest.mark.parametrize(
    "make",
    [
        lambda: step(PATCHES * 1000),
        as_rhino,
        pytest.param(lambda: iges(PATCHES / 0.3048), marks=pytest.mark.slow),
        pytest.param(lambda: gzip.compress(step(PATCHES, "$")), marks=pytest.mark.slow),
    ],
    ids=["STEP in mm", "Rhino in mm", "IGES in ft", "gzipped STEP in m"],
)
def test_levers_are_within_2_mm_of_the_stl(make, of_stl):
    assert levers(make(), "hull") == pytest.approx(of_stl, abs=0.002)


def _with_block_and_clutter(model):
    old = rhino3dm.ObjectAttributes()
    old.LayerIndex = 1
    model.Objects.AddMesh(rhino_mesh(box(30)), old)
    model.Objects.AddPoint(1, 2, 3)
    origin, plain = rhino3dm.Point3d(0, 0, 0), (rhino3dm.ObjectAttributes(),)
    index = model.InstanceDefinitions.Add("hull", "", "", "", origin, (rhino_mesh(box()),), plain)
    move = rhino3dm.Transform.Translation(rhino3dm.Vector3d(2, 0, 0))
    model.Objects.AddInstanceObject(
        rhino3dm.InstanceReference(model.InstanceDefinitions[index].Id, move)
    )


def test_a_vessel_keeps_the_mesh_and_names_what_was_left():
    data = rhino(_with_block_and_clutter, "Feet")
    vessel = {"assess": {"iso-8666": {}}, "hull": {"geometry": {"file": "boat.3dm"}}}
    loaded = read_document(vessel, lambda _name: data)
    kept = loaded.document["hull"]["geometry"]
    assert (kept["filename"], kept["units"]) == ("boat.3dm.stl", "ft")
    found = f.hull_particulars(hull_shape(kept))
    assert (found["aft"], found["length"]) == pytest.approx((2 * 0.3048, 3.048))
    unread = ["hidden objects on the layer 'Old' (1)", "curves, points and notes (1)"]
    assert loaded.sources[0]["not_read"] == unread
    assert read_document(loaded.document).document == loaded.document
    embedded = read_document(vessel | {"hull": {"geometry": geometry(data, "boat.3dm")}})
    assert embedded.document == loaded.document


def test_a_rhino_solid_is_read_from_its_saved_meshes():
    data = (Path(__file__).parents[1] / "data" / "box.3dm.gz").read_bytes()
    assert hull_shape(geometry(data)).hull.solid.volume == pytest.approx(60)


def test_one_without_them_is_refused_with_the_cure():
    solid = rhino3dm.Brep.CreateFromBoundingBox(rhino3dm.BoundingBox(0, 0, 0, 10, 3, 2))
    data = rhino(lambda model: model.Objects.AddBrep(solid))
    with pytest.raises(ValueError, match=r"layer 'Hull' was saved without its mesh.*Save small"):
        read_hull_file(data, "hull.3dm", None)


def test_without_the_extra_the_message_gives_the_command(monkeypatch):
    monkeypatch.setattr(cad, "find_spec", lambda _name: None)
    vessel = {"assess": {"iso-8666": {}}, "hull": {"geometry": geometry(step(PATCHES * 7))}}
    assert "pip install 'keelcheck[cad]'" in faults_of(read_document, vessel)["/hull/geometry"]


def test_meshing_has_a_time_limit(monkeypatch):
    monkeypatch.setattr(cad, "MESHING_SECONDS", 0)
    with pytest.raises(ValueError, match="takes over 0 s"):
        read_hull_file(step(PATCHES * 11), "hull.step", None)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (step(PATCHES).replace(b"PRODUCT_CONTEXT", b"DOCUMENT_FILE"), "refers to other files"),
        (step(PATCHES)[:900], "damaged|no surfaces"),
        (b"3D Geometry File Format       80" + bytes(50), "damaged"),
    ],
    ids=["references", "cut short", "damaged Rhino"],
)
def test_refused(data, cause):
    with pytest.raises(ValueError, match=cause):
        read_hull_file(data, "hull", None)
