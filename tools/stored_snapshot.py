"""Make the small snapshot that the tests keep, so that every later version must still read it.

    python tools/stored_snapshot.py tests/snapshot/format-2.zip

Run it once for each new format, and never replace the file of an earlier one. The corpus is
invented. Other people's scripts and fonts are taken out, and the rest is bagged again.
"""

import re
import sys
import tempfile
import zipfile
from pathlib import Path

from lxml import html

from gondomar import api
from gondomar.snapshot.bag import opened
from gondomar.snapshot.format import CITATION, PAYLOAD, SITE
from gondomar.snapshot.packing import Draft

sys.path.insert(0, str(Path(__file__).parents[1]))
from tests.support.corpora import CODEX, catalogue, letter, picture, tei, write

INVENTED = "=588  \\\\$aInventado para una prueba y escrito por un modelo de lenguaje."
FOREIGN = re.compile(r"static/vendor/|search/(?!index\.html)|static/search/.*\.js")


def corpus(folder: Path, *letters: str) -> Path:
    files = {
        "edition.toml": 'title = "Pruebas inventadas"\ndate = 2026-12-20\n',
        "marc/cartas.mrk": catalogue(CODEX + INVENTED, *letters),
        "transcriptions/t-1-1.xml": tei('<pb n="1r"/><p>Primera redacción.</p>'),
        "images/t-1-1/1r.png": picture(200),
    }
    return write(folder, files)


def without_foreign_links(name: str, content: bytes) -> bytes:
    if name.endswith(".css"):
        return re.sub(rb"@font-face\s*\{[^}]*vendor/[^}]*\}\n?", b"", content)
    if not name.endswith(".html"):
        return content
    page = html.fromstring(content)
    for element in page.xpath("//script[@src] | //link[@href]"):
        if FOREIGN.search(element.get("src") or element.get("href")):
            element.drop_tree()
    return html.tostring(page, doctype="<!DOCTYPE html>", encoding="utf-8")


def main(target: Path, work: Path) -> None:
    first, second = letter(1, more=INVENTED), letter(2, "Ejemplo, Blas", more=INVENTED)
    earlier = corpus(work / "earlier", first, second, letter(3, more=INVENTED))
    later = corpus(work / "later", first, second.replace("doc. 2", "doc. 4"))
    api.snapshot(earlier, work / "0.9", version="0.9", jobs=1)
    api.snapshot(later, work / "1.0", version="1.0", previous=work / "0.9", jobs=1)

    draft = Draft(work / "draft")
    with opened(work / "1.0") as bag:
        for name in sorted(bag.sizes):
            if name.startswith(PAYLOAD) and not FOREIGN.match(name.removeprefix(SITE)):
                draft.write(name, without_foreign_links(name, bag.read(name)))
        draft.declare(draft.tags(bag.about, bag.read(CITATION)), work / "stored")
    with zipfile.ZipFile(target, "x") as archive:
        for name in sorted(draft.checksums):
            content = (work / "stored" / name).read_bytes()
            archive.writestr(zipfile.ZipInfo(f"stored/{name}"), content, zipfile.ZIP_DEFLATED, 9)
    verdict = api.verify(target)
    if verdict.diagnostics:
        sys.exit(f"{target} does not verify: {verdict.diagnostics}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(sys.argv[1]), Path(scratch))
