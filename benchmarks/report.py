"""A cold `keelcheck check --pdf`, beside a cold WeasyPrint run on two pages of plain text.

python benchmarks/report.py [ROUNDS] [EXAMPLE]

The runs take turns, and processor time is counted, so that a busy machine slows both alike.
"""

import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from compliance.examples import example_text

PARAGRAPH = "<p>" + "The vessel passed every check that applies to it in these rules. " * 6 + "</p>"
TWO_PAGES = f"<h1>Report</h1>{PARAGRAPH * 14}"
BARE = """
import sys, weasyprint
document = weasyprint.HTML(string=sys.argv[1]).render()
assert len(document.pages) == 2
document.write_pdf(sys.argv[2])
"""


def processor_seconds(arguments: list[str]) -> float:
    with subprocess.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    # A vessel that fails or is incomplete still has its report.
    if os.waitstatus_to_exitcode(status) not in ((0,) if arguments[0] == "-c" else (0, 1, 3)):
        raise SystemExit(f"{' '.join(arguments)[:80]} did not finish")
    return usage.ru_utime + usage.ru_stime


def main() -> None:
    rounds = int(sys.argv[1]) if len(sys.argv) > 1 else 7
    example = sys.argv[2] if len(sys.argv) > 2 else "motor-cruiser"
    with tempfile.TemporaryDirectory() as folder:
        vessel, pdf = Path(folder, "vessel.json"), str(Path(folder, "out.pdf"))
        vessel.write_text(example_text(example), encoding="utf-8")
        check = ["-m", "compliance", "check", str(vessel)]
        runs = {
            "WeasyPrint on two pages": ["-c", BARE, TWO_PAGES, pdf],
            "check": check,
            "check --pdf": [*check, "--pdf", pdf],
        }
        taken = [list(map(processor_seconds, runs.values())) for _ in range(rounds)]
    for index, name in enumerate(runs):
        seconds = statistics.median(each[index] for each in taken)
        ratio = statistics.median(each[index] / each[0] for each in taken)
        print(f"{name:24} {seconds:5.2f} s  {ratio:4.2f}×")


if __name__ == "__main__":
    main()
