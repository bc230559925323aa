import pytest
from lxml import etree

from gondomar.tei.parse import parse_tei, t
from gondomar.tei.read import read_transcription
from tests.support.transcriptions import identified, sent, transcription, tree


def document(**parts):
    return transcription(**parts).document


@pytest.mark.parametrize(
    ("date", "earliest", "latest", "marks"),
    [
        ('<date when="1618-05"/>', "1618-05-01", "1618-05-31", ""),
        ('<date when-iso="1618-05-04T09:30"/>', "1618-05-04", "1618-05-04", ""),
        ('<date when-iso="16180504T0930"/>', "1618-05-04", "1618-05-04", ""),
        ('<date when="1618-05-04+01:00"/>', "1618-05-04", "1618-05-04", ""),
        ('<date when-iso="1618-05-04/07"/>', "1618-05-04", "1618-05-07", ""),
        ('<date when-iso="1618/1619"/>', "1618-01-01", "1619-12-31", ""),
        ('<date notBefore="1618" cert="low"/>', "1618-01-01", None, "?"),
        ('<date notAfter-iso="1618" evidence="conjecture"/>', None, "1618-12-31", "[]"),
        ('<date from="1618-05-04" to="1618-06" cert="high"/>', "1618-05-04", "1618-06-30", ""),
        ('<date when="1618">[1618?]</date>', "1618-01-01", "1618-12-31", "[]?"),
        ("<date>4-V-1618</date>", "1618-05-04", "1618-05-04", ""),
        ('<date><date when="1618-05-04"/></date>', "1618-05-04", "1618-05-04", ""),
        ('<time when="1618-05-04T09:30:00"/>', "1618-05-04", "1618-05-04", ""),
        ('<date when="N/A">4-V-1618</date>', "1618-05-04", "1618-05-04", ""),
        ('<date when-custom="1618-05-04" datingMethod="#julian"/>', "1618-05-14", "1618-05-14", ""),
        ('<date when="--05-04"/>', None, None, ""),
        ('<date when="1618-05-00" cert="low"/>', "1618-05-01", "1618-05-31", "?"),
        ('<date when="1618/5/4"/>', "1618-05-04", "1618-05-04", ""),
        ('<date from="1618-00-00" to="1619-5"/>', "1618-01-01", "1619-05-31", ""),
        ('<date when="0000-00-00">1618</date>', "1618-01-01", "1618-12-31", ""),
        ('<date notBefore="1618"/><date notAfter="1619"/>', "1618-01-01", "1619-12-31", ""),
        ('<date calendar="#julian">4 May 1618</date>', "1618-05-14", "1618-05-14", ""),
        ('<date from-custom="1618-05-04" datingMethod="#julian"/>', "1618-05-14", None, ""),
        (
            '<date from-custom="1618-05-04" to-custom="1618-05-08" datingMethod="#julian"/>',
            *("1618-05-14", "1618-05-18", ""),
        ),
    ],
)
def test_dates(date, earliest, latest, marks):
    found, problems = read_transcription(tree(profile=sent(date)), "a.xml")
    dating = found.document.date
    assert (dating.earliest, dating.latest, problems) == (earliest, latest, [])
    assert "[]" * dating.supplied + "?" * dating.uncertain == marks


@pytest.mark.parametrize(
    "date",
    [
        '<date when="1618-02-30"/>',
        "<date>el otro día</date>",
        '<date when="04/05/1618"/>',  # April or May
        '<date when-custom="1027-05-04" datingMethod="#hijri"/>',
    ],
)
def test_a_bad_date_is_reported_and_not_guessed(date):
    found, (problem,) = read_transcription(tree(profile=sent(date)), "a.xml")
    assert (found.document.date.bounded, problem.code, problem.line) == (False, "bad-date", 3)


def test_creation_answers_where_the_letter_says_nothing():
    blank = sent("<persName>N/A</persName><placeName>N/A</placeName><date>N/A</date>")
    made = '<creation><name>Ana</name><settlement>Toro</settlement><date when="1600"/></creation>'
    found = document(profile=blank + made)
    assert [(each.role, each.name) for each in found.agents] == [("author", "Ana")]
    assert (found.origin.name, found.date.earliest) == ("Toro", "1600-01-01")
    nothing = document(profile=blank)
    assert (nothing.agents, nothing.places, nothing.date) == ((), (), None)


