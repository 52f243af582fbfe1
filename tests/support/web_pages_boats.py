"""Three invented boats, as their builders know them: from tape, scales, drawing and test sheets."""

DECLARED = {
    f"/declarations/{name}": True
    for name in (
        "openings_identified",
        "internal_openings_identified",
        "closing_appliances_comply",
        "hatches_above_minimum_height",
        "seacocks_comply",
        "water_removal",
        "water_detection",
        "flotation_elements_comply",
        "safety_signs",
    )
}

SKIFF = DECLARED | {
    "/name": "Skiff 520",
    "/hull/type": "monohull",
    "/hull/length": "5,2",
    "/hull/decking": "open",
    "/design_category": "C",
    "/hull/beam": 2.05,
    "/crew_limit": 5,
    "/propulsion/type": "outboard",
    "/propulsion/engines": 1,
    "/propulsion/power_each": "60 hp",
    "/propulsion/outboard_mass": 160,
    "/masses/empty_craft": 420,
    "/masses/standard_equipment": 190,
    "/masses/minimum_operating_stores": 15,
    "/masses/load/provisions": 30,
    "/masses/load/portable_tanks": 20,
    "/hull/freeboard_midships": 0.5,
    "/conditions/minimum_operating/windage_area": 3.9,
    "/openings": [
        {"name": "outboard cut-out", "height": "38 cm"},
        {"name": "top of the side", "height": 0.48},
    ],
    "/recesses": [],
    "/tests/offset_load/heel": 14,
    "/tests/offset_load/freeboard_margin": 0.15,
    "/tests/offset_load/crew_moment": 320,
    "/tests/offset_overload/mass_each": 98,
    "/tests/offset_overload/stayed_upright": True,
    "/tests/gunwale_load/load": 85,
    "/tests/gunwale_load/stayed_upright": True,
    "/tests/outboard_starting/height": 0.3,
    "/tests/flotation/weights": "steel",
    "/tests/flotation/gunwale_load": 35,
    "/tests/flotation/swamped_heel": 20,
    "/tests/flotation/buoyancy_load": 156,
    "/tests/flotation/floats_level": True,
    "/tests/flotation/periphery_dry": 80,
}

DINGHY = DECLARED | {
    "/hull/type": "monohull",
    "/hull/length": 4.2,
    "/hull/decking": "open",
    "/design_category": "D",
    "/hull/beam": 1.8,
    "/crew_limit": 2,
    "/propulsion/type": "none",
    "/sails/area": 10,
    "/sails/profile_area": 10,
    "/sails/lever": 3.2,
    "/masses/empty_craft": 110,
    "/masses/standard_equipment": 10,
    "/masses/load/provisions": 5,
    "/tests/wind_stiffness/lever": 4,
    "/tests/wind_stiffness/tension": 20,
    "/tests/wind_stiffness/heel": 30,
    "/tests/flotation/weights": "lead",
    "/tests/flotation/buoyancy_load": 77,
    "/tests/basic_flotation/floats": True,
}

# Each station's x, then the half-breadth and height of its keel, chine and sheer.
STATIONS = [
    (0.0, 0.05, 1.10, 0.35, 1.22, 1.30),
    (1.5, 0.02, 1.14, 0.34, 1.28, 1.30),
    (3.0, 0.00, 1.15, 0.35, 1.30, 1.32),
    (4.5, 0.00, 1.05, 0.42, 1.26, 1.36),
    (5.5, 0.04, 0.82, 0.54, 1.10, 1.40),
    (6.5, 0.22, 0.42, 0.74, 0.72, 1.45),
    (7.1, 0.70, 0.12, 1.00, 0.33, 1.48),
    (7.5, 1.40, 0.01, 1.45, 0.02, 1.50),
]
OFFSETS = "x\ty\tz\n" + "".join(
    f"{x}\t0\t{keel}\n{x}\t{chine_y}\t{chine_z}\n{x}\t{sheer_y}\t{sheer_z}\n"
    for x, keel, chine_y, chine_z, sheer_y, sheer_z in STATIONS
)
WEIGHTS = """name	kind	mass	x	y	z
Hull	empty_craft	780	3.2	0	0.55
Deck and cabin	empty_craft	420	3.9	0	1.45
Engine	empty_craft	430	1.1	0	0.55
Interior	empty_craft	270	4.1	0	0.7
Batteries and anchor	standard_equipment	120	3	0	0.6
Food	provisions	60	3.5	0	0.8
Safety gear	minimum_operating_stores	35	2.5	0	0.8
Crew	crew	450	2	0	1.2
"""


def _offsets(bench):
    bench.paste("/hull/geometry/offsets", OFFSETS)
    bench.enter("/hull/geometry/decked", True)


CABIN_BOAT = DECLARED | {
    "/name": "Cabin 750",
    "/hull/type": "monohull",
    "/hull/length": 7.5,
    "/hull/decking": "fully_enclosed",
    "/design_category": "C",
    "/hull/beam": 2.6,
    "/hull/habitable": True,
    "/crew_limit": 6,
    "/propulsion/type": "inboard",
    "/propulsion/engines": 1,
    "/propulsion/power_each": 110,
    "/hull/geometry": _offsets,
    "/weights": lambda bench: bench.paste("/weights", WEIGHTS),
    "/tanks": [
        {"name": "Diesel", "kind": "fuel", "x": 2.2, "y": 0, "z": 0.35}
        | {"capacity": "175 l", "density": 840, "length": 1, "breadth": 0.6}
    ],
    "/windage": [{"name": "cabin", "area": 3.4, "z": 1.9}],
    "/openings": [{"name": "engine vent", "x": 0.8, "y": 1.2, "z": 1.22}],
    "/recesses": [],
    "/crew_area/breadth": 2.0,
    "/crew_area/narrow_side_decks": False,
    "/crew_area/aft_end": 0.3,
    "/crew_area/length": 2.8,
    "/crew_area/seat_height": 1.0,
}
