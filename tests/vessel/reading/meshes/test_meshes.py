"""Hull files as programs and people save them."""

import io

import numpy as np
import openpyxl
import pytest
import trimesh
from hull_shapes import binary_stl, box, geometry, text_stl, wigley
from manifold3d import CrossSection

from compliance.errors import InputError
from compliance.functions import hull as f
from compliance.vessel.model.particulars.geometry import MAX_TRIANGLES
from compliance.vessel.reading import read_document

BOX = box(10.5, 3, 2)
MESH = trimesh.Trimesh(**trimesh.triangles.to_kwargs(BOX))
TEXT = text_stl(BOX).decode()
CORNERS = "".join(f"v {x} {y} {z}\n" for x in (0, 10.5) for y in (-1.5, 1.5) for z in (0, 2))
QUADS = CORNERS + "f 1 2 4 3\nf 5 7 8 6\nf 1 5 6 2\nf 3 4 8 7\nf 1 3 7 5\nf 2 6 8 4\n"
LISTED = "x,y,z\n0,1.5,0\n0,1.5,2\n10.5,1.5,0\n10.5,1.5,2\n"


def particulars(data, filename="hull", **options):
    data = data.encode() if isinstance(data, str) else data
    return f.hull_particulars(f.hull_model(geometry(data, filename, **options)))


def assert_is_the_box(found):
    assert [found[key] for key in ("length", "beam", "top", "volume")] == pytest.approx(
        [10.5, 3, 2, 63]
    )
    assert (found["open"], found["repairs"]) == (False, "")


MESHES = {
    "binary by trimesh": MESH.export(file_type="stl"),
    "text by trimesh": MESH.export(file_type="stl_ascii"),
    "OBJ by trimesh": MESH.export(file_type="obj"),
    "binary that starts with solid": binary_stl(BOX, b"solid hull\nfacet normal"),
    "binary with a last newline": binary_stl(BOX, b"solid") + b"\n",
    "capitals and CRLF": TEXT.upper().replace("\n", "\r\n"),
    "UTF-16": TEXT.encode("utf-16"),
    "a name in a code page": TEXT.replace("hull", "Båt vertex").encode("cp1252"),
    "decimal commas": TEXT.replace(".", ","),
    "two solids": text_stl(BOX[:5]) + text_stl(BOX[5:]),
    "quadrilaterals": "\ufeffmtllib /no/such.mtl\n" + QUADS,
    "textures and comments": QUADS.replace("f 1 2 4 3", "vt 0 0\nf 1/1/1 2//1 4/1 3 # aft"),
    "counted back and continued": QUADS.replace("f 1 2 4 3", "f -8 -7 \\\n -5 -6"),
    "colours": QUADS.replace(" 2\n", " 2 0.5 0.5 0.5\n", 2),
}


@pytest.mark.parametrize("name", MESHES)
def test_mesh(name):
    assert_is_the_box(particulars(MESHES[name]))


def test_concave_polygons():
    ell = [(2, 1), (1, 1), (1, 2), (0, 2), (0, 0), (2, 0)]
    lines = [f"v {x} {y} {z}" for y in (-1, 1) for x, z in ell] + [
        "f 1 2 3 4 5 6",
        "f 12 11 10 9 8 7",
    ]
    lines += [f"f {k + 1} {k + 7} {(k + 1) % 6 + 7} {(k + 1) % 6 + 1}" for k in range(6)]
    model = f.hull_model(geometry("\n".join(lines).encode(), "ell.obj"))
    profile = CrossSection(model.hull.profile)
    assert (model.hull.solid.volume, profile.area()) == pytest.approx((6, 3))


def _workbook():
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in (["Offsets"], ["x", 0, 2], [0, 1.5, 1.5], [10.5, 1.5, 1.5]):
        book.active.append(row)
    book.save(saved)
    return saved.getvalue()


OFFSETS = {
    "listed": LISTED,
    "no headings": LISTED[6:].replace(",", " "),
    "semicolons": LISTED.replace(",", ";").replace(".", ","),
    "named, in mm": "Station (mm)\tHeight (mm)\tHalf-breadth (mm)\n0\t2000\t1500\n\t0\t1500\n"
    "10500\t2000\t1500\n\t0\t1500\n",
    "unequal stations": LISTED.replace("10.5,1.5,2", "10.5,1.5,0.7\n10.5,1.5,2"),
    "stations down": "x,0,1,2\n0,1.5,1.5,1.5\n10.5,1.5,1.5,1.5\n",
    "waterlines down": "z,0,10.5\n2,1.5,1.5\n0,1.5,1.5\n-1,-,\n",
    "workbook": _workbook(),
}