@pytest.mark.parametrize(
    ("profile", "parties"),
    [
        (sent('<name ref="N/A" key="?">Ana</name>'), [("sender", "Ana")]),
        (sent('<name ref="http://correspSearch.net/unknown">Unknown</name>'), []),
        (sent('<name type="queen" ref="N/A">Ana</name>'), [("sender", "Ana")]),
        (
            sent("<rs><name>Ana</name> y <name>Eva</name></rs>"),
            [("sender", "Ana"), ("sender", "Eva")],
        ),
        (
            sent("<name>Ana</name>") + sent("<name>Gil</name>").replace("sent", "received"),
            [("sender", "Ana"), ("addressee", "Gil")],
        ),
        (
            sent("<name>Ana</name>") + sent("<name>Gil</name>"),  # an enclosure
            [("sender", "Ana"), ("mentioned", "Gil")],
        ),
        (
            '<creation><name type="sender">Ana</name><name role="recipient">Gil</name></creation>',
            [("sender", "Ana"), ("addressee", "Gil")],
        ),
    ],
)
def test_who_wrote_to_whom(profile, parties):
    agents = document(profile=profile).agents
    assert [(each.role, each.name) for each in agents] == parties
    assert not any(each.refs or each.key for each in agents)


def test_parties():
    found = document(
        profile='<correspDesc><correspAction type="sent"><name>[Ana?]</name>'
        "<orgName>Concejo</orgName><settlement>Toro</settlement><country>España</country>"
        '<note><persName>Otro</persName></note></correspAction><correspAction type="received">'
        '<persName ref="#gil"/><placeName evidence="conjecture">Londres</placeName>'
        "</correspAction></correspDesc>"
    )
    names = (*found.agents, *found.places)
    assert [(n.role, n.kind, n.name, n.supplied, n.uncertain) for n in names] == [
        ("sender", "person", "Ana", True, True),
        ("sender", "org", "Concejo", False, False),
        ("addressee", "person", "gil", False, False),
        ("origin", "place", "Toro", False, False),
        ("destination", "place", "Londres", True, False),
    ]


@pytest.mark.parametrize(
    ("inside", "shelfmark", "number"),
    [
        ("<idno>X/1, doc. 12 bis</idno>", "X/1", "12 bis"),
        ("<idno>X/1, doc. 12, ff. 3-4</idno>", "X/1", "12"),
        ('<idno type="item">12</idno><idno type="shelfmark">X/1</idno>', "X/1", "12"),
        ("<idno>X/1</idno><idno>12</idno>", "X/1", "12"),
        ('<idno><idno type="shelfmark">Mappe 3, Nr. 2</idno></idno>', "Mappe 3, Nr. 2", ""),
        ('<idno type="uri">https://example.org/1</idno>', "", ""),
    ],
)
def test_shelfmarks(inside, shelfmark, number):
    found = transcription(about=identified(inside))
    assert (found.shelfmark, found.number) == (shelfmark, number)


def test_notes_languages_and_terms():
    found = document(
        titles="<editor>Eva</editor><respStmt><resp>copia</resp><name>Gil</name></respStmt>",
        about="<msDesc><physDesc><objectDesc><supportDesc><support>Papel</support><extent>2 h."
        '<dimensions unit="mm"><height>310</height><width>230</width></dimensions></extent>'
        '<collation>1<hi rend="superscript">16</hi></collation></supportDesc></objectDesc>'
        '</physDesc><additional><adminInfo><note type="invented">Inventada</note></adminInfo>'
        "</additional></msDesc>",
        profile='<langUsage><language ident="spa"/><language ident="la"/></langUsage>'
        "<correspDesc><note>Pide <hi>dinero</hi>.</note></correspDesc>"
        "<textClass><keywords><term>Deudas</term></keywords></textClass>",
    )
    assert [(note.kind, note.text) for note in found.notes] == [
        ("summary", "Pide dinero."),
        ("support", "Papel"),
        ("extent", "2 h. 310 × 230 mm"),
        ("collation", "1¹⁶"),
        ("general", "Inventada"),
        ("responsibility", "Eva (ed.); Gil (copia)"),
    ]
    assert (found.languages, found.terms[0].name, found.invented) == (("es", "la"), "Deudas", True)
    assert not document().invented


