"""The tables of a stability booklet, for level trim: hydrostatics and cross curves."""

from itertools import pairwise
from typing import Self

from pydantic import model_validator

from compliance.vessel.model.fields import Model, curve, flag, quantity

_ROUNDING = 0.011  # m; of three figures that are each printed to the centimetre


class HydrostaticRow(Model):
    draught: float | None = quantity("Draught T above the baseline", "m", 0, 30)
    displacement: float | None = quantity("Displacement mass", "kg", 0, 5e8)
    km: float | None = quantity("Height KM of the transverse metacentre", "m", 0, 5000)
    kb: float | None = quantity("Height KB of the centre of buoyancy", "m", -30, 30)
    bm: float | None = quantity("Transverse metacentric radius BM", "m", 0, 5000)
    lcb: float | None = quantity("Position x of the centre of buoyancy", "m", -100, 600)
    lcf: float | None = quantity("Position x of the centre of flotation", "m", -100, 600)
    mct: float | None = quantity("Moment to change trim by one centimetre", "kg·m/cm", 0, 1e8)
    length_waterline: float | None = quantity("Waterline length", "m", 0, 500)
    beam_waterline: float | None = quantity("Waterline beam", "m", 0, 100)

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        if self.displacement is None or self.draught is None:
            raise ValueError("a row needs its draught and its displacement")
        if self.kb is not None and self.kb > self.draught:
            raise ValueError(f"KB, {self.kb:g} m, is above the waterline at {self.draught:g} m")
        if self.km is not None and self.kb is not None and self.bm is not None:
            total = self.kb + self.bm
            if abs(self.km - total) > max(_ROUNDING, 0.005 * total):
                raise ValueError(f"KM is {self.km:g} m, but KB + BM is {total:.5g} m")
        return self


class CrossCurveRow(Model):
    displacement: float | None = quantity("Displacement mass", "kg", 0, 5e8)
    kn: list[tuple[float, float]] | None = curve(
        "Righting levers about the baseline: [heel, KN] pairs", "m", 100
    )
    extrapolated: bool | None = flag("The row was estimated from the others; its use is warned of")

    @model_validator(mode="after")
    def _is_a_symmetric_hull(self) -> Self:
        if self.displacement is None or self.kn is None:
            raise ValueError("a row needs its displacement and its kn")
        heel, lever = self.kn[0]
        if heel < 0 or (heel == 0 and abs(lever) > 0.002):
            raise ValueError("cross curves are for a symmetric hull: they start from KN 0 at 0°")
        return self


def require_rising_with_draught(rows: list[HydrostaticRow]) -> None:
    ordered = sorted(rows, key=lambda row: row.draught or 0)
    for low, high in pairwise(ordered):
        if low.draught == high.draught:
            raise ValueError(f"the draught {low.draught:g} m is given more than once")
        if (high.displacement or 0) <= (low.displacement or 0):
            raise ValueError(
                f"displacement must rise with draught, but it is {low.displacement:.10g} kg at "
                f"{low.draught:g} m and {high.displacement:.10g} kg at {high.draught:g} m"
            )


def require_distinct_displacements(rows: list[CrossCurveRow]) -> None:
    ordered = sorted(rows, key=lambda row: row.displacement or 0)
    for low, high in pairwise(ordered):
        if low.displacement == high.displacement:
            raise ValueError(f"the displacement {low.displacement:.10g} kg is given more than once")
