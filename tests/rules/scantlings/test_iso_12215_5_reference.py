"""Figures that ISO 12215-5:2008 prints, and that other programs give, through the pack."""

import pytest
from scantling_values import Values, each_published_case

CORES = {"pvc_I": "pvc_1", "pvc_II": "pvc_2"}
# The pack's names for the sources' symbols, where they differ.
NAMES = {"SM_compression": "SM", "SM_tension": "SM_plating"}
CORE_NAMES = {"tau_u": "tau_u_core", "sigma_uc": "sigma_uc_core", "tau_d": "tau_d_core"}
SECTION_NAMES = {
    "SM_top_actual": "modulus_top",
    "SM_plating_actual": "modulus_plate",
    "I_stiffener_actual": "inertia",
}
ANY_CRAFT = {"craft_type": "sail", "category": "A", "LWL": 12, "mLDC": 9000}


def craft(given, structure):
    given = ANY_CRAFT | given
    settings = {"chine_beam": given.get("BC"), "righting_lever_60": given.get("GZMAX_60")}
    if "nCG_choice" in given:
        settings["acceleration"] = "equation_1"
    if "kSLS" in given:  # Equation 6, solved for the lever
        lever = given["kSLS"] ** 2 * given["mLDC"] ** 0.33 / (10 * given["LWL"] ** 0.5)
        settings["righting_lever_60"] = lever
    return {
        "design_category": given["category"],
        "assess": {"iso-12215-5": settings},
        "hull": {
            "type": "monohull",
            "length": given.get("LH", 1.1 * given["LWL"]),
            "length_waterline": given["LWL"],
            "deadrise": given.get("beta_04"),
        },
        "propulsion": {"speed": given.get("V")},
        "sails": {"area": 80} if given["craft_type"] == "sail" else None,
        "masses": {"loaded_displacement": given["mLDC"]},
        "structure": structure,
    }


def glass(name, given, thickness=5):
    return {
        "name": name,
        "fibre": "glass",
        "reinforcement": "woven_roving" if given.get("k5") == 0.9 else "roving_and_mat",
        "fibre_content": given["psi"],
        "content_measured": given.get("EL") == "b",
        "fibre_mass": given.get("w", thickness * 3.072 / (2.56 / given["psi"] - 1.36)),
    }


def sandwich(given):
    given = {"psi": 0.5, "to": 2, "ti": 2, "tc": 20} | given
    core = {"core_density": given.get("rho_c"), "core_shear_strength": given.get("tau_u")}
    core |= {"core": CORES.get(given["core"], given["core"]), "core_thickness": given["tc"]}
    return {
        "laminates": [glass("outer", given, given["to"]), glass("inner", given, given["ti"])],
        "sandwiches": [{"name": "stuff", "outer_skin": "outer", "inner_skin": "inner"} | core],
    }


def materials(given):
    if "core" in given:
        return sandwich(given)
    if "psi" in given:
        return {"laminates": [glass("stuff", given)]}
    fields = {
        "type": given.get("material", "plywood"),
        "tensile_strength": given.get("sigma_u"),
        "welded_tensile_strength": given.get("sigma_uw"),
        "yield_strength": given.get("sigma_y"),
        "welded_yield_strength": given.get("sigma_yw"),
        "flexural_strength": given.get("sigma_uf"),
        "density": given.get("rho_PW"),
        "veneers": given.get("Nply"),
    }
    return {"materials": [{"name": "stuff"} | fields]}


def member(given):
    """With no zone, a bulkhead under the head that gives the pressure stated."""
    zone, head = given.get("zone", "watertight_bulkhead"), given.get("hB", given.get("P", 7) / 7)
    return {
        "name": "it",
        "material": "stuff",
        "zone": zone,
        "position": given.get("x"),
        "freeboard": given.get("Z"),
        "height_above_water": given.get("h"),
        "bottom_fraction": given.get("bottom_fraction"),
        "face": given.get("position", "").partition("_")[0] or None,
        "walked_on": given.get("walking"),
        "head": head - 2 if zone == "tank" else head,
        "overflow_height": 0.5,
        "crown": given.get("c", given.get("cu")),
    }


def panel(given):
    width = given.get("b", 400)
    length = given.get("l", width * given.get("l_over_b", 4))
    return {"panels": [member(given) | {"width": width, "length": length, "thickness": 5}]}


def stiffener(given, **fields):
    own = {"spacing": given.get("s", 600), "span": given.get("lu", 1000), "plate_material": "stuff"}
    return {"stiffeners": [member(given) | own | {"plate_thickness": given.get("tp")} | fields]}


def structure_for(kind, given):
    if kind == "laminate_stack":
        plies = [{"fibre_mass": p["w"], "fibre_content": p["psi"]} for p in given["plies"]]
        return {"laminates": [{"name": "stuff", "plies": plies}]}
    if kind == "top_hat_section":
        hat = {"web_height": given["hw"], "flange_width": given["bc"], "base_width": given["bb"]}
        plating = glass("plating", {"psi": given["psi"]}, given["tp"])
        fields = {"profile": {"shape": "top_hat"} | hat, "plate_material": "plating"}
        return {"laminates": [glass("stuff", given), plating]} | stiffener(given, **fields)
    if kind in ("flat_bar_section", "wood_stiffener"):
        bar = {"shape": "flat", "web_height": given["hw"], "thickness": given["tw"]}
        if kind == "flat_bar_section":
            steel = {"materials": [{"name": "stuff", "grade": "E24"}]}
            return steel | stiffener(given, profile=bar, spacing=given["be"])
        spruce = {"name": "stuff", "type": "softwood", "construction": "solid", "modulus": 1e4}
        plywood = {"name": "plating", "type": "plywood", "modulus": given["KE"] * 1e4}
        woods = [spruce | {"flexural_strength": given["sigma_uf"]}, plywood]
        return {"materials": woods} | stiffener(given, profile=bar, plate_material="plating")
    return materials(given) | (stiffener(given) if "lu" in given else panel(given))


def found(values, name, case):
    if name in SECTION_NAMES:
        return values["section@it"][SECTION_NAMES[name]]
    if "core" in case["inputs"]:
        name = CORE_NAMES.get(name, name)
    if name == "sigma_d" and "sigma_uf" in case["inputs"]:
        name = "sigma_d_wood"
    if name == "w" and case["kind"] == "laminate_stack":
        name = "w_actual"
    return values[values.find(NAMES.get(name, name), "it", "stuff")]


@each_published_case("iso-12215-5")
def test_reference_value(case):
    values = Values(craft(case["inputs"], structure_for(case["kind"], case["inputs"])))
    for name, expected in case["expected"].items():
        tolerance = case["tolerance"]
        absolute = tolerance.get("absolute", {}).get(name)
        wanted = pytest.approx(expected, rel=tolerance.get("relative"), abs=absolute)
        assert found(values, name, case) == wanted, name
