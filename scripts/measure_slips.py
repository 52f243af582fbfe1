"""Measures how often a mistyped figure turns a failing example into a pass.

python scripts/measure_slips.py [EXAMPLE ...] [--figures N] [--seed N] [--all]
"""

import argparse
import runpy
from collections import Counter
from pathlib import Path

from compliance.examples import example_names

SUPPORT = runpy.run_path(str(Path(__file__).parents[1] / "tests" / "support" / "slips.py"))


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("examples", nargs="*")
    parser.add_argument("--figures", type=int, default=20, help="at most this many of each example")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--all", action="store_true", help="list the smaller slips that pass too")
    arguments = parser.parse_args()
    tried, passed = Counter[str](), Counter[str]()
    for example in arguments.examples or example_names():
        for slip in SUPPORT["slips_of"](example, arguments.figures, arguments.seed):
            tried[slip.kind] += 1
            passed[slip.kind] += slip.passes
            if slip.passes and (arguments.all or not 0.05 < slip.factor < 20):
                print(f"{example}: {slip}", flush=True)
    for kind, count in tried.items():
        print(f"Slips {kind}: {passed[kind]} of {count} pass, {passed[kind] / count:.1%}")


if __name__ == "__main__":
    main()
