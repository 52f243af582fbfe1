"""The two published structures fail just where their corrected calculations do."""

import pytest
from vessel_changes import example

import compliance
from compliance.vessel.quantities.units import convert


def test_the_published_catamaran_fails_where_the_corrected_calculation_does():
    result = compliance.check(example("aluminium-catamaran"))
    rows = {(row["id"], row["subject"]): row for row in result["assessments"][0]["checks"]}
    assert result["verdict"] == "fail"
    bottom = rows["plating_slamming", "bottom"]
    assert (bottom["actual"], round(bottom["required"], 1)) == (6.35, 8.1)
    assert {
        ("plating_slamming", "bottom"),
        ("plating_slamming", "side"),
        ("plating_spacing", "deck"),
        ("stiffener_slamming", "bottom longitudinal"),
        ("stiffener_slamming", "bottom transverse"),
        ("stiffener_slamming", "side longitudinal"),
        ("stiffener_slamming", "side transverse"),
        ("stiffener_slamming", "wet-deck longitudinal, forward"),
        ("stiffener_pressure", "deck longitudinal"),
        ("stiffener_pressure", "bulkhead stiffener"),
    } == {
        key
        for key, row in rows.items()
        if row["status"] == "fail" and not key[0].startswith(("web_", "stiffener_stiffness"))
    }
    own_factor = rows["stiffener_slamming", "wet-deck transverse, midship"]["required"]
    assert convert(own_factor, "cm3", "in3") == pytest.approx(22.681, abs=0.11)


def test_the_published_pontoon_fails_where_the_corrected_calculation_does():
    result = compliance.check(example("river-pontoon-structure"))
    members = {member["name"]: member for member in result["assessments"][0]["members"]}
    assert result["verdict"] == "fail"
    assert {name: m["status"] for name, m in members.items() if m["status"] != "pass"} == {
        "bulkhead": "fail",
        "floor": "fail",
        "side web frame": "missing",
        "bulkhead stiffener": "missing",
    }
    bulkhead = members["bulkhead"]
    assert (bulkhead["actual"], bulkhead["required"]) == (3, pytest.approx(3.072))
