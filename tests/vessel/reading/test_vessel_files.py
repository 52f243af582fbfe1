import codecs
import json
from decimal import Decimal

import numpy as np
import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st
from saved_files import CLEAN, GZ, POINTS, cruiser, faults_of, read_text

import compliance
from compliance import InputError
from compliance.examples import example_names, example_text
from compliance.vessel.reading import parse_bytes, read_bytes, read_document

JSON = json.dumps(cruiser(), indent=2, ensure_ascii=False)
YAML = yaml.safe_dump(cruiser(), allow_unicode=True, sort_keys=False, default_flow_style=None)
SMALL = "assess: {iso-8666: {}}\n"


@pytest.mark.parametrize("text", [JSON, YAML], ids=["json", "yaml"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_encodings_and_line_ends(text, line_end, encoding):
    assert read_bytes(text.replace("\n", line_end).encode(encoding)) == CLEAN


def test_a_code_page_is_read_with_a_note():
    loaded = read_bytes(f"{SMALL}name: Süßwasser\nhull: {{deadrise: 12°}}".encode("cp1252"))
    assert (loaded.vessel.name, loaded.vessel.hull.deadrise) == ("Süßwasser", 12)
    assert "Windows-1252" in loaded.notes[0]


@pytest.mark.parametrize(
    ("name", "code_page"),
    [
        ("Łódź żaglowa Orzełek", "cp1250"),
        ("Моторная яхта Чайка", "cp1251"),
        ("Ιστιοφόρο σκάφος Ελπίδα", "cp1253"),
        ("表示用のヨットです", "cp932"),
    ],
)
def test_other_code_pages(name, code_page):
    text = json.dumps(cruiser(name=name, description=None), ensure_ascii=False)
    assert read_bytes(text.encode(code_page)).vessel.name == name


def test_one_stray_byte_does_not_garble_the_rest():
    data = f"{SMALL}name: Süßwasser Möwe café\nbuilder: ".encode() + b"\xe9"
    vessel = read_bytes(data).vessel
    assert (vessel.name, vessel.builder) == ("Süßwasser Möwe café", "é")


def test_yaml_with_no_break_spaces():
    assert read_text(YAML.replace("\n  ", "\n\xa0\xa0").replace("hull: ", "hull:\xa0")) == CLEAN


def test_a_vessel_pasted_with_its_code_fence():
    assert read_text(f"```json\n{JSON}\n```\n") == CLEAN


@pytest.mark.parametrize("name", example_names())
def test_a_document_reads_back_from_json_and_from_yaml(name):
    loaded = read_text(example_text(name))
    assert read_text(json.dumps(loaded.document)) == loaded
    assert read_text(yaml.dump(loaded.document, Dumper=yaml.CSafeDumper)).vessel == loaded.vessel


def loosely(node):
    """As a European might type it: capitals, spaces, words for flags, and decimal commas."""
    if isinstance(node, dict):
        return {key.replace("_", " ").title(): loosely(value) for key, value in node.items()}
    if isinstance(node, list):
        return list(map(loosely, node))
    if isinstance(node, bool):
        return "Yes" if node else "NO"
    return node if isinstance(node, str) else str(node).replace(".", ",")


def test_a_loosely_typed_mapping_gives_the_clean_result():
    vessel = loosely(cruiser(design_category="c", hull__decking=" Fully enclosed"))
    assert compliance.check(vessel) == compliance.check(cruiser())


def test_python_numbers_are_read_and_the_mapping_is_left_alone():
    vessel = cruiser(crew_limit=np.int64(10), hull__length=Decimal("10.5"), hull__beam="3,2")
    vessel["conditions"]["loaded_arrival"]["gz"] = np.array(POINTS)
    assert read_document(vessel).vessel == CLEAN.vessel
    assert vessel["hull"]["beam"] == "3,2"


@pytest.mark.parametrize("name", ["NO", "1:30", "007", "1.10", "0x1F", "2024-01-01", "on", "1e3"])
def test_yaml_does_not_change_the_type_of_a_name(name):
    vessel = read_text(f"{SMALL}name: {name}\nopenings: [{{name: {name} }}]").vessel
    assert (vessel.name, vessel.openings[0].name) == (name, name)


def test_yaml_numbers_are_decimal():
    assert read_text(f"{SMALL}crew_limit: 010").vessel.crew_limit == 10
    for text in ("1:30", "0x10", "1_0", ".nan", ".inf", "yes"):
        assert "/crew_limit" in faults_of(read_text, f"{SMALL}crew_limit: {text}")


def test_yaml_aliases_and_merges():
    text = f"{SMALL}conditions:\n  a: &a {{gm: 1, vcg: 2}}\n  b: {{<<: *a, gm: 3}}\n  c: *a"
    conditions = read_text(text).vessel.conditions
    assert [(each.gm, each.vcg) for each in conditions.values()] == [(1, 2), (3, 2), (1, 2)]


def test_a_packs_inputs_follow_the_files_decimal_mark_and_an_edition_stays_text():
    text = "assess:\n  Own Pack:\n    Edition: 1.10\n    load: 1,250 t\n    span: 2,5"
    expected = {"own-pack": {"edition": "1.10", "load": "1.2500 t", "span": "2,5"}}
    assert read_text(text).vessel.assess == expected


COMMAS = {"hull__length": "10,5", "hull__beam": "3,2", "hull__freeboard_midships": "1,48"}


@pytest.mark.parametrize(
    ("text", "others", "mass"),
    [
        ("1,831", {"hull__length": "10.5 m"}, 1831),
        ("1,831 t", {"hull__length": "10,5"}, 1831),
        ("1.831", COMMAS, 1831),
        ("1.831 t", {}, 1831),
        ("1.831 t", {"hull__length": "34.4 ft", "hull__beam": "3,2 m"}, 1831),
        ("1,831", {}, None),
        ("1,831", {"name": "10.5 m"}, None),
        ("1,831", {"hull__length": "10.5 m", "hull__beam": "3,2 m"}, None),
        ("1.831", {"hull__length": "10,5"}, None),
        ("1.831 t", COMMAS, None),
    ],
)
def test_three_digits_are_taken_only_if_the_file_settles_them(text, others, mass):
    vessel = cruiser(masses__empty_craft=text, **others)
    if mass is None:
        assert "ambiguous" in faults_of(read_document, vessel)["/masses/empty_craft"]
    else:
        assert read_document(vessel).vessel.masses.empty_craft == mass


def test_an_unquoted_thousands_point_among_decimal_commas_is_no_yaml_float():
    text = f"{SMALL}hull:\n  length: 10,5\nmasses:\n  empty_craft: 1.831"
    assert "ambiguous" in faults_of(read_text, text)["/masses/empty_craft"]


def test_names_keep_their_spelling_but_for_the_standard_conditions():
    names = ["Loaded arrival", "Full Load, 10 %", "minimum_load", "offset_load_lc3"]
    vessel = read_document(
        cruiser(
            conditions={name: {} for name in names},
            weights=[
                {"name": "Crew Bag", "conditions": "Loaded arrival; Departure"},
                {"name": "b", "conditions": ["Maximum Load"]},
            ],
        )
    ).vessel
    assert list(vessel.conditions) == ["loaded_arrival", *names[1:]]
    assert vessel.weights[0].name == "Crew Bag"
    assert [w.conditions for w in vessel.weights] == [
        ["loaded_arrival", "Departure"],
        ["maximum_load"],
    ]


def test_every_fault_is_reported_at_once():
    vessel = cruiser(format=True, crew_limit=True, name="a\ud800", design_category="E")
    vessel["hull"] |= {"lenght": 3, "beam": float("nan"), "decking": "fully closed", "Type": "x"}
    vessel["conditions"]["loaded_arrival"]["gz"].append([5, 0.1])
    vessel["conditions"]["maximum_lod"] = {}
    vessel["openings"][0]["height"] = "3 kg"
    vessel["empty_craft"] = 900
    text = json.dumps(vessel).replace('"engines": 2', '"engines": 2, "engines": 1')
    faults = faults_of(read_text, text.replace('"power_each": 230', '"power_each": 1e999'))
    expected = {
        "/format": "not true",
        "/crew_limit": "not true",
        "/name": "surrogate",
        "/design_category": "one of A, B, C, D",
        "/hull/lenght": "did you mean 'length'",
        "/hull/beam": "finite",
        "/hull/decking": "did you mean 'fully_enclosed'",
        "/hull/type": "more than once",
        GZ: "5° is given more than once",
        "/conditions/maximum_lod": "did you mean 'maximum_load'",
        "/openings/0/height": "gunwale: 'kg' cannot be converted",
        "/empty_craft": "belongs at /masses/empty_craft",
        "/propulsion/engines": "more than once",
        "/propulsion/power_each": "finite",
    }
    assert faults.keys() == expected.keys()
    for pointer, words in expected.items():
        assert words in faults[pointer]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"# nothing\n", "empty"),
        (b"[{}]", "JSON Lines"),
        (b"heel,gz", "not a vessel"),
        (b'{"name": "a",}', "trailing comma"),
        (b'{"name": "a"', "ends too soon"),
        (b'// note\n{"name": "a"}', "no comments"),
        (b'{\n"crew_limit": 10,5}', "line 2, column 18: not valid JSON: a number with a decimal"),
        (b'{"a": 1}\n{"a": 2}', ".jsonl"),
        (b"hull:\n\tlength: 3", "line 2: not valid YAML: indent with spaces"),
        (b"name: a\nname: b", "more than once"),
        (b"a: 1\n---\nb: 2", "several YAML documents"),
        (b"name: !!python/object/apply:os.getcwd []", "tag"),
        (b"name: &a [*a]", "alias"),
        (b"hull: {length: 10,5}", "decimal comma"),
        (b"conditions: {a: {gz: [[0, 0], [5, 0,07]]}}", "decimal comma"),
        (b'{"\\udc00": 1}', "surrogate"),
        (b'{"assess": {"a": {"b": NaN}}}', "finite"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "save it as plain .xlsx"),
        (codecs.BOM_UTF16_LE + b"{", "cut short"),
        (b"PK\x03\x04", "damaged"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not text"),
    ],
)
def test_a_bad_file_is_told_its_cause(data, cause):
    assert cause in "\n".join(faults_of(read_bytes, data).values())


def test_a_vessel_with_a_bad_field_can_still_be_parsed_for_a_form():
    document = parse_bytes(b"Hull: {Length: long, Beam: '3,2'}")
    assert document == {"hull": {"length": "long", "beam": 3.2}}


@given(
    st.sampled_from([JSON, YAML]), st.integers(0, len(YAML)), st.binary(max_size=4), st.booleans()
)
def test_a_damaged_file_is_read_or_refused(text, at, junk, is_cut):
    data = text.encode()
    try:
        loaded = read_bytes(data[:at] + junk + (b"" if is_cut else data[at + 1 :]))
    except InputError as error:
        assert str(error).encode()
    else:
        assert read_text(json.dumps(loaded.document)).vessel == loaded.vessel


@pytest.mark.parametrize("text", ["1.831", "1.831 kg"])
def test_a_lone_mass_with_a_point_is_not_taken_to_the_gram(text):
    faults = faults_of(read_document, cruiser(masses__empty_craft=text))
    assert "could be 1831 or 1.831" in faults["/masses/empty_craft"]
    among_points = cruiser(masses__load__oils=text, hull__length="10.5 m")
    assert read_document(among_points).vessel.masses.load.oils == 1.831
