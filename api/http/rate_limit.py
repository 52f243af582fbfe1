"""Limits how often one address may call."""

import ipaddress
import math
import mmap
from functools import lru_cache
from time import monotonic

from compliance.api.refusals import RateLimitError
from compliance.api.settings import DEFAULT_RATE_LIMIT

_SLOTS = 1 << 17
_PERIOD = 60
_ROUNDING = 1e-3


class RateLimiter:
    """A leaky bucket: a minute's allowance may be used at once, and comes back evenly.

    The buckets are in a table of fixed size that forked workers share. It has no lock, which a
    killed worker could leave held: two requests at the same instant may count as one.
    """

    def __init__(self, per_minute: int | None) -> None:
        self._spares_loopback = per_minute is None
        self._per_minute = DEFAULT_RATE_LIMIT if per_minute is None else per_minute
        self._drained_at = memoryview(mmap.mmap(-1, 8 * _SLOTS)).cast("d")

    def admit(self, address: str) -> None:
        slot, is_loopback = _client(address)
        if not self._per_minute or (is_loopback and self._spares_loopback):
            return
        now = monotonic()
        backlog = max(self._drained_at[slot] - now, 0) + _PERIOD / self._per_minute
        if backlog > _PERIOD + _ROUNDING:
            detail = f"one address may make {self._per_minute} requests a minute"
            wait = math.ceil(backlog - _PERIOD)
            raise RateLimitError(detail, limit=self._per_minute, retry_after=wait)
        self._drained_at[slot] = now + backlog


@lru_cache(maxsize=1024)
def _client(address: str) -> tuple[int, bool]:
    """Its slot, and whether it is this machine. One IPv6 client has a whole /64 to choose from."""
    try:
        parsed = ipaddress.ip_address(address)
    except ValueError:
        return hash(address) % _SLOTS, False
    parsed = getattr(parsed, "ipv4_mapped", None) or parsed
    return hash(parsed.packed[:8]) % _SLOTS, parsed.is_loopback
