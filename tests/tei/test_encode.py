"""Each fact of the model has its own place in the TEI."""

import pytest
from lxml import etree
from msgspec.structs import replace

from gondomar.edition import Edition
from gondomar.model import Document, Holding, Link, Note, Relation, Volume
from gondomar.tei.encode import encode_document, encode_volume, serialise
from tests.support.descriptions import EDITION, LETTER, NS, with_every_note


def found(root, path):
    return [
        x if isinstance(x, str) else "".join(x.itertext()) for x in root.xpath(path, namespaces=NS)
    ]


def encoded(document, edition=EDITION):
    return etree.fromstring(serialise(encode_document(document, edition, None)).encode())


@pytest.mark.parametrize(
    ("path", "values"),
    [
        ("//t:msIdentifier/t:repository", ["Biblioteca de prueba"]),
        ("//t:msIdentifier/t:idno", ["X/1", "2 bis"]),
        ("//t:altIdentifier[@type='former']/t:idno", ["Sala 2"]),
        ("//t:msItem/t:locus/@from | //t:msItem/t:locus/@to", ["3", "4v"]),
        ("//t:msItem/t:author/t:persName", ["Pimentel, Antonio", "conde de Luna"]),
        ("//t:respStmt[t:resp='translator']/t:persName/@ref", ["../correspondents/lis/"]),
        ("//t:correspAction[@type='sent']/*", ["Pimentel, Antonio", "Toro", "14/24-XI-1618"]),
        ("//t:correspAction[@type='received']/*", ["Toro. Concejo", "Londres"]),
        ("//t:correspAction/t:orgName/@ref", ["../correspondents/toro/ https://example.org/7"]),
        ("//t:correspAction/t:orgName/@key", ["(X)7"]),
        ("//t:origPlace[@evidence='conjecture']/@ref", ["../places/toro/"]),
        ("//t:origDate[@type='original']/@when", ["1618-11-24"]),
        ("//t:origDate/@when-custom", ["1618-11-14"]),
        ("//t:origDate[@type='copy'][@precision='low']/@notAfter", ["1800-12-31"]),
        ("//t:origin/t:note[@type='dating']", ["De la carta núm. 1."]),
        ("//t:origin//t:ref[@target='../documents/x-1-1/']", ["carta núm. 1"]),
        ("//t:keywords[@n='mentioned']/t:term", ["Coloma, Carlos", "Bayona"]),
        ("//t:persName[@cert='low']", ["Coloma, Carlos"]),
        ("//t:keywords/t:term/@ref", ["../subjects/corsarios/", "../titles/flores/"]),
        ("//t:textLang/@*", ["pt", "la"]),
        ("//t:textLang", ["portugués latín"]),
        ("//t:dimensions[@unit='mm']/*/@quantity", ["310", "230"]),
        ("//t:handNote", ["Firma autógrafa."]),
        ("//t:seal/t:p", ["Sello de lacre."]),
        ("//t:support//t:watermark", ["Filigrana de mano."]),
        ("//t:note[@type='unmapped'][@n='599']", ["Campo local."]),
        ("//t:bibl[@type='reference']/t:title/@ref", ["../bibliography/autor-1974/"]),
        ("//t:bibl[@type='edition']", ["Otro 1869"]),
        ("//t:bibl[@type='host']/t:ref/@target", ["../volumes/x-1/"]),
        ("//t:bibl[@type='link']/t:ref/@target", ["https://example.org/una%20ficha"]),
        ("//t:surrogates//t:ref/@target", ["https://example.org/1.jpg"]),
        ("/t:TEI/t:text", [""]),
    ],
)
def test_letter(path, values):
    assert found(encoded(LETTER), path) == values


@pytest.mark.parametrize(
    ("kind", "path"),
    [
        ("summary", "msContents/summary"),
        ("language", "msContents/textLang"),
        ("incipit", "msItem/incipit"),
        ("other-title", "msItem/title[@type='alt']"),
        ("extent", "supportDesc/extent/measure[@type='extent']"),
        ("support", "supportDesc/support/p"),
        ("foliation", "supportDesc/foliation"),
        ("collation", "supportDesc/collation"),
        ("condition", "supportDesc/condition"),
        ("layout", "layoutDesc/layout"),
        ("script", "scriptDesc/scriptNote"),
        ("decoration", "decoDesc/decoNote"),
        ("endorsement", "physDesc/additions"),
        ("binding", "binding/p[not(*)]"),
        ("spine-title", "binding/p/title"),
        ("origin", "origin/p"),
        ("provenance", "history/provenance"),
        ("acquisition", "history/acquisition"),
        ("access", "adminInfo/availability/p"),
        ("use", "adminInfo/availability/licence"),
        ("agency", "recordHist/source/orgName"),
        ("reproduction", "surrogates/p"),
        ("related", "listBibl/bibl[@type='related']"),
        ("area", "keywords[@n='area']/term"),
        ("cast", "msItem/note[@type='cast']"),
    ],
)
def test_note_has_its_element(kind, path):
    root = encoded(with_every_note(Document, 1))
    assert found(root, "//t:" + path.replace("/", "/t:")) == [f"«{kind} 0»"]


