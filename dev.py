"""Sets the project up in .venv, from the lock file, and runs it. Needs only Python 3.11 and pip.

python3 dev.py demo            assess a bundled boat and write report.pdf
python3 dev.py test [ARGS]     run the tests; ARGS go to pytest
python3 dev.py run ARGS        run `keelcheck ARGS`
python3 dev.py lock            write requirements.lock again, with the newest versions
"""

import compileall
import hashlib
import os
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
LOCK = ROOT / "requirements.lock"


def python_in(environment: Path) -> str:
    return str(environment / ("Scripts/python.exe" if os.name == "nt" else "bin/python"))


def install(python: str, *arguments: str) -> None:
    subprocess.run(
        [python, "-m", "pip", "install", "--quiet", *arguments], check=True, stdout=sys.stderr
    )


def set_up(extra: str = "") -> str:
    """Installs what is needed, unless it is there already, and returns the environment's Python."""
    python, stamp = python_in(ENVIRONMENT), ENVIRONMENT / f"installed-{extra or 'base'}"
    wanted = LOCK.read_bytes() + (ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)
    digest = hashlib.sha256(wanted).hexdigest()
    if not stamp.exists() or stamp.read_text(encoding="ascii") != digest:
        print(f"Installing into {ENVIRONMENT} ...", file=sys.stderr)
        if not Path(python).exists():
            venv.create(ENVIRONMENT, with_pip=True)
        install(
            python,
            "--constraint",
            str(LOCK),
            "--editable",
            f"{ROOT}[{extra}]" if extra else str(ROOT),
        )
        compileall.compile_dir(ROOT / "compliance", quiet=1)
        stamp.write_text(digest, encoding="ascii")
    return python


def demo() -> int:
    python = set_up()
    check = [python, "-m", "compliance", "check", str(ROOT / "examples" / "coastal-cruiser.json")]
    return subprocess.call([*check, "--pdf", "report.pdf"])


def lock() -> int:
    with tempfile.TemporaryDirectory() as folder:
        venv.create(folder, with_pip=True)
        python = python_in(Path(folder))
        install(python, "--editable", f"{ROOT}[test,ci]")
        freeze = [python, "-m", "pip", "freeze", "--exclude-editable"]
        pins = subprocess.run(freeze, check=True, capture_output=True, text=True).stdout
    LOCK.write_text(f"# Written by `python3 dev.py lock`.\n{pins}", encoding="utf-8")
    return 0


def main(command: str = "", *arguments: str) -> int:
    if command == "demo":
        return demo()
    if command == "test":
        return subprocess.call([set_up("test"), "-m", "pytest", "-n", "auto", *arguments], cwd=ROOT)
    if command == "run":
        return subprocess.call([set_up(), "-m", "compliance", *arguments])
    if command == "lock":
        return lock()
    print(__doc__, file=sys.stderr)
    return 2


if __name__ == "__main__":
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("Keelcheck needs Python 3.11 or later.")
    try:
        sys.exit(main(*sys.argv[1:]))
    except subprocess.CalledProcessError:
        sys.exit("The installation failed; pip's message is above.")
    except KeyboardInterrupt:
        sys.exit(130)
