from html import unescape
from pathlib import Path
from xml.etree import ElementTree

import pytest

import compliance
from compliance.reports.html import render_html
from compliance.reports.junit import render_junit
from compliance.reports.text import render_text

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").glob("*.json"))


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_every_view_agrees_with_an_examples_result(path):
    result = compliance.check(path)
    checks = [check for each in result["assessments"] for check in each["checks"]]
    failed = [check for check in checks if check["status"] == "fail"]
    text, html = render_text(result), unescape(render_html(result))
    (suite,) = ElementTree.fromstring("".join(render_junit([(path.name, result)])))
    assert text.startswith(result["verdict"].upper())
    assert max(map(len, text.splitlines())) <= 100
    assert all(check["title"] in " ".join(text.split()) for check in failed)
    assert all(check["title"] in html for check in checks)
    assert (suite.get("tests"), suite.get("failures")) == (str(len(checks)), str(len(failed)))
