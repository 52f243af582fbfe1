"""`keelcheck gz`"""

import argparse
import re
import sys
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, get_args

from compliance.cli import flood
from compliance.cli.options import print_json
from compliance.errors import KeelcheckError
from compliance.functions.hull_checks import hull_not_read
from compliance.reports.wording.printable import printable
from compliance.vessel.model.fields import Quantity
from compliance.vessel.model.particulars.geometry import PROJECT_AXES, LengthUnit, read_axes
from compliance.vessel.reading.limits import MAX_HULL_BYTES

if TYPE_CHECKING:
    from compliance.functions.hull_model import HullModel
    from compliance.naval.hull.floating import Floating

EXIT_LOST, EXIT_INCOMPLETE = 1, 3
SEA_WATER = 1025.0
_HEELS = range(0, 181, 5)
_MASS, _DENSITY = Quantity("kg", 0.01, 5e8), Quantity("kg/m³", 500, 2000)
_POSITION = Quantity("m", -1e4, 1e4)
_PARTICULARS = (
    ("volume", "Displaced volume", "m³"),
    ("draught_max", "Draught, lowest point", "m"),
    ("trim", "Trim, bow up", "deg"),
    ("length_waterline", "Waterline length", "m"),
    ("beam_waterline", "Waterline beam", "m"),
    ("waterplane_area", "Waterplane area", "m²"),
    ("lcb", "LCB", "m"),
    ("vcb", "KB", "m"),
    ("km", "KM", "m"),
    ("gm", "GM", "m"),
)


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "hull", metavar="HULL", help="a mesh, a CAD file or a table of offsets; - is standard input"
    )
    add("--mass", required=True, metavar="KG", help="the mass afloat, such as 5200 or '5.2 t'")
    add(
        "--cg",
        required=True,
        metavar="X,Y,Z",
        help="its centre in metres: forward, to starboard and up from the file's origin",
    )
    add("--density", default=SEA_WATER, metavar="KG/M3", help="of the water (default: 1025)")
    add(
        "--units",
        choices=get_args(LengthUnit),
        help="of the file's coordinates (default: its own, or m)",
    )
    add(
        "--axes",
        default=PROJECT_AXES,
        metavar="X,Y,Z",
        help=f"where the file's axes point (default: {PROJECT_AXES})",
    )
    add(
        "--half",
        action=argparse.BooleanOptionalAction,
        help="mirror the mesh about the centreplane (default: if it is open along it)",
    )
    add("--decked", action="store_true", default=None, help="close offsets with a flat deck")
    add(
        "--flood",
        action="append",
        default=[],
        metavar=flood.FORM,
        help="open this box to the sea; in metres, and a share from 0 to 1 (repeatable)",
    )
    add("--format", choices=("text", "json"), default="text")
    # Lets a value such as -0.4,0,1.2 through, which argparse would take for an option.
    parser._negative_number_matcher = re.compile(r"-\.?\d")


def run(arguments: argparse.Namespace) -> int:
    mass = _option("--mass", _MASS.read, arguments.mass)
    centre = _option("--cg", _read_centre, arguments.cg)
    density = _option("--density", _DENSITY.read, arguments.density)
    _option("--axes", read_axes, arguments.axes)
    floods = _option("--flood", flood.read_floods, arguments.flood)
    doubts: dict[str, str] = {}
    try:
        model = _read_hull(arguments, centre)
        doubts = _doubts(model, mass, density)
        report = _levers(model, mass, centre, density)
        if floods:
            _flood(report, model.afloat(mass, *centre, density).floating, floods)
    except ValueError as error:
        causes = "; ".join([str(error), *doubts.values()])
        raise KeelcheckError(printable(f"{arguments.hull}: {causes}")) from None
    _add_warnings(report, model, doubts)
    if arguments.format == "json":
        print_json(report)
    else:
        print("\n".join(_text(arguments.hull, report)))
    if report.get("fate") not in (None, "floats"):
        return EXIT_LOST
    return 0 if report["converged"] else EXIT_INCOMPLETE


def _option(name: str, read: Callable[[Any], Any], given: Any) -> Any:
    try:
        return read(given)
    except ValueError as error:
        raise KeelcheckError(printable(f"{name}: {error}")) from None


def _read_centre(given: str) -> list[float]:
    parts = given.split(";" if ";" in given else ",")
    if len(parts) != 3:
        raise ValueError(f"give x, y and z, such as 4.6,0,0.85, not {given[:60]!r}")
    return [_POSITION.read(part) for part in parts]


def _read_hull(arguments: argparse.Namespace, centre: list[float]) -> "HullModel":
    from compliance.functions.hull_model import HullModel, build_hull
    from compliance.vessel.reading.meshes import read_hull_file

    if arguments.hull == "-":
        data = sys.stdin.buffer.read(MAX_HULL_BYTES + 1)
    else:
        try:
            with Path(arguments.hull).open("rb") as file:
                data = file.read(MAX_HULL_BYTES + 1)
        except OSError as error:
            raise ValueError(f"cannot be read: {error.strerror}") from None
    source = read_hull_file(data, arguments.hull, arguments.units)
    hull = build_hull(source, axes=arguments.axes, half=arguments.half, decked=arguments.decked)
    # A closed half looks like a whole hull. Only a centre of gravity on its flat side tells.
    is_on_its_side = any(hull.is_negligible(side[1]) for side in (hull.low, hull.high))
    model = HullModel(hull, source.read_as, arguments.axes, source.unit, source.not_read)
    could_be_half = arguments.half is None and is_on_its_side and hull.is_negligible(centre[1])
    if could_be_half and not model.misplacement.startswith(("lies", "stands")):
        hull = build_hull(source, axes=arguments.axes, half=True)
        hull.repairs.append(
            "the mesh ends at y = 0, where the centre of gravity is, so it was taken for a half "
            "hull and mirrored; if it is whole, correct --cg"
        )
    return replace(model, hull=hull)


