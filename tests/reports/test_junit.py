from xml.etree import ElementTree

import made_up_results as made
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from compliance.errors import Fault, InputError
from compliance.reports.junit import render_junit

PASSING = made.result(made.assessment([made.check()]))


def parsed(*entries):
    return ElementTree.fromstring("".join(render_junit(entries)).encode("ascii"))


def test_each_check_is_a_case_and_a_missing_one_is_red():
    checks = [
        made.check("a", subject="door"),
        made.check("b", "fail", 0.4),
        made.missing("c", "/hull/beam"),
        made.check("d", "not_applicable", None, None, None),
    ]
    (suite,) = parsed(("tern.json", made.result(made.assessment(checks))))
    assert {case.get("name"): [x.tag for x in case] for case in suite.iter("testcase")} == {
        "a@door: Title of a": [],
        "b: Title of b": ["failure"],
        "c: Title of c": ["error"],
        "d: Title of d": ["skipped"],
    }
    counts = {"tests": "4", "failures": "1", "errors": "1", "skipped": "1"}
    assert suite.attrib == {"name": "tern.json"} | counts
    assert "short by 0.1 m" in suite.find(".//failure").get("message")
    assert "/hull/beam: Hull beam" in suite.find(".//error").text


@pytest.mark.parametrize(("verdict", "element"), [("incomplete", "error"), ("fail", "failure")])
def test_a_verdict_that_no_check_explains_is_still_red(verdict, element):
    assert parsed(("a", PASSING | {"verdict": verdict})).find(f".//{element}") is not None


def test_a_pass_is_green_and_keeps_its_warnings_and_digest():
    (suite,) = parsed(("a", PASSING | {"warnings": [made.warning("lists", "It lists.")]}))
    assert (suite.get("failures"), suite.get("errors")) == ("0", "0")
    assert "It lists." in suite.findtext("system-out")
    assert suite.find(".//property[@name='harbour.digest']").get("value").startswith("sha256:")


def test_an_unusable_vessel_is_an_error_among_the_others():
    error = InputError([Fault("/a", "first"), Fault("/b", "second")])
    bad, good = parsed(("bad", error), ("good", PASSING))
    assert bad.find(".//error").text == "/a: first\n/b: second"
    assert good.get("errors") == "0"


@given(st.text(st.characters(), max_size=20))
@example(made.AWKWARD)
def test_any_text_gives_well_formed_xml(text):
    entries = (text, made.with_text_everywhere(text)), (text, InputError.at("", text))
    assert len(parsed(*entries)) == 2


def test_non_latin_names_read_back():
    assert parsed(("Ελπίδα 海", PASSING))[0].get("name") == "Ελπίδα 海"


def test_it_streams_and_a_broken_run_still_parses_as_red():
    pieces = []

    def entries():
        yield "first", PASSING
        assert 'name="first"' in "".join(pieces)
        raise OSError

    with pytest.raises(OSError):
        for piece in render_junit(entries()):
            pieces.append(piece)
    assert [suite.get("errors") for suite in ElementTree.fromstring("".join(pieces))] == ["0", "1"]
