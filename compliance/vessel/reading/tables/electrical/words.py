"""What electricians call each column, and each choice within one."""

CONSUMER, BOARD = "consumer", "board"  # columns that help to name a cable and to find its feeder

_CONSUMER = "to, description, consumer, equipment, service, designation, destination, verbraucher"
SYNONYMS = {
    "name": "cable no, cable number, cable id, cable tag, cable ref, circuit no, circuit number, "
    "circuit id, wire no, tag, ref, id, no, nr, pos, circuit, circuit name, cable name, cable, "
    f"item, {_CONSUMER}, load, bezeichnung",
    CONSUMER: f"{_CONSUMER}, circuit, circuit name, load, bezeichnung",
    BOARD: "from, origin, source, panel, db, distribution board, von",
    "fed_by": "fed from, feeder, upstream cable",
    "section": "cross section, cross sectional area, csa, conductor section, cable section, size, "
    "cable size, wire size, conductor size, mm2, awg, gauge, wire gauge, querschnitt, sezione",
    "length": "cable length, run, run length, route length, one way, one way length, distance, "
    "länge, lunghezza, longueur",
    "loop_length": "round trip, round trip length, there and back, out and back, loop, "
    "length round trip, length there and back, length out and back, length both ways",
    "current": "amps, amperes, load current, design current, full load current, max current, "
    "load a, load amps, flc, fla, ib, i, strom, corrente, courant",
    "power": "load power, rated power, input power, watts, wattage, kw, w, p, leistung, potenza",
    "voltage": "volts, system voltage, circuit voltage, nominal voltage, u, v, spannung, tensione",
    "system": "ac/dc, dc/ac, current type, phase, phases, supply type, supply",
    "supply": "system, bus, fed from, fed by, source, voltage, voltage v",
    "use": "circuit type, purpose, category, function",
    "duty": "duty type, duty cycle, service type",
    "parallel": "in parallel, parallel runs, parallel cables, cables in parallel, runs",
    "neutral_section": "neutral, neutral size",
    "cores": "no of cores, number of cores, core, conductors, adern",
    "insulation": "insulation type, insulation material, insul",
    "conductor_temperature": "conductor temp, temp rating, temperature rating, rated temperature, "
    "rated temp, insulation temp, insulation temperature, insulation rating",
    "rated_voltage": "voltage rating, cable voltage, voltage grade, uo/u, u0/u",
    "armour": "armor, armoured, armored",
    "ambient_temperature": "ambient, ambient temp, amb temp, air temp, air temperature, ta",
    "bunched": "bundled, grouped",
    "exposed": "weather deck, on weather deck",
    "on_battery": "battery, battery circuit",
    "power_factor": "pf, cos phi, cos φ",
    "count": "quantity, qty, number off, no off, pcs, anzahl",
    "diversity": "diversity factor, demand factor, load factor, utilisation, utilization",
}
_VOLTS, _CELSIUS = "v, in v", "c, deg c, in c"
UNITS = {
    "current": "a, amp, in a",
    "voltage": _VOLTS,
    "rated_voltage": _VOLTS,
    "conductor_temperature": _CELSIUS,
    "ambient_temperature": _CELSIUS,
}

CHOICES = {
    "system": {
        "dc": "d.c., direct, direct current",
        "single_phase": "ac, 1, 1ph, 1 phase, 1~, ac 1ph, 1ph ac, single, ac single phase",
        "three_phase": "3, 3ph, 3 phase, 3~, ac 3ph, 3ph ac, three, ac three phase",
    },
    "use": {
        "navigation_light": "nav, nav light, nav lights, navigation lights",
        "lighting": "light, lights",
        "power": "motor, socket, sockets, feeder",
        "signal": "alarm, measurement, instrument, instrumentation, telecommunication",
    },
    "duty": {
        "continuous": "cont, s1",
        "one_hour": "1 h, 1 hour, 60 min",
        "half_hour": "30 min, short time",
    },
    "insulation": {"heat_resistant_pvc": "hr pvc", "epr": "hepr", "butyl": "butyl rubber"},
    "armour": {"none": "no, unarmoured, unarmored", "magnetic": "yes, steel, swa, gswb"},
}
