"""The page's JavaScript modules."""

import re
from graphlib import TopologicalSorter
from pathlib import Path

from compliance.api import web

SCRIPTS = Path(web.__file__).resolve().parent / "static" / "js"
IMPORTED = re.compile(r'(?:from|import)\s*\(?"(\.[^"]+)"')


def test_no_module_imports_itself_through_others():
    imports = {
        script: {(script.parent / name).resolve() for name in IMPORTED.findall(script.read_text())}
        for script in SCRIPTS.rglob("*.js")
    }
    assert imports[SCRIPTS / "precheck.js"]
    in_order = TopologicalSorter(imports).static_order()  # raises, naming the circle
    assert set(in_order) == set(imports)
