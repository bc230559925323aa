"""What an editor and a reader wait for, measured in Chromium against `gondomar serve`."""

import re
import shutil
import subprocess
import time
from collections.abc import Callable
from pathlib import Path

from playwright.sync_api import Browser, Response, sync_playwright

from benchmarks.measure import GONDOMAR, report

SAVES = 5


def in_the_browser(corpus: Path, output: Path, correct: Callable[[str], None], page: str) -> None:
    command = [*GONDOMAR, "serve", str(corpus), "-o", str(output), "--port", "0"]
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL, "text": True}
    with subprocess.Popen(command, **options) as server, sync_playwright() as playwright:
        try:
            found = next(filter(None, (re.search(r"http://\S+", line) for line in server.stdout)))
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
            for query in (
                "merced",
                "carta señor",
                "Diego Sintético carta de merced señor",
                "SYN/12, 40",
            ):
                _search(browser, found[0], query)
            _saves(browser, found[0] + page, correct)
        finally:
            server.terminate()


def _saves(browser: Browser, address: str, correct: Callable[[str], None]) -> None:
    """The later saves come while the whole build that the first set off is still running."""
    page = browser.new_page()
    page.goto(address)
    waits = []
    for number in range(SAVES):
        time.sleep(1)
        started = time.perf_counter()
        correct(f"guardado{number}")
        page.wait_for_function(
            "word => document.body?.textContent.includes(word)", arg=f"guardado{number}", polling=20
        )
        waits.append(time.perf_counter() - started)
    report(f"Saved, `serve` (worst of {SAVES})", max(waits), 1, "a second", 1)


def _search(browser: Browser, address: str, query: str) -> None:
    """With an empty browser cache, and a server that compresses nothing."""
    page = browser.new_page()
    responses: list[Response] = []
    page.on("response", lambda response: responses.append(response))
    page.goto(f"{address}search/?q={query}")
    page.wait_for_selector("#search-results li")
    page.evaluate("document.fonts.ready")
    moved = sum(int(r.headers["content-length"]) for r in responses if ".preview" not in r.url)
    found = page.inner_text("#search-status")
    print(f'First search for "{query}": {moved / 1000:.0f} kB of at most 500 ({found})', flush=True)
    page.close()
