"""The hull's shape."""

from compliance.vessel.fields import Model


class HullGeometry(Model):
    pass
