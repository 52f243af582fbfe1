"""The product works when installed outside the checkout."""

import os
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
pytestmark = [pytest.mark.slow, pytest.mark.pdf]


def run(*command, cwd, **options):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, **options)
    assert done.returncode == 0, done.stderr.decode()
    return done.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A repository of the tracked files as they stand, so that no stale build can help."""
    copy = tmp_path_factory.mktemp("repository")
    for name in run("git", "ls-files", "-z", cwd=ROOT).decode().split("\0")[:-1]:
        (copy / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, copy / name)
    run("git", "init", "-q", cwd=copy)
    run("git", "add", ".", cwd=copy)
    identity = ("-c", "user.name=test", "-c", "user.email=test@example.invalid")
    run("git", *identity, "commit", "-qm", "Copy", cwd=copy)
    return copy


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_main_job_runs_from_an_installation(repository, tmp_path, source):
    target = f"git+{repository.as_uri()}"
    if source == "wheel":
        run(sys.executable, "-m", "pip", "wheel", "--no-deps", str(repository), cwd=tmp_path)
        (target,) = map(str, tmp_path.glob("*.whl"))
    venv.create(tmp_path / "env", with_pip=True)
    scripts = Path(sysconfig.get_path("scripts", "venv", {"base": tmp_path / "env"}))
    constraint = ("--constraint", ROOT / "requirements.lock")
    run(
        scripts / "python",
        "-m",
        "pip",
        "install",
        "--no-compile",
        *constraint,
        target,
        cwd=tmp_path,
    )

    # A user's own `api.py` or `rules.py` must not get in the way.
    for name in ("api", "rules", "reports", "examples"):
        (tmp_path / f"{name}.py").write_text("raise RuntimeError", encoding="utf-8")
    keelcheck = scripts / "keelcheck"
    vessel = run(keelcheck, "example", "motor-cruiser", cwd=tmp_path)
    run(keelcheck, "check", "-", "--pdf", "out.pdf", cwd=tmp_path, input=vessel)
    assert (tmp_path / "out.pdf").read_bytes().startswith(b"%PDF")
    assert b" 0 failed" in run(keelcheck, "rules", "test", "iso-8666", cwd=tmp_path)
    run(keelcheck, "token", "create", "--org", "Yard", "--role", "builder", cwd=tmp_path)

    listing = "from importlib.metadata import files; print(*files('keelcheck'), sep='\\n')"
    installed = set(run(scripts / "python", "-c", listing, cwd=tmp_path).decode().splitlines())
    assert {name.split("/")[0] for name in installed if name.endswith(".py")} == {"compliance"}
    tracked = run("git", "ls-files", "api", "reports", "rules", "examples", cwd=repository)
    assert {f"compliance/{name}" for name in tracked.decode().splitlines()} <= installed
