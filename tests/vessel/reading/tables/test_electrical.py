"""Cable schedules and load lists, as electricians write them."""

import io
from pathlib import Path

import openpyxl
import pytest

from compliance.errors import InputError
from compliance.vessel.quantities import read_quantity
from compliance.vessel.quantities.units import is_unit
from compliance.vessel.reading import read_document

SCHEDULE = (Path(__file__).parents[1] / "data" / "cable-schedule.csv").read_text(encoding="utf-8")


def loaded(table, field="cables", **options):
    data = table if isinstance(table, bytes) else table.encode()
    vessel = {"assess": {"rina-yacht-systems": {}}, "systems": {field: {"file": "t", **options}}}
    return read_document(vessel, files=lambda _: data)


def read(table, field="cables", **options):
    return loaded(table, field, **options).vessel.model_dump(exclude_none=True)["systems"][field]


def test_a_schedule_is_read_with_all_that_its_cells_say():
    feeder, light, heater, galley, thruster = read(SCHEDULE)
    assert light == {
        "name": "W2 Masthead light",
        "fed_by": "W1 Wheelhouse board",
        "voltage": 24,
        "system": "dc",
        "power": 0.025,
        "length": 9,
        "section": 1.5,
        "cores": 2,
        "insulation": "pvc",
        "conductor_temperature": 70,
        "rated_voltage": 500,
        "use": "navigation_light",
    }
    assert (feeder["rated_voltage"], feeder["insulation"], "fed_by" in feeder) == (1000, "xlpe", 0)
    assert (heater["cores"], heater["section"], heater["system"]) == (2, 2.5, "single_phase")
    assert (galley["cores"], galley["neutral_section"], galley["system"]) == (4, 16, "three_phase")
    assert (thruster["parallel"], thruster["cores"], thruster["section"]) == (2, 1, 70)


def test_what_is_not_read_is_named_and_so_is_where_the_drops_start():
    [source] = loaded(SCHEDULE + "24 V circuits\nTotal,,,,3025\n").sources
    assert len(source["not_read"]) == 3
    assert "column 'Fuse (A)'" in source["not_read"]
    assert "drops counted from 'MSB' and 'Battery'" in source["read_as"]


def test_a_workbook_with_a_title_and_a_row_of_units():
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in (
        ["Cable schedule, hull 12"],
        ["Circuit", "Voltage", "Current", "Ambient", "Length", "Section", "Phases"],
        [None, "V", "A", "°C", "m", "mm²"],
        ["Chiller", 400, 15, 50, 9, 4, 3],
    ):
        book.active.append(row)
    book.save(saved)
    [cable] = read(saved.getvalue())
    assert (cable["current"], cable["ambient_temperature"], cable["section"]) == (15, 50, 4)
    assert cable["system"] == "three_phase"


# The areas are those of ASTM B258.
@pytest.mark.parametrize(
    ("gauge", "area"),
    [("16 AWG", 1.31), ("AWG 10", 5.26), ("#4", 21.2), ("0 awg", 53.5), ("2/0 AWG", 67.4)],
)
def test_a_wire_gauge_is_a_section(gauge, area):
    assert read_quantity(gauge, "mm²") == pytest.approx(area, rel=0.003)


@pytest.mark.parametrize("heading", ["AWG", "Size (AWG)", "Wire gauge"])
def test_a_column_of_gauges(heading):
    cables = read(f"Circuit,{heading},Round trip (ft),Amps\nPump,16,50,5\nWinch,4/0,20,200\n")
    assert [cable["section"] for cable in cables] == pytest.approx([1.31, 107.2], rel=0.003)
    assert (cables[0]["loop_length"], "length" in cables[0]) == (15.24, False)


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("Circuit,Size,Amps\nPump,16,5\n", "may be in mm² or in AWG"),
        ("Circuit,Section,Length (ft)\nPump,16,5\n", "may be in mm² or in AWG"),
        ("Circuit,Section,Current (kA)\nPump,16,5\n", "may or may not be current"),
        ("Circuit,Section,Load\nPump,16,5\n", "'Load'"),
        ("Circuit,Section,Load (kVA)\nPump,16,5\n", r"'Load \(kVA\)'"),
        ("Circuit,Section,Material\nPump,16,Al\n", "names aluminium"),
        ("Circuit,Section,Derating factor\nPump,16,0.6\n", "may bear on the result"),
        ("Circuit,Section,Qty\nLamps,1.5,6\n", "may bear on the result"),
        ("Circuit,Section,Cores\nPump,4x16,2\n", "cores is 2.0 here, but 4"),
        ("No,From,To,Section\n1,MSB,DB,16\n2,MSB,DB,16\n3,DB,Pump,4\n", "more than one cable"),
        ("No,From,To,Section\n1,MSB,DB aft,16\n2,DB2,Pump,4\n", "no cable leads to 'DB2'"),
        ("No,From,To,Section\n1,MSB,DB,16\n2,DB,Hob,4\n3,,Oven,4\n", "say where it starts"),
        ("Circuit,Section,Amps\n", "no figures"),
    ],
)
def test_what_could_be_misread_is_refused(table, cause):
    with pytest.raises(InputError, match=cause):
        read(table)


def test_a_second_main_switchboard_can_be_named():
    table = "No,From,To,Section\n1,MSB,Hob,16\n2,Q24,Pump,4\n"
    assert not any("fed_by" in cable for cable in read(table, ignore=["Q24"]))


@pytest.mark.parametrize(("heading", "power"), [("Watts", 0.06), ("W", 0.06), ("Power", 60)])
def test_a_heading_that_is_only_a_unit(heading, power):
    assert read(f"Circuit,Section,{heading}\nLamp,1.5,60\n")[0]["power"] == power


def test_a_load_list():
    table = "Consumer;System;Qty;kW;Diversity (%)\nPumps;400 V;2;1,5;40\n"
    assert read(table, "loads") == [
        {"name": "Pumps", "supply": "400 V", "count": 2, "power": 1.5, "diversity": 0.4}
    ]


def test_a_letter_in_another_table_is_still_no_unit():
    assert not any(map(is_unit, ["A", "V", "C", "n/a"]))