def test_without_a_header_the_file_names_the_document():
    root = tree()
    root.remove(root[0])
    assert read_transcription(root, "transcriptions/X 1.xml")[0].document.title == "X 1"


def test_another_root_is_an_error():
    found, (problem,) = read_transcription(etree.Element("html"), "a.xml")
    assert (found, problem.code, problem.severity) == (None, "not-tei", "error")


def read_all(folder):
    for path in sorted(folder.glob("*.xml")):
        root, _, problems = parse_tei(folder, path.name)
        found, more = read_transcription(root, path.name)
        assert problems + more == []
        yield root, found.document


@pytest.mark.parametrize(
    ("folder", "files", "letters", "dated"),
    [
        ("calvin/transcriptions", 27, 27, 27),
        ("humboldt/transcriptions", 40, 40, 39),
        ("prohd/transcriptions", 35, 6, 30),
        ("sturm/transcriptions", 40, 40, 40),
        ("suriano/transcriptions", 30, 30, 30),
        ("bodleian-msdesc", 10, 0, 10),
    ],
)
def test_other_editions(shared, folder, files, letters, dated):
    found = [each for _, each in read_all(shared / "samples/tei" / folder)]
    assert len(found) == files
    assert sum(bool(each.senders or each.addressees) for each in found) == letters
    assert sum(bool(each.date and each.date.bounded) for each in found) == dated


def test_sturm_agrees_with_its_editors_cmif(shared):
    folder = shared / "samples/tei/sturm"
    letters = etree.parse(folder / "published-cmif.xml").iter(t("correspDesc"))
    published = {each.get("ref"): each for each in letters}
    compared = 0
    for root, found in read_all(folder / "transcriptions"):
        if (theirs := published.get(next(root.iter(t("correspDesc"))).get("ref"))) is not None:
            compared += 1
            assert [(n.name, n.refs, n.key) for n in found.senders + found.addressees] == [
                (" ".join(n.text.split()), (n.get("ref"),), n.get("key"))
                for n in theirs.iter(t("persName"))
            ]
    assert compared >= 35


@pytest.mark.parametrize(("said", "day"), [("1618-05-04", "1618-05-04"), ("De su mano.", None)])
def test_a_creation_may_be_a_date_in_words(said, day):
    found, problems = read_transcription(tree(profile=f"<creation>{said}</creation>"), "a.xml")
    assert (found.document.date and found.document.date.earliest, problems) == (day, [])


def test_the_letter_may_be_described_among_the_sources():
    found = document(about=sent("<persName>Ana Gil</persName>"))
    assert [(agent.name, agent.role) for agent in found.agents] == [("Ana Gil", "sender")]


@pytest.mark.parametrize(
    ("inside", "place"),
    [
        ("<settlement>Toro</settlement>, <country>España</country>", "Toro"),
        ("cerca de <settlement>Toro</settlement>", "cerca de Toro"),
    ],
)
def test_the_origin_is_the_town_without_its_country(inside, place):
    assert document(profile=sent(f"<placeName>{inside}</placeName>")).origin.name == place


@pytest.mark.parametrize(("depth", "lines"), [(86, []), (87, [5]), (300, [5])])
def test_nesting_that_could_not_be_rendered_is_refused(tmp_path, depth, lines):
    nest = "<hi>" * depth + "</hi>" * depth
    (tmp_path / "a.xml").write_text(
        f'<TEI xmlns="http://www.tei-c.org/ns/1.0">\n<text>\n<body>\n<p>\n{nest}</p></body></text></TEI>'
    )
    root, _, problems = parse_tei(tmp_path, "a.xml")
    assert (root is None) == bool(lines)
    assert [each.line for each in problems if "more than 90 deep" in each.message] == lines
