"""The pages as WeasyPrint lays them out, in DejaVu Sans."""

import re
from itertools import pairwise
from pathlib import Path

import pytest

from compliance.engine.assess import assess
from compliance.engine.library import open_library
from compliance.reports.figures import svg
from compliance.reports.html import render_html
from compliance.reports.html.tables import PAGE_WIDTH
from compliance.reports.pdf import html_to_document, report_pages
from compliance.vessel.reading import read_file

EXAMPLES = Path(__file__).parents[2] / "examples"
MOST_PAGES = {"motor-cruiser": 6, "keelboat-from-hull": 9, "grp-motor-cruiser": 10}
POINTS_IN_A_PIXEL = 0.75


def report_of(name, render=report_pages, annex=False):
    vessel = read_file(EXAMPLES / f"{name}.json")
    return render(assess(vessel, open_library(None)), vessel=vessel, annex=annex)


def text_of(box):
    return "".join(getattr(each, "text", "") for each in box.descendants())


def faults(document):
    """Text that is too small, that leaves its cell, or whose line ends inside a word."""
    for box in (box for page in document.pages for box in page._page_box.descendants()):
        if getattr(box, "text", "").strip() and box.style["font_size"] * POINTS_IN_A_PIXEL < 7.99:
            yield "small", box.text
        lines = [x for x in getattr(box, "children", ()) if type(x).__name__ == "LineBox"]
        yield from (("wide", text_of(x)) for x in lines if x.width > box.width + 1)
        words = "".join(box.element.itertext()) if lines[1:] and box.element is not None else ""
        for above, below in pairwise(map(text_of, lines)):
            end, start = re.search(r"[\w.]*\w[./-]?$", above), re.match(r"\.?\w+", below)
            if end and start and not re.search(rf"{re.escape(end[0])}\s+{start[0]}", words):
                yield from [("broken", end[0] + start[0])] * (end[0] + start[0] in words)


@pytest.mark.pdf
@pytest.mark.parametrize(("name", "most"), MOST_PAGES.items())
def test_a_report_is_short_and_legible(name, most):
    document = report_of(name)
    assert len(document.pages) <= most
    assert list(faults(document)) == []
    first = text_of(document.pages[0]._page_box)
    for expected in (
        "Design category",
        "Covers",
        "Light craft mass",
        "Least margin",
        "Reviewed by",
    ):
        assert expected in first


@pytest.mark.pdf
@pytest.mark.slow
@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.json")), ids=lambda path: path.stem)
def test_every_example_is_legible_with_its_annex(path):
    assert list(faults(report_of(path.stem, annex=True))) == []


@pytest.mark.pdf
def test_the_faults_are_noticed():
    html = """<p style="width: 12mm; overflow-wrap: break-word">unconfirmed</p>
        <p style="width: 12mm">0.2354567</p> <p style="font-size: 7pt">a</p>"""
    assert {kind for kind, _ in faults(html_to_document(html))} == {"broken", "wide", "small"}


def test_a_figures_text_is_at_least_eight_points_at_the_pages_width():
    assert svg.FONT_SIZE * PAGE_WIDTH / svg.WIDTH * 72 / 25.4 >= 8


def test_the_inputs_are_printed_as_tables():
    text = " ".join(re.sub("<[^>]*>", " ", report_of("keelboat-from-hull", render_html)).split())
    for expected in (
        "ballast keel empty craft 1450 4.25 0 -0.75",
        "diesel fuel 0.06",
        "Loading conditions",
        "Righting levers GZ (m) Heel 0° 10°",
        "companionway 2.8 0.3 1.6",
    ):
        assert expected in text
