"""Prometheus metrics. They count and time; no label holds anything that a client sent."""

import os
import time
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from flask import Response, g, request

from compliance.api.register.database import RegisterUnavailableError
from compliance.api.service import Service

SHARED_FOLDER = "PROMETHEUS_MULTIPROC_DIR"  # prometheus-client reads it when it is imported
MEDIA_TYPE = "text/plain"
_SECONDS = (0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100)
_METHODS = ("GET", "HEAD", "POST")


class Metrics:
    def __init__(self, service: Service) -> None:
        from prometheus_client import CollectorRegistry, Counter, Histogram, multiprocess

        self._service, self._registry = service, CollectorRegistry()
        own = None if SHARED_FOLDER in os.environ else self._registry
        if own is None:  # the counts of all the workers, from their files
            multiprocess.MultiProcessCollector(self._registry)  # type: ignore[no-untyped-call]
        labels = ("method", "route", "lane")
        self._requests = Counter(
            "keelcheck_requests", "Requests answered", (*labels, "status"), registry=own
        )
        self._seconds = Histogram(
            "keelcheck_request_seconds", "Time to answer", labels, registry=own, buckets=_SECONDS
        )
        self._registry.register(self)

    def count(self, response: Response) -> Response:
        method = request.method if request.method in _METHODS else "other"
        labels = method, request.url_rule.rule if request.url_rule else "", self._service.lane.name
        self._requests.labels(*labels, response.status_code).inc()
        self._seconds.labels(*labels).observe(time.perf_counter() - g.started)
        return response

    def collect(self) -> Iterator[Any]:
        from prometheus_client.core import GaugeMetricFamily as Gauge

        expiry = self._service.issuer.key.expires_at.timestamp()
        name = "keelcheck_signing_certificate_expiry_timestamp_seconds"
        yield Gauge(name, "When the signing certificate expires", expiry)
        waiting, is_up = Gauge("keelcheck_waiting", "Submissions that wait", labels=["side"]), False
        with suppress(RegisterUnavailableError):
            for side, count in self._service.register.submissions.waiting().items():
                waiting.add_metric([side], count)
            is_up = True
        yield waiting
        yield Gauge("keelcheck_register_up", "Whether the register can be read", is_up)

    def response(self) -> Response:
        from prometheus_client import generate_latest

        kind = f"{MEDIA_TYPE}; version=0.0.4; charset=utf-8"
        return Response(generate_latest(self._registry), content_type=kind)
