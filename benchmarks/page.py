"""Typing into the web page on a boat with a hull, beside the same on a boat without one.

    python benchmarks/page.py

It needs Playwright, from the `ci` extra, and Chromium on PATH.
"""

import shutil
import statistics
import tempfile
import time
from pathlib import Path

from playwright.sync_api import sync_playwright
from service import keelcheck

FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
SETTLED = "#verdict[data-state]:not([data-state=pending])"
# The time from each key to the next frame that is painted.
WATCH_KEYS = """() => {
  window.delays = [];
  addEventListener("keydown", (key) => requestAnimationFrame(() =>
    setTimeout(() => delays.push(performance.now() - key.timeStamp))), true);
}"""
EXAMPLES = ("motor-cruiser", "keelboat-from-hull", "coastal-cruiser")
FIELD = '[data-pointer="/crew_limit"]'  # each new figure makes the hull float anew


def type_into(page, example: str) -> str:
    page.goto("/")
    page.locator(SETTLED).wait_for()
    page.get_by_role("button", name="Examples", exact=True).click()
    page.locator(f'dialog [data-example="{example}"]').click()
    page.locator("#verdict[data-state=pass]").wait_for()
    page.evaluate(WATCH_KEYS)
    field, waits = page.locator(FIELD), []
    figure = float(field.input_value())
    for turn in range(1, 8):
        field.select_text()
        field.press_sequentially(f"{figure - turn / 2:.1f}", delay=150)
        started = time.perf_counter()
        page.locator(SETTLED).wait_for()
        waits.append(time.perf_counter() - started + 0.15)
    delays = page.evaluate("delays")
    return (
        f"{example}: a key shows in {statistics.median(delays):.0f} ms ({max(delays):.0f} at "
        f"most), and the verdict {statistics.median(waits):.1f} s after the last one"
    )


def main() -> None:
    with (
        tempfile.TemporaryDirectory() as folder,
        keelcheck(Path(folder)) as (url, _),
        sync_playwright() as playwright,
    ):
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=FLAGS)
        for example in EXAMPLES:
            context = browser.new_context(base_url=url, viewport={"width": 1440, "height": 900})
            print(type_into(context.new_page(), example), flush=True)
            context.close()


if __name__ == "__main__":
    main()
