"""Units that stand apart from their column's heading."""

import pytest
from saved_files import faults_of

from compliance.vessel.reading import read_table_text

GZ = "/conditions/loaded_arrival/gz"
POINTS = [[0, 0], [10, 0.121], [20, 0.174]]
OPENINGS = [{"name": "gunwale", "height": 1.56}, {"name": "air intake", "height": 0.9144}]


@pytest.mark.parametrize(
    ("pointer", "text"),
    [
        ("/openings", "Name,Height,Unit\ngunwale,1.56,m\nair intake,3,ft"),
        ("/openings", "Name,Height,\ngunwale,156,cm\nair intake,91.44,cm"),
        ("/openings", "Name        Height\n              cm\ngunwale     156\nair intake  91.44"),
        ("/openings", "Downflooding opening,hD (m)\ngunwale,1.56\nair intake,0.9144"),
        (GZ, "Heel,Unit,GZ,Unit\n0,deg,0,mm\n10,deg,121,mm\n20,deg,174,mm"),
        (GZ, "Heel    GZ\n        mm\n 0       0\n10     121\n20     174"),
        ("/openings", "name,height\n,-\ngunwale,1.56\nair intake,0.9144"),
        (GZ, "Levers in metres\nHeel  GZ\n0  0\n10  0.121\n20  0.174"),
        (GZ, "Heel   in Trim   in Heel\n0  0  0\n10.0s  0  0.121\n20.0s  0  0.174"),
        (GZ, "deg,mm\n0,0\n10,121\n20,174"),
        (GZ, "Heeling angle\tGZ\n(Degr.)\t(m)\n0.0º\t0\n10.0º\t0.121\n20.0º\t0.174"),
        (GZ, "Winkel [Grad];GZ [m]\n0;0\n10;0,121\n20;0,174"),
    ],
)
def test_units_are_read_wherever_they_stand(pointer, text):
    assert read_table_text(text, pointer)["rows"] == (POINTS if pointer == GZ else OPENINGS)


def test_the_result_says_that_each_row_gave_its_unit():
    read = read_table_text("Name,Height,Unit\nvent,3,ft", "/openings")
    assert "height from 'Height' in the unit beside each figure" in read["read_as"]


@pytest.mark.parametrize(
    ("pointer", "text", "cause"),
    [
        ("/openings", "Name,Height,Unit\na,3,ft\nb,3,", "this one has none"),
        ("/openings", "Name,Unit,Height\na,ft,3\nb,ft,4", "speaks of 'ft'"),
        ("/openings", "Name,Height,Width (ft)\na,3,1\nb,4,1", "speaks of 'ft'"),
        ("/openings", "Name,x,z,Unit\na,9,3,ft\nb,9,4,ft", "x has no unit in its heading"),
        (GZ, "Units: Imperial\nHeel,GZ\n0,0\n10,0.4", "speaks of 'ft'"),
        (GZ, "Heel,Draft (ft),GZ\n0,2,0\n10,2,0.4", "speaks of 'ft'"),
        (GZ, "Heel,Weight(LT),GZ\n0,5,0\n10,5,0.4", "speaks of 'ft'"),
        (GZ, "Heel  GZ\n0  0\n10  0.4\nDistances in FEET.-----Fresh water", "speaks of 'FEET'"),
    ],
)
def test_a_bare_column_among_other_units_is_not_taken_as_metres(pointer, text, cause):
    assert cause in faults_of(read_table_text, text, pointer)[pointer]
