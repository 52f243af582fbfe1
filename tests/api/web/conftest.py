import pytest

from compliance.api.app import create_app
from compliance.api.service import service_of
from compliance.api.settings import Settings


@pytest.fixture
def make_app(tmp_path):
    apps = []

    def make(**settings):
        apps.append(create_app(Settings(data=tmp_path / "data", helpers=0, **settings)))
        return apps[-1]

    yield make
    for app in apps:
        service_of(app).close()


@pytest.fixture(scope="module")
def app(tmp_path_factory):
    made = create_app(Settings(data=tmp_path_factory.mktemp("data"), helpers=0))
    yield made
    service_of(made).close()
