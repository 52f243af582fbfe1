"""A broken pack is refused with its file, its line and the cause."""

import pytest
from own_packs import faults_of, write_pack

import compliance
from compliance.engine.library import open_library


def value(formula, unit="m"):
    return f'values:\n  x:\n    title: X\n    unit: "{unit}"\n    formula: >-\n      {formula}\n'


def check(requirement):
    return f"checks:\n  c:\n    title: C\n    clause: '1'\n    require: >-\n      {requirement}\n"


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (value("hull.lenght"), "hull has no field 'lenght'; did you mean 'length'?"),
        (value("crew_limt"), "unknown name 'crew_limt'; did you mean 'crew_limit'?"),
        (value("sqr(4)"), "did you mean 'sqrt'?"),
        (value("hull.length +"), "cannot read"),
        (value("hull.length ^ 2"), "write ** for a power"),
        (value("hull.length * hull.beam"), "gives a number in m^2, but its `unit` says"),
        (value("hull.length + masses.empty_craft"), "cannot mix a number in m with a number in kg"),
        (value("cos(hull.length)", ""), "cos needs a number in deg"),
        (value("clamp(1, 2)"), "clamp takes 3 arguments"),
        (value("'a' * 1000000000"), "expected a number, but this is text"),
        (value("9 ** 999"), "an exponent may be 100 at most"),
        (value("-" * 50 + "hull.length"), "nested more than 40 deep"),
        (value("1 + " * 600 + "1"), "over 2000 characters"),
        (value("(" * 900 + "1" + ")" * 900), "cannot read"),
        (value("__import__('os')"), "unknown function"),
        (value("hull.length.__class__"), "has no field '__class__'"),
        (value("(1).real"), "has no field 'real'"),
        (value("(lambda: 1)()"), "not allowed"),
        (value("[1, 2][0]"), "not allowed"),
        (value("sum(1 for x in range(9))"), "a loop reads"),
        (check("hull.length < hull.deadrise"), "cannot compare a number in m with a number in deg"),
        (check("hull.length < 2 * masses.empty_craft"), "cannot compare"),
        (check("hull.length"), "expected true or false"),
        (check("hull.decking == 'opn'"), "did you mean 'open'?"),
        (check("category in ('A', 'E')"), "'E' is not one of A, B, C, D"),
    ],
    ids=lambda text: text[-30:],
)
def test_a_bad_formula(tmp_path, body, cause):
    (fault,) = faults_of(tmp_path, body)
    assert (fault.file, fault.line) == (str(tmp_path / "mine" / "pack.yaml"), 7)
    assert cause in fault.message


@pytest.mark.parametrize(
    ("body", "line", "cause"),
    [
        ("values: [\n", 4, "not valid YAML"),
        ("vaules: {}\n", 3, "unknown key 'vaules'; did you mean 'values'?"),
        ("values:\n  x: {title: X}\n", 4, "expected a formula or cases"),
        ("values:\n  x: {title: X, formula: 1, evidence: sure}\n", 4, "'sure' is not one of"),
        ("values:\n  x: {title: X, formula: 1, unit: furlong}\n", 4, "unknown unit"),
        ("values:\n  x: {title: X, formula: 1}\n  x: {title: X, formula: 2}\n", 5, "on line 4"),
        ("values:\n  x: {title: X, formula: y}\n  y: {title: Y, formula: x}\n", 4, "x -> y -> x"),
        ("values:\n  hull: {title: X, formula: 1}\n", 4, "is taken"),
        ("values:\n  x: {title: X, formula: 1, for_each: pannel}\n", 4, "unknown subject"),
        ("values:\n  x: &a {title: X, formula: 1}\n  y: *a\n", 5, "aliases are not allowed"),
        ("summary: " + "[" * 100 + "]" * 100, 3, "nested more than 20 deep"),
        ("subjects:\n  o: {from: opening}\n", 4, "did you mean 'openings'?"),
        ("include: [iso-mases]\n", 3, "did you mean 'iso-masses'?"),
        ("include: [iso-masses]\nvalues:\n  m_LC: {title: X, formula: 1}\n", 5, "already defined"),
        (
            "subjects:\n  o: {from: openings}\nvalues:\n  x: {title: X, formula: o.height}\n",
            6,
            "add `for_each: o`",
        ),
        (
            "tables:\n  t:\n    title: T\n    by: [k]\n    rows:\n"
            "      - {k: [A, B], value: 1}\n      - {k: B, value: 2}\n",
            9,
            "two rows apply to B",
        ),
        ("tables:\n  t: {title: T, outside: hold, points: [[2, 1], [1, 1]]}\n", 4, "must rise"),
    ],
    ids=lambda text: str(text)[-25:],
)
def test_a_bad_file(tmp_path, body, line, cause):
    (fault,) = faults_of(tmp_path, body)
    assert cause in fault.message
    assert fault.line == line


def test_every_bad_formula_is_reported_at_once(tmp_path):
    body = "values:\n  x: {title: X, formula: nope}\n  y: {title: Y, formula: nor}\n"
    assert [fault.line for fault in faults_of(tmp_path, body)] == [4, 5]


def test_a_long_chain_of_values_is_refused(tmp_path):
    links = "".join(f"  v{i}: {{title: V, formula: v{i + 1}}}\n" for i in range(500))
    (fault,) = faults_of(tmp_path, f"values:\n{links}  v500: {{title: V, formula: 1}}\n")
    assert "chain of over 60" in fault.message


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_pack_saved_by_notepad_has_the_same_digest(tmp_path, encoding):
    folder = write_pack(tmp_path, value("hull.length * hull.beam", "m²"))
    digest = open_library(folder).pack("mine").digest
    file = folder / "mine" / "pack.yaml"
    file.write_bytes(file.read_text(encoding="utf-8").replace("\n", "\r\n").encode(encoding))
    assert open_library(folder).pack("mine").digest == digest


def test_a_missing_folder(tmp_path):
    with pytest.raises(compliance.KeelcheckError, match="no such folder"):
        open_library(tmp_path / "absent")
