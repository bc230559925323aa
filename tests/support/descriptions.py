"""Model-written descriptions for the encoder's tests: a letter with every fact, and odd ones."""

from functools import cache

from hypothesis import given, settings
from hypothesis import strategies as st

from gondomar.edition import Edition
from gondomar.model import (
    Agent,
    Citation,
    Dating,
    Document,
    Holding,
    Link,
    Note,
    Place,
    Relation,
    Resource,
    Scan,
    Term,
    Volume,
)

NS = {"t": "http://www.tei-c.org/ns/1.0"}
KINDS = (
    *("summary", "contents", "responsibility", "other-title", "endorsement", "spine-title"),
    *("title-note", "language", "script", "incipit", "extent", "support", "dimensions"),
    *("condition", "marks", "binding", "collation", "layout", "decoration", "foliation", "origin"),
    *("dating", "provenance", "acquisition", "biography", "access", "use", "related"),
    *("reproduction", "agency", "rules", "area", "class", "description-source", "general"),
    *("unmapped", "edition", "series", "publisher", "cast"),
)
MARKS = ("Firma autógrafa.", "Sello de lacre.", "Filigrana de mano.")
EDITION = Edition(
    languages=("es", "en"), repository="Biblioteca de prueba", settlement="Madrid", country="España"
)
LETTER = Document(
    "[Carta del conde de Luna al Concejo]. ([Toro], 14/24-XI-1618)",
    id="x-1-2",
    short_title="Carta del conde de Luna al Concejo",
    record="c02",
    holding=Holding(former=("Sala 2",)),
    agents=(
        Agent("Pimentel, Antonio", "sender", id="pimentel", written="conde de Luna"),
        Agent("Toro. Concejo", "addressee", "org", "toro", refs=("https://example.org/7", "(X)7")),
        Agent("Coloma, Carlos", id="coloma", uncertain=True),
        Agent("Lis, Juan de", "translator", id="lis"),
    ),
    places=(
        Place("Toro", "origin", id="toro", supplied=True),
        Place("Londres", "destination", id="londres"),
        Place("Bayona", id="bayona"),
    ),
    terms=(Term("Corsarios", id="corsarios"), Term("Flores", "work", "title", "flores")),
    date=Dating("14/24-XI-1618", "1618-11-24", "1618-11-24", "day", julian="1618-11-14"),
    copied=Dating("s. XVIII", "1701-01-01", "1800-12-31", "century", approximate=True),
    languages=("pt", "la"),
    notes=(
        Note("dating", "De la carta núm. 1.", links=(Link(6, 18, "documents/x-1-1/"),)),
        Note("dimensions", "310 x 230 mm"),
        Note("unmapped", "Campo local.", "599"),
        *[Note("marks", text) for text in MARKS],
    ),
    citations=(
        Citation("Autor 1974", "p. 101", id="autor-1974", full="Autor, Libro, 1974"),
        Citation("Otro 1869", kind="edition"),
    ),
    resources=(
        Resource("https://example.org/una ficha", "Ficha"),
        Resource("javascript:alert(1)"),
        Resource("https://example.org/1.jpg", kind="scan"),
    ),
    hosts=(Relation("X/1", "Cartas varias", number="2 bis", locus="ff. 3-4v", id="x-1"),),
)


def _tuples(strategy, most=3):
    return st.lists(strategy, max_size=most).map(tuple)


def _one_of(*values):
    return st.sampled_from(values)


_ODD = ("", " ", "a b", "<b>&'\"", "1º", "\x01", "a\u200bb", "日本", "]]>", "\n", "a:b", "%#[#")
_text = _one_of(*_ODD, *MARKS, "310 x 230 mm", "ff. 1-2v") | st.text(max_size=6)
_id = _one_of("", "a", "1-b", "scan-1", "es", "ñ x")
_url = _one_of(
    *_ODD, "http://a.example/a b%#[1]#2", "https://a.example/ñ", "javascript:x", "(X)1:2"
)
_day = _one_of(None, "", "1618-11-24", "0000-01-01", "1700-02-29", "9999-12-31", "-0100-01-01", "x")
_flag = st.booleans()
_dating = st.none() | st.builds(
    Dating, _text, _day, _day, st.just("day"), _flag, _flag, _flag, _text, _day
)
_relation = st.builds(Relation, _text, _text, _tuples(_text, 1), _text, _text, _id)
_link = st.builds(
    Link, st.integers(-1, 3), st.integers(0, 6), _one_of("documents/a/", "documents/a/#%C3%B1 #")
)


