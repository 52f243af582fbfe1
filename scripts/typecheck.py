"""Runs strict mypy on the source, laid out as the wheel installs it.

mypy cannot follow the mapping of `api/`, `reports/` and the rest into `compliance`.
"""

import shutil
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def main() -> int:
    config = ROOT / "pyproject.toml"
    folders = tomllib.loads(config.read_text(encoding="utf-8"))["tool"]["setuptools"]["package-dir"]
    with tempfile.TemporaryDirectory() as site:
        for package, folder in folders.items():
            shutil.copytree(ROOT / folder, Path(site, *package.split(".")))
        options = ["--config-file", str(config), "--cache-dir", str(ROOT / ".mypy_cache")]
        return subprocess.call(
            [sys.executable, "-m", "mypy", *options, "-p", "compliance"], cwd=site
        )


if __name__ == "__main__":
    sys.exit(main())
