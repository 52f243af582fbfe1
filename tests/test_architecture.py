"""Imports run one way, and the engine knows no standard."""

import ast
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
FORBIDDEN = {
    "reports": {"api", "cli"},
    "compliance/engine": {"api", "cli", "reports"},
    "compliance/functions": {"api", "cli", "reports"},
    "compliance/language": {"api", "cli", "reports", "engine", "functions", "naval"},
    "compliance/naval": {"api", "cli", "reports", "engine", "language"},
    "compliance/vessel": {"api", "cli", "reports", "engine", "language"},
    "api": {"cli"},
}


def imported_parts(file):
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            names = [f"{node.module}.{alias.name}" for alias in node.names]
        else:
            names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
        yield from (name.split(".")[1] for name in names if name.startswith("compliance."))


@pytest.mark.parametrize(("folder", "forbidden"), FORBIDDEN.items(), ids=list(FORBIDDEN))
def test_imports_run_one_way(folder, forbidden):
    files = sorted((ROOT / folder).rglob("*.py"))
    assert files
    assert [(f.name, part) for f in files for part in imported_parts(f) if part in forbidden] == []


@pytest.mark.parametrize("folder", ["engine", "functions", "language", "naval"])
def test_no_standard_is_named_in_the_engine(folder):
    standard = re.compile(r"\b(iso|imo|rina|abs|bv)[- ](\d|is|yachts|hsnc|inland)", re.I)
    files = (ROOT / "compliance" / folder).rglob("*.py")
    assert [file.name for file in files if standard.search(file.read_text(encoding="utf-8"))] == []


def test_a_plain_check_loads_no_heavy_library():
    script = (
        "import sys; from compliance.cli import main\n"
        "main(['check', 'examples/motor-cruiser.json'])\n"
        "heavy = {'numpy', 'weasyprint', 'flask', 'jsonschema', 'openpyxl', 'trimesh'}\n"
        "heavy.add('compliance.vessel.model.outfit')\n"
        "sys.exit(' '.join(heavy & set(sys.modules)) or 0)"
    )
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
