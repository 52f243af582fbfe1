"""How the craft is identified and placed on the market."""

from compliance.vessel.fields import Model


class MarketDetails(Model):
    pass
