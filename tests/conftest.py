import functools
import os

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")
os.environ["KEELCHECK_CACHE"] = "off"  # the tests leave nothing in the user's home


@functools.cache
def pango_is_installed():
    try:
        import weasyprint  # noqa: F401
    except OSError:
        return False
    return True


def pytest_runtest_setup(item):
    if item.get_closest_marker("pdf") and not pango_is_installed():
        pytest.skip("PDF output needs Pango")