def _doubts(model: "HullModel", mass: float, density: float) -> dict[str, str]:
    """By their warnings' codes, and with a vessel's `axes: …` written as this command's options."""
    found = {"hull_axes": model.misplacement, "hull_scale": model.scale_doubt(mass, density)}
    return {
        code: "the hull "
        + re.sub(r"`(axes|units): (.*?)`", r"--\1 \2", doubt).partition(", with a")[0]
        for code, doubt in found.items()
        if doubt
    }


def _add_warnings(report: dict[str, Any], model: "HullModel", doubts: dict[str, str]) -> None:
    if "hull_axes" in doubts:  # the fault is not that of --cg
        report["warnings"] = [w for w in report["warnings"] if w["code"] != "cg_outside_hull"]
    if unread := hull_not_read(model):
        doubts = doubts | {"hull_file_not_read": f"not read: {unread}"}
    report["warnings"][:0] = [{"code": code, "message": text} for code, text in doubts.items()]


def _levers(model: "HullModel", mass: float, centre: list[float], density: float) -> dict[str, Any]:
    import numpy as np

    from compliance.functions.hull import hull_particulars

    state = model.afloat(mass, *centre, density)
    sweep = state.floating.sweep(np.array(_HEELS, float))
    found = sweep.positions.select(np.isin(sweep.positions.heels, _HEELS))
    is_converged = not sweep.stopped_by or sweep.edge_angle is not None

    def against_heel(values: Any) -> list[list[float]]:
        return [[int(heel), _rounded(y)] for heel, y in zip(found.heels, values, strict=True)]

    warnings = [{"code": "hull_repaired", "message": note} for note in model.hull.repairs]
    if sweep.stopped_by:
        code = "hull_open" if is_converged else "not_converged"
        warnings.append({"code": code, "message": f"{sweep.stopped_by}; no levers past it"})
    if not model.hull.low[1] + 1e-3 < centre[1] < model.hull.high[1] - 1e-3:
        doubt = "the centre of gravity is not within the hull's beam; for a half hull give --half"
        warnings.append({"code": "cg_outside_hull", "message": doubt})
    hull = hull_particulars(model)
    extent = {name: _rounded(hull[name]) for name in ("length", "beam", "volume")}
    return {
        "format": 1,
        "hull": {
            "read_as": model.read_as,
            **extent,
            "bodies": model.hull.bodies,
            "open": hull["open"],
        },
        "mass": mass,
        "cg": centre,
        "density": density,
        "upright": {name: _rounded(y) for name, y in state.upright.hydrostatics.items()},
        "gz": against_heel(found.levers),
        "kn": against_heel(state.floating.kn(found)),
        "trim": against_heel(np.degrees(found.trims)),
        "open_edge_angle": sweep.edge_angle and _rounded(sweep.edge_angle),
        "converged": is_converged,
        "warnings": warnings,
    }


def _flood(report: dict[str, Any], intact: "Floating", floods: list[flood.Flood]) -> None:
    of_intact_curve = ("hull_open", "not_converged")
    report["warnings"] = [w for w in report["warnings"] if w["code"] not in of_intact_curve]
    report |= _all_rounded(flood.damaged(intact, floods, _HEELS, report["warnings"]))


def _all_rounded(figures: Any) -> Any:
    if isinstance(figures, dict):
        return {name: _all_rounded(each) for name, each in figures.items()}
    if isinstance(figures, list | tuple):
        return list(map(_all_rounded, figures))
    return _rounded(figures) if isinstance(figures, float) else figures


def _rounded(number: float, digits: int = 6) -> float:
    return round(float(number), digits) + 0.0


def _text(name: str, report: dict[str, Any]) -> Iterator[str]:
    hull, centre = report["hull"], ", ".join(f"{each:g}" for each in report["cg"])
    yield printable(f"{name}: {hull['read_as']}")
    state = "open" if hull["open"] else "closed"
    bodies = f", {hull['bodies']} bodies" if hull["bodies"] > 1 else ""
    yield f"{hull['length']:.3f} m long, {hull['beam']:.3f} m wide, {state}{bodies}"
    yield f"{report['mass']:,.10g} kg at ({centre}) m, in water of {report['density']:g} kg/m³"
    yield "\nUpright, intact" if "flooded" in report else "\nUpright"
    for key, title, unit in _PARTICULARS:
        yield f"  {title:<22}{_rounded(report['upright'][key], 3):>10.3f} {unit}"
    if "flooded" in report:
        yield from flood.at_rest_lines(report)
    to_port = dict(report.get("gz_to_port", ()))
    if report["gz"]:
        heading = f"\n{'Heel (deg)':>12}{'GZ (m)':>10}{'KN (m)':>10}{'Trim (deg)':>12}"
        yield heading + f"{'GZ to port (m)':>16}" * bool(to_port)
    for row in zip(report["gz"], report["kn"], report["trim"], strict=True):
        gz, kn, trim = map(_rounded, (value for _, value in row), (4, 4, 2))
        other = f"{_rounded(to_port[row[0][0]], 4):>16.4f}" if row[0][0] in to_port else ""
        yield f"{row[0][0]:>12}{gz:>10.4f}{kn:>10.4f}{trim:>12.2f}{other}"
    if report["warnings"]:
        yield ""
    for warning in report["warnings"]:
        yield f"Warning: {warning['message']}"
