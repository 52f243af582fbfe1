"""The tables of a stability booklet: hydrostatics and cross curves."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Self, TypeVar

from pydantic import model_validator

from compliance.vessel.model.fields import Model, curve, flag, quantity

_ROUNDING = 0.011  # m; of three figures that are each printed to the centimetre
_SAME_DRAUGHT = 1e-6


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
    draught: float | None = quantity(
        "Draught, for which `hydrostatics` gives the displacement if the row does not", "m", 0, 30
    )
    kn: list[tuple[float, float]] | None = curve(
        "Righting levers about the baseline: [heel, KN] pairs", "m", 100
    )
    extrapolated: bool | None = flag("The row was estimated from the others; its use is warned of")

    @model_validator(mode="after")
    def _is_a_symmetric_hull(self) -> Self:
        if (self.displacement is None and self.draught is None) or self.kn is None:
            raise ValueError("a row needs its displacement or its draught, and its kn")
        heel, lever = self.kn[0]
        if heel < 0 or (heel == 0 and abs(lever) > 0.002):
            raise ValueError("cross curves are for a symmetric hull: they start from KN 0 at 0°")
        return self


class _Trimmed(Model):
    trim: float | None = quantity("Trim for which the row holds", "m", -30, 30)

    @model_validator(mode="after")
    def _is_not_level(self) -> Self:
        if not self.trim:
            raise ValueError("a row needs its trim, which is not 0")
        return self


class TrimmedHydrostaticRow(_Trimmed, HydrostaticRow):
    pass


class TrimmedCrossCurveRow(_Trimmed, CrossCurveRow):
    pass


_Curves = TypeVar("_Curves", bound=CrossCurveRow)
_Row = TypeVar("_Row", bound=Model)


def by_trim(rows: Sequence[_Row] | None) -> dict[float, list[_Row]]:
    tables: dict[float, list[_Row]] = {}
    for row in rows or ():
        tables.setdefault(getattr(row, "trim", 0.0), []).append(row)
    return tables


def with_displacements(rows: list[_Curves], hydrostatics: list[HydrostaticRow]) -> list[_Curves]:
    """A row that gives only its draught takes its displacement from the table for its trim."""
    tables = {
        trim: sorted((row.draught or 0.0, row.displacement or 0.0) for row in table)
        for trim, table in by_trim(hydrostatics).items()
    }
    return [
        row
        if row.displacement is not None
        else row.model_copy(
            update={
                "displacement": _displaced(
                    row.draught or 0.0, tables.get(getattr(row, "trim", 0.0), [])
                )
            }
        )
        for row in rows
    ]


def _displaced(draught: float, table: list[tuple[float, float]]) -> float:
    if not table:
        raise ValueError("the rows go by draught, so they need `hydrostatics` for the same trim")
    for (low, lighter), (high, heavier) in pairwise([table[0], *table]):
        if low - _SAME_DRAUGHT <= draught <= high + _SAME_DRAUGHT:
            return lighter + (heavier - lighter) * (draught - low) / ((high - low) or 1)
    raise ValueError(
        f"the draught {draught:g} m is outside `hydrostatics`, which runs from {table[0][0]:g} to "
        f"{table[-1][0]:g} m, so its displacement is unknown"
    )


def require_rising_with_draught(rows: Sequence[HydrostaticRow]) -> None:
    ordered = sorted(rows, key=lambda row: row.draught or 0)
    for low, high in pairwise(ordered):
        if low.draught == high.draught:
            raise ValueError(f"the draught {low.draught:g} m is given more than once")
        if (high.displacement or 0) <= (low.displacement or 0):
            raise ValueError(
                f"displacement must rise with draught, but it is {low.displacement:.10g} kg at "
                f"{low.draught:g} m and {high.displacement:.10g} kg at {high.draught:g} m"
            )


def require_distinct_displacements(rows: Sequence[CrossCurveRow]) -> None:
    ordered = sorted(rows, key=lambda row: row.displacement or 0)
    for low, high in pairwise(ordered):
        if low.displacement == high.displacement:
            raise ValueError(f"the displacement {low.displacement:.10g} kg is given more than once")
