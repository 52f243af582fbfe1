"""Weights, tanks and hydrostatic tables."""

from compliance.vessel.fields import Model, quantity


class ConditionLoading(Model):
    mass: float | None = quantity("Displacement mass", "kg", 1, 5e8)
    vcg: float | None = quantity("Height KG of the centre of gravity", "m", -10, 60)


class OpeningPosition(Model):
    pass


class VesselLoading(Model):
    pass
