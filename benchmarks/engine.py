"""The engine beside zen-engine on the same formulas, a cold start, and one whole assessment.

pip install ".[benchmark]"; python benchmarks/engine.py
"""

import compileall
import json
import math
import os
import subprocess
import sys
import tempfile
import time
import timeit
from pathlib import Path
from statistics import median_low

import zen

import compliance
from compliance.engine.evaluation import Evaluation
from compliance.engine.library import open_library
from compliance.engine.request.settings import Settings
from compliance.engine.rows.working.values import value_rows
from compliance.examples import example_text

INPUTS = {
    "hull": {"length": 10.5, "beam": 3.2, "length_waterline": 9.26, "beam_waterline": 2.9},
    "masses": {"empty_craft": 1831.0, "standard_equipment": 2764.0, "maximum_load": 810.5},
    "sails": {"area": 55.0, "lever": 6.5},
    "crew_limit": 10.0,
}
# Formulas of ISO 12217, in the part of the syntax that both engines share.
FORMULAS = {
    "m_LC": "masses.empty_craft + masses.standard_equipment",
    "m_L": "75 * crew_limit + masses.maximum_load",
    "m_LDC": "$m_LC + $m_L",
    "m_MO": "$m_LC + 150 + 50",
    "V_D": "$m_LDC / 1025",
    "sail_ratio": "sails.area / $m_LDC ** (2 / 3)",
    "phi_OR": "11.5 + (24 - hull.length) ** 3 / 520",
    "F4": "(10 * $V_D / (hull.length * hull.beam ** 2)) ** (1 / 3)",
    "h_DR": "$F4 * hull.length / 15",
    "M_W": "0.53 * 0.5 * hull.length * hull.beam * 1.03 * 21 ** 2",
    "wind_arm": "$M_W / ($m_MO * 9.806)",
    "phi_R": "20 + 20 / ($m_MO / 1025)",
    "L_BS": "(2 * hull.length_waterline + hull.length) / 3",
    "FDS": "45 / (15.81 * hull.length ** 0.5)",
    "FIR": "120 / (125 - $m_MO / 1600)",
    "FKR": "0.875 + 0.0833 * 0.4 * $m_MO / (2 * sails.area * sails.lever)",
    "FDL": "(0.6 + 15 * $m_MO * ($L_BS / 11) ** 0.2 / ($L_BS ** 3 * (333 - 8 * $L_BS))) ** 0.5",
    "FB": "3.3 * hull.beam / (0.03 * $m_MO) ** (1 / 3)",
    "FBD": "1.118 * (hull.beam_waterline / hull.beam) ** 0.5",
    "STIX": "(7 + 2.25 * $L_BS) * ($FDS * $FIR * $FKR * $FDL * $FBD) ** 0.5",
}


def least_times(jobs, number):
    """Seconds for each job: the least of several turns, taken in rotation."""
    turns = [[timeit.timeit(job, number=number) / number for job in jobs] for _ in range(25)]
    return [min(times) for times in zip(*turns, strict=True)]


def zen_decision():
    expressions = [
        {"id": name, "key": name, "value": text.replace("**", "^").replace("$", "$.")}
        for name, text in FORMULAS.items()
    ]
    content = {"expressions": expressions}
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        {"id": "rules", "name": "rules", "type": "expressionNode", "content": content},
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [
        {"id": source, "sourceId": source, "targetId": target}
        for source, target in (("in", "rules"), ("rules", "out"))
    ]
    return zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))


def own_pack():
    values = {
        name: {"title": name, "formula": text.replace("$", ""), "empirical": True}
        for name, text in FORMULAS.items()
    }
    values["m_LC"]["unit"] = values["m_L"]["unit"] = "kg"
    with tempfile.TemporaryDirectory() as folder:
        document = {"pack": "peer", "edition": "1", "values": values}
        Path(folder, "peer.yaml").write_text(json.dumps(document), encoding="utf-8")
        return open_library(Path(folder)).pack("peer")


def against_zen():
    decision, pack, settings = zen_decision(), own_pack(), Settings("", None, {})

    def theirs():
        return decision.evaluate(INPUTS, {"trace": True})

    def traced():
        """Each value, with the case that it used and everything that it read."""
        scenario = Evaluation(pack, INPUTS, settings).scenario(None, None)
        return [scenario.fact(rule, scenario.run.root) for rule in pack.rules]

    def written_out():
        """The same as a result's rows. zen-engine's trace has no formulas, operands or units."""
        return value_rows(Evaluation(pack, INPUTS, settings).scenario(None, None))

    expected, rows = theirs()["result"], written_out()
    assert len(rows) == len(FORMULAS)
    assert all(math.isclose(row["value"], expected[row["id"]], rel_tol=1e-9) for row in rows)
    peer, own, with_rows = least_times([theirs, traced, written_out], 100)
    print(
        f"{len(FORMULAS)} formulas, traced: zen-engine {peer * 1e6:.0f} µs, "
        f"Keelcheck {own * 1e6:.0f} µs: {peer / own:.1f} times as fast; "
        f"with the result's rows written out, {peer / with_rows:.1f} times"
    )


def cold(command):
    """Seconds and peak megabytes of one new process."""
    started = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    assert process.returncode == 0
    return time.perf_counter() - started, usage.ru_maxrss / 1024


def cold_start():
    # An installed package is compiled; a checkout may not be.
    for folder in ("compliance", "reports", "rules"):
        compileall.compile_dir(Path(__file__).parents[1] / folder, quiet=1)
    boat = Path(__file__).parents[1] / "examples" / "motor-cruiser.json"
    commands = [
        [sys.executable, "-c", "import numpy, pydantic"],
        [sys.executable, "-m", "compliance", "check", str(boat)],
    ]
    turns = [list(map(cold, commands)) for _ in range(41)]
    (peer, _), (own, megabytes) = (median_low(runs) for runs in zip(*turns, strict=True))
    print(
        f"Cold check: {own * 1e3:.0f} ms and {megabytes:.0f} MB; importing numpy and pydantic: "
        f"{peer * 1e3:.0f} ms: {own / peer:.2f} times as long"
    )


def whole_assessment():
    vessel = json.loads(example_text("motor-cruiser"))
    (seconds,) = least_times([lambda: compliance.check(vessel)], 10)
    print(f"One assessment, every category and option tried: {seconds * 1e3:.1f} ms")


if __name__ == "__main__":
    cold_start()
    against_zen()
    whole_assessment()
