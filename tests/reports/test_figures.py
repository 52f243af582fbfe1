from itertools import pairwise
from xml.etree import ElementTree

import made_up_results as made
import pytest
from hypothesis import given
from hypothesis import strategies as st

from compliance.reports.figures.plots import drawing_svg, plot_svg
from compliance.reports.figures.svg import WIDTH, spread, text_width


def elements(svg, name):
    return ElementTree.fromstring(svg).findall(f".//{{*}}{name}")


def words(svg):
    return [each.text for each in elements(svg, "text")]


def points(element):
    return [tuple(map(float, pair.split(","))) for pair in element.get("points").split()]


def test_a_plot_names_its_curves_areas_and_angles():
    found = words(plot_svg(made.plot()))
    assert {"GZ", "Wind arm", "φW = 10°", "φD = 50°", "Lever (m)"} <= set(found)
    assert found.count("A2") == 2  # inside the area, and in the legend


def test_a_plot_may_name_other_axes():
    axes = {"x_title": "Speed", "x_unit": "kn", "y_title": "Power", "unit": "kW"}
    found = words(plot_svg(made.plot([("Top speed", 32.0)]) | axes))
    assert {"Speed (kn)", "Power (kW)", "Top speed = 32 kn"} <= set(found)


def test_a_narrow_plot_keeps_its_text_inside():
    for each in elements(plot_svg(made.plot(), width=360), "text"):
        assert float(each.get("x")) + text_width(each.text) / 2 <= 360


def test_the_curve_is_drawn_against_its_axes():
    svg = plot_svg(made.plot())
    labels = {each.text: each for each in elements(svg, "text")}
    curve = max(map(points, elements(svg, "polyline")), key=len)
    x, y = min(curve, key=lambda point: point[1])  # the peak: 0.5 m at 45°
    assert x == pytest.approx(sum(float(labels[a].get("x")) for a in ("40", "50")) / 2, abs=0.1)
    assert y == pytest.approx(float(labels["0.5"].get("y")) - 4, abs=0.1)


@given(st.lists(st.floats(0, 90), max_size=16))
def test_labels_of_angles_never_collide_or_leave_the_figure(angles):
    svg = plot_svg(made.plot([(f"φ{n}", angle) for n, angle in enumerate(angles)]))
    row = [each for each in elements(svg, "text") if each.get("y") == "14"]
    assert len(row) == len(angles)
    edges = [float(x.get("x")) + side * text_width(x.text) / 2 for x in row for side in (-1, 1)]
    assert all(left <= right for left, right in pairwise([0, *edges, WIDTH]))
    assert sum(word.endswith("°") for word in words(svg)) == len(angles)


def test_labels_move_only_when_they_must():
    assert spread([20, 100, 100], [10, 10, 10], 0, 200) == [20, 95, 105]


@pytest.mark.parametrize(
    "curve", [[], [[0, 0]], [[0, 0], [30, 0]], [[-180, -3], [180, -1]], [[0, 1e-12], [1, 1e9]]]
)
def test_an_odd_curve_is_still_drawn(curve):
    svg = plot_svg(made.plot() | {"curves": [{"label": "GZ", "points": curve}], "areas": []})
    assert "GZ" in words(svg)
    assert "nan" not in svg


def test_a_drawing_has_one_scale_and_z_upwards():
    lines = map(points, elements(drawing_svg(made.drawing()), "polyline"))
    keel_aft, keel_forward, deck_forward, *_ = max(lines, key=len)
    length, depth = keel_forward[0] - keel_aft[0], keel_forward[1] - deck_forward[1]
    assert length / depth == pytest.approx(10 / 2, rel=0.002)


def test_openings_are_keyed_and_the_rest_counted():
    found = words(drawing_svg(made.drawing([f"vent {n}" for n in range(30)])))
    assert {"vent 0", "Loaded waterline", "6 more openings, not numbered"} <= set(found)


def test_an_empty_drawing_is_an_empty_frame():
    assert "metres" in words(drawing_svg(made.drawing() | {"lines": []}))


def test_figures_hold_only_shapes_and_text_under_a_strict_policy():
    text = made.AWKWARD
    for svg in plot_svg(made.plot([(text, 5)], text, text)), drawing_svg(made.drawing([text])):
        nodes = list(ElementTree.fromstring(svg).iter())
        tags = {node.tag.partition("}")[2] for node in nodes}
        assert tags <= {"svg", "title", "g", "text", "polyline", "path", "polygon", "circle"}
        assert not {"style", "class", "id", "href", "onerror"} & {
            a for n in nodes for a in n.attrib
        }