@pytest.mark.parametrize(
    ("links", "linked"),
    [
        ([(4, 7), (0, 3)], ["uno", "dos"]),
        ([(0, 7), (4, 7)], ["uno dos"]),  # the second overlaps
        ([(4, 99), (2, 2)], []),
    ],
)
def test_links_leave_the_words_as_they_were(links, linked):
    note = Note("summary", "uno dos", links=tuple(Link(*span, "documents/a/") for span in links))
    root = encoded(Document("T", notes=(note,)))
    assert found(root, "//t:summary") == ["uno dos"]
    assert found(root, "//t:summary/t:ref") == linked


@pytest.mark.parametrize(
    ("holding", "edition", "places"),
    [
        (Holding(), Edition(), []),
        (Holding(), EDITION, ["España", "Madrid", "Biblioteca de prueba"]),
        (
            Holding(repository="Biblioteca de Prueba"),
            EDITION,
            ["España", "Madrid", "Biblioteca de Prueba"],
        ),
        (Holding(repository="British Library"), EDITION, ["British Library"]),  # not in Madrid
        (Holding(settlement="Venice"), EDITION, ["Venice"]),
    ],
)
def test_the_edition_fills_gaps_only_for_its_own_library(holding, edition, places):
    assert found(encoded(Document("T", holding=holding), edition), "//t:msIdentifier/*") == places


def test_a_link_may_lead_to_a_place_on_a_page():
    note = Note("inventory", "uno", links=(Link(0, 3, "documents/a/#n%C2%BA1"),))
    root = encoded(Document("T", notes=(note,)))
    assert found(root, "//t:ref/@target") == ["../documents/a/#n%C2%BA1"]


def test_only_a_letter_has_a_correspondence_description():
    assert found(encoded(replace(LETTER, agents=())), "//t:correspDesc") == []


def test_a_publication_is_not_described_as_a_manuscript():
    root = encoded(replace(LETTER, manuscript=False))
    assert found(root, "//t:msDesc") == []
    assert found(root, "//t:sourceDesc/t:biblFull//t:pubPlace/t:placeName") == ["Toro"]


@pytest.mark.parametrize(("language", "word"), [("es", "Inventado"), ("en", "Invented")])
def test_invention_is_declared(language, word):
    root = encoded(replace(LETTER, invented=True), Edition(languages=(language,)))
    statements = found(root, "//t:titleStmt/t:title[2] | //t:msItem/t:note[@type='invented']")
    assert [text.split()[0] for text in statements] == [word, word]


def test_withheld_scans_have_no_address():
    assert "1.jpg" not in serialise(encoded(replace(LETTER, withheld=True)))


PARTS = (Relation(number="1", title="Perdida"), Relation(number="2 bis", id="x-1-2"))
VOLUME = Volume("Cartas", id="x-1", holding=Holding("X/1"), agents=LETTER.agents, parts=PARTS)


@pytest.mark.parametrize(
    ("composite", "path", "values"),
    [
        (False, "//t:msContents/t:msItem/@n", ["1", "2 bis"]),
        (False, "//t:msItem/t:title", ["Perdida", LETTER.title]),
        (False, "//t:msItem/t:title/@ref", ["../documents/x-1-2/"]),
        (False, "//t:msItem//t:date/@when", ["1618-11-24"]),
        (False, "//t:msPart", []),
        (True, "//t:msPart/t:msIdentifier/t:idno", ["X/1", "1", "X/1", "2 bis"]),
        (True, "//t:msPart//t:title", ["Perdida", LETTER.title]),
        (True, "//t:msDesc/t:msContents/t:msItem", []),
    ],
)
def test_volume(composite, path, values):
    root = encode_volume(replace(VOLUME, composite=composite), [LETTER], EDITION)
    assert found(root, path) == values