def _names(model, roles, kinds):
    role = _one_of(*roles) | _text
    name = st.builds(
        model,
        _text,
        role,
        _one_of(*kinds),
        _id,
        _text,
        _tuples(_url, 2),
        _text,
        _flag,
        _flag,
        _flag,
    )
    return _tuples(name)


_common = {
    "title": _text,
    "id": _id,
    "short_title": _text,
    "record": st.none() | _text,
    "other_records": _tuples(_text, 1),
    "manuscript": _flag,
    "invented": _flag,
    "withheld": _flag,
    "composite": _flag,
    "holding": st.builds(Holding, *[_text] * 6, _tuples(_text, 2)),
    "agents": _names(
        Agent,
        ("sender", "addressee", "author", "mentioned", "publisher"),
        ("person", "family", "org", "meeting"),
    ),
    "places": _names(Place, ("origin", "destination", "subject"), ("place",)),
    "terms": _names(Term, ("subject", "work"), ("subject", "genre", "title")),
    "date": _dating,
    "copied": _dating,
    "languages": _tuples(_one_of("es", "pt-BR", "la", "x_y", "1", "", "spa eng", "ninechars")),
    "notes": _tuples(
        st.builds(Note, _one_of(*KINDS, *_ODD), _text, _text, _tuples(_link, 2)), most=12
    ),
    "citations": _tuples(
        st.builds(Citation, _text, _text, _one_of("reference", "edition"), _id, _text), 2
    ),
    "resources": _tuples(
        st.builds(Resource, _url, _text, _one_of("link", "scan", "binding", "bookplate")), 2
    ),
    "parts": _tuples(_relation, 2),
    "scans": _one_of((), (Scan("a-1", "1r", "images/a/1.jpg", width=40, height=60),)),
}
_document = st.builds(Document, **_common, hosts=_tuples(_relation, 2))
_volume = st.builds(Volume, **_common, described=_flag)
_edition = _one_of(
    Edition(),
    EDITION,
    Edition(
        editors=("A",),
        licence="CC0",
        licence_url="https://a.example/a b",
        version="1 a",
        base_url="https://a.example/",
        languages=("en",),
    ),
)


@cache
def odd_descriptions(count=60):
    """Seeded `(document, volume, edition)` triples that try the edges of the model."""
    found = []

    @settings(max_examples=count)
    @given(_document, _volume, _edition)
    def collect(document, volume, edition):
        found.append((document, volume, edition))

    collect()
    return found


def with_every_note(model, times, **fields):
    """A description with `times` notes of each kind, no two with the same words."""
    notes = [Note(kind, f"«{kind} {n}»") for kind in KINDS for n in range(times)]
    return model("Título", id="a", notes=tuple(notes), **fields)


TRANSCRIPTION = """<!-- Terms of use -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:id="theirs" xml:lang="es">
<teiHeader xml:id="header"><fileDesc>
  <titleStmt><title>Su título</title>
    <editor xml:id="ed"><surname>Prueba</surname><forename>Una</forename></editor>
    <respStmt><resp>cotejo</resp><name>Otra Prueba</name></respStmt></titleStmt>
  <publicationStmt><publisher>Taller</publisher>
    <availability><licence target="https://example.org/by">CC BY</licence></availability>
  </publicationStmt>
  <sourceDesc><msDesc xml:id="ms"><msIdentifier><idno>X/1</idno></msIdentifier></msDesc>
    <listWit><witness xml:id="A">Original</witness></listWit>
    <listPerson><person xml:id="ana"><persName>Ana</persName></person></listPerson></sourceDesc>
</fileDesc>
<encodingDesc><p>Criterios.</p></encodingDesc>
<profileDesc><abstract><p><hi>Un</hi><hi>o</hi></p></abstract>
  <handNotes><handNote xml:id="h1">Secretario</handNote></handNotes>
  <correspDesc xml:id="corresp">
    <correspAction type="sent"><persName xml:id="luna">Luna</persName></correspAction>
    <correspAction type="forwarded"><persName>Correo</persName></correspAction>
    <correspContext><ref type="prev" target="a.xml">Anterior</ref></correspContext></correspDesc>
  <correspDesc xml:id="second" key="k2"><p>Segunda carta.</p></correspDesc></profileDesc>
<revisionDesc><change who="#ed">Revisada.</change></revisionDesc></teiHeader>
<standOff><note xml:id="n1">Nota.</note></standOff>
<text><body><p><persName>Gondomar</persName><placeName>Gondomar</placeName>
\t <persName ref="#ana">Ana</persName>  <persName>Nadie</persName></p></body></text></TEI>"""
