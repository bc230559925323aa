"""A sending that gives more than one date."""

import pytest
from lxml import etree

from gondomar.tei.read import read_transcription
from tests.support.corpora import tei


@pytest.mark.parametrize(("second", "codes"), [("1618-05-09", ["several-dates"]), ("1618-05", [])])
def test_the_first_is_used_and_one_that_disagrees_is_reported(second, codes):
    sending = f"""</fileDesc><profileDesc><correspDesc><correspAction type="sent">
      <date when="1618-05-04"/><date when="{second}"/>
    </correspAction></correspDesc></profileDesc>"""
    root = etree.fromstring(tei("<p>Texto.</p>").replace("</fileDesc>", sending))
    found, diagnostics = read_transcription(root, "a.xml")
    assert (found.document.date.latest, [each.code for each in diagnostics]) == (
        "1618-05-04",
        codes,
    )
