"""Inputs of the criteria for yachts, ships and inland vessels."""

from compliance.vessel.fields import Model


class ShipCondition(Model):
    pass


class ShipParticulars(Model):
    pass
