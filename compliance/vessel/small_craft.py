"""Tests and declarations that only boats under 6 m need."""

from compliance.vessel.fields import Model


class SmallCraftTests(Model):
    pass


class SmallCraftDeclarations(Model):
    pass
