import pytest

from tests.support.cataloguing import CODEX, catalogue, record

SHELVES = "".join(
    record("245 01$a[Carta de A a B]", f"773 0\\$aEn: {shelfmark}$gdoc. {number}")
    for shelfmark, number in [
        ("II/21", "2"),
        ("II/21", "12 bis"),
        ("II/21", "32"),
        ("II/2160", "60"),
        ("II/2160", "2"),
    ]
) + record("245 00$aLibro", "852 $jMs. Codex 7", kind=CODEX)


@pytest.mark.parametrize(
    ("field", "links", "dangling"),
    [
        ("596 $aFecha tomada de carta núm. 32.", {"carta núm. 32": "documents/ii-21-32/"}, 0),
        ("500 $aVéase doc. 12bis.", {"doc. 12bis": "documents/ii-21-12-bis/"}, 0),
        (
            "520 $aCartas nº 2 y 32.",
            {"Cartas nº 2": "documents/ii-21-2/", "32": "documents/ii-21-32/"},
            0,
        ),
        ("500 $aEn carta núm. 2, 32 días antes.", {"carta núm. 2": "documents/ii-21-2/"}, 0),
        ("544 $aEl memorial está en II/2160.", {"II/2160": "volumes/ii-2160/"}, 0),
        ("544 $aEn II/2160, doc. 60.", {"II/2160, doc. 60": "documents/ii-2160-60/"}, 0),
        ("544 $aEn II/2160 (carta 2).", {"II/2160 (carta 2)": "documents/ii-2160-2/"}, 0),
        (
            "544 $aCarta núm. 2 del ms. II/2160",
            {"Carta núm. 2": "documents/ii-2160-2/", "II/2160": "volumes/ii-2160/"},
            0,
        ),
        ("544 $aSee Ms. Codex 7.", {"Ms. Codex 7": "documents/ms-codex-7/"}, 0),
        ("544 $aEn II/2160, doc. 9.", {"II/2160": "volumes/ii-2160/"}, 1),
        ("596 $aTomada de carta núm. 99.", {}, 1),
        ("544 $aEn II/216, doc. 2.", {}, 0),
        ("544 $aCarta núm. 2 de II/9999.", {}, 0),
        ("544 $aAGS, Estado, leg. 840, doc. 2.", {}, 0),
        ("544 $aEscrita el 3-II-2160.", {}, 0),
        ("520 $aResponde a su carta de 2 de mayo.", {}, 0),
        ("500 $aEs la carta núm. 1.", {}, 0),
    ],
)
def test_references(field, links, dangling):
    citing = record("001 c", "245 01$a[Carta de A a B]", "773 0\\$aEn: II/21$gdoc. 1", field)
    linked = catalogue(SHELVES, citing)
    (note,) = linked.record("c").notes
    assert {note.text[link.start : link.end]: link.path for link in note.links} == links
    assert linked.warnings.count("dangling-reference") == dangling
