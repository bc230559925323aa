"""The least that any such pipeline must do, in one process.

Read each record with pymarc, pass each record and transcription once through a one-template
stylesheet in Saxon, and write three files for it.

    python -m benchmarks.floor CORPUS OUTPUT
"""

import sys
from collections.abc import Iterator
from pathlib import Path

from pymarc import MARCReader, record_to_xml
from saxonche import PySaxonProcessor

STYLESHEET = """\
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="*"><span class="{local-name()}"><xsl:apply-templates/></span></xsl:template>
</xsl:stylesheet>"""


def sources(corpus: Path) -> Iterator[str]:
    for path in sorted(corpus.glob("marc/*.mrc")):
        with path.open("rb") as file:
            for record in MARCReader(file):
                yield record_to_xml(record, namespace=True).decode()
    for path in sorted(corpus.glob("transcriptions/*.xml")):
        yield path.read_text(encoding="utf-8")


def run(corpus: Path, output: Path) -> None:
    saxon = PySaxonProcessor(license=False)
    stylesheet = saxon.new_xslt30_processor().compile_stylesheet(stylesheet_text=STYLESHEET)
    for folder in ("tei", "master", "documents"):
        (output / folder).mkdir(parents=True)
    for number, xml in enumerate(sources(corpus)):
        page = stylesheet.transform_to_string(
            xdm_node=saxon.parse_xml(xml_text=xml, encoding="UTF-8")
        )
        (output / f"tei/{number}.xml").write_text(xml, encoding="utf-8")
        (output / f"master/{number}.xml").write_text(xml, encoding="utf-8")
        (output / f"documents/{number}.html").write_text(page, encoding="utf-8")


if __name__ == "__main__":
    run(Path(sys.argv[1]), Path(sys.argv[2]))