@pytest.mark.parametrize("name", OFFSETS)
def test_offsets(name):
    assert_is_the_box(particulars(OFFSETS[name], decked=True))


def test_offsets_are_open_unless_decked():
    assert particulars(LISTED)["open"]


def test_feet_inches_and_eighths():
    table = "x,y,z\n0,4-6-4,0\n0,4-6-4,6\n30,4-6-4,0\n30,4-6-4,6\n"
    assert particulars(table, units="ft")["beam"] == pytest.approx(2 * 54.5 * 0.0254)


def test_listed_offsets_of_a_wigley_hull():
    points = np.unique(wigley(61, 31, depth=1.0).reshape(-1, 3), axis=0)
    side = points[
        (points[:, 1] >= 0) & ((points[:, 2] < 1) | (points[:, 1] > 0) | (points[:, 0] % 10 == 0))
    ]
    side = side[np.lexsort((side[:, 2], side[:, 0]))]
    rows = [dict(zip("xyz", point, strict=True)) for point in side.tolist()]
    found = f.hull_particulars(f.hull_model({"offsets": rows, "decked": True}))
    assert found["volume"] == pytest.approx(20 * (4 / 9 * 0.625 + 2 / 3 * 0.375), rel=1e-3)
    assert (found["open"], found["symmetric"], found["repairs"]) == (False, True, "")


@pytest.mark.parametrize(
    ("data", "options", "cause"),
    [
        (b"", {}, "it is empty"),
        (binary_stl(BOX)[:-60], {}, "promises 12 triangles, and it holds 10"),
        (binary_stl(BOX * np.nan), {}, "not a finite number"),
        (bytes(range(256)) * 3, {}, "is not STL, OBJ or a table"),
        (TEXT[:400], {}, "line 2[0-9]: a facet needs three vertices|cut short"),
        (TEXT[: TEXT.rindex("facet normal")], {}, "cut short"),
        (TEXT.replace("10.5", "1O.5", 1), {}, "line 6: a vertex needs three finite numbers"),
        (QUADS + "f 1 2 9\n", {}, "line 15: a face needs"),
        (QUADS + "f 0 1 2\n", {}, "line 15: a face needs"),
        (QUADS.replace("v 0 -1.5 2", "v 0 nan 2"), {}, "line 2: a vertex needs"),
        (CORNERS, {}, "no faces"),
        (QUADS + "surf 0 1 0 1 1 2\n", {}, "NURBS"),
        ("IGES", {"filename": "hull.igs"}, "export the hull as STL or OBJ"),
        ("a shopping list", {}, "not STL, OBJ or a table of offsets"),
        (LISTED.replace("0,1.5,2", "#REF!,1.5,2", 1), {}, "line 3, column 1"),
        (LISTED.replace("0,1.5,2", "0,-1.5,2", 1), {}, "line 3, column 2: a half-breadth"),
        (LISTED.replace("z", "mass"), {}, "headed z"),
        (LISTED.replace("x", "x (ft)"), {"units": "m"}, "units are stated as m"),
        ("All in ft\n" + LISTED, {}, "may not be metres"),
        ("station,0,2\n0,1,1\n1,1,1\n2,1,1\n", {}, "look like numbering"),
        ("x,0,1,2\n0,1,,1\n5,1,1,1\n", {}, "empty cell between"),
        ("x,0,,1,2\n0,1,1,1,1\n5,1,1,1,1\n", {}, "under this empty heading"),
        (QUADS, {"decked": True}, "is for offsets"),
    ],
    ids=lambda each: each[:24] if isinstance(each, str) else "",
)
def test_refused_at_the_geometry(data, options, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        particulars(data, **options)
    assert refusal.value.faults[0].pointer == "/hull/geometry"


def test_too_many_triangles():
    count = MAX_TRIANGLES + 1
    with pytest.raises(InputError, match="500,001 triangles, and the limit is 500,000"):
        particulars(bytes(80) + count.to_bytes(4, "little") + bytes(50 * count))


def _geometry_of(given):
    document = {"assess": {"iso-8666": {}}, "hull": {"geometry": given}}
    loaded = read_document(document, lambda _name: binary_stl(BOX * 1000))
    return loaded.vessel.model_dump(exclude_none=True)["hull"]["geometry"]


def test_a_vessel_names_its_hull_and_it_is_built_once():
    first, second = (f.hull_model(_geometry_of({"file": "a.stl", "units": "mm"})) for _ in "12")
    assert first is second
    assert_is_the_box(f.hull_particulars(first))


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({}, "either"),
        ({"file": "a.stl", "axes": "forward,aft,up"}, "/hull/geometry/axes: say where"),
    ],
)
def test_faulty_fields(given, cause):
    with pytest.raises(InputError, match=cause):
        _geometry_of(given)
