"""The hull's structure."""

from compliance.vessel.fields import Model


class Structure(Model):
    pass
