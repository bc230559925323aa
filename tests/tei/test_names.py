import pytest

from gondomar.link.transcriptions.names import settle_kinds
from gondomar.model import Authority
from gondomar.tei.names import names_of
from tests.support.transcriptions import transcription, tree


def name(markup):
    return next(iter(names_of(tree(markup)[1][0][0])), None)


@pytest.mark.parametrize(
    ("inside", "written"),
    [
        ("\n Antonio  de<lb/>Ulloa ", "Antonio de Ulloa"),
        ('Ul-\n<lb break="no"/> loa', "Ulloa"),
        ("<choice> <abbr>Ant.º</abbr> <expan>Antonio</expan> </choice>", "Antonio"),
        ("Ant<ex>oni</ex>o<note>El viejo</note><!-- ? -->", "Antonio"),
        ("U<subst> <del>y</del> <add>ll</add> </subst>oa", "Ulloa"),
        ("<app><rdg>Olloa</rdg><lem>Ulloa</lem></app>", "Ulloa"),
        ("<forename>Antonio</forename><surname>Ulloa</surname>", "Antonio Ulloa"),
        ("<surname>Ulloa</surname> <forename>Antonio</forename>", "Ulloa, Antonio"),
        ("<surname>Ulloa</surname>, <forename>Antonio</forename>", "Ulloa, Antonio"),
    ],
)
def test_wording(inside, written):
    assert name(f"<persName>{inside}</persName>").written == written


@pytest.mark.parametrize(
    ("markup", "kind"),
    [
        ("<orgName>Consejo</orgName>", "org"),
        ("<settlement>Toro</settlement>", "place"),
        ('<name type="place">Toro</name>', "place"),
        ("<name>Ulloa</name>", "person"),
        ('<rs ref="#rey">Su Majestad</rs>', "person"),
        ('<persName key="P1"/>', "person"),
        ('<term ref="#armada">naves</term>', "subject"),
        ('<name type="plant">Quercus</name>', None),
        ("<rs>aquello</rs>", None),
        ("<persName>N/A</persName>", None),
        ("<placeName>[s.l.]</placeName>", None),
        ("<persName/>", None),
        ("<hi>Toro</hi>", None),
    ],
)
def test_kind(markup, kind):
    assert getattr(name(markup), "kind", None) == kind


def test_a_name_of_an_unknown_type_counts_if_a_register_has_it():
    body = '<p><rs type="king" ref="people.xml#rey">el rey</rs><rs type="ship" key="n">nao</rs></p>'
    king = Authority("person", "Felipe III", key="rey")
    (found,) = settle_kinds([transcription("a", body).document], [king])
    assert [(each.written, each.kind) for each in found.text_names] == [("el rey", "person")]


def test_text_names_are_distinct_and_include_those_of_notes():
    body = (
        '<p><persName ref="#a https://example.org/1" key="k">Ana</persName></p>\n'
        '<p><persName ref="#a https://example.org/1" key="k">Ana</persName>'
        "<note><placeName><settlement>Toro</settlement></placeName></note></p>"
    )
    listed = (
        "<standOff><listPerson><person><persName>Gil</persName></person></listPerson></standOff>"
    )
    found = transcription("a", body, after=listed).document.text_names
    assert [(each.written, each.refs, each.key, each.line) for each in found] == [
        ("Ana", ("#a", "https://example.org/1"), "k", 4),
        ("Toro", (), "", 5),
    ]


@pytest.mark.parametrize(
    ("attributes", "mentions"),
    [
        ('ref="#a #b"', [("#a", ""), ("#b", "")]),
        ('key="A01 A02"', [("", "A01"), ("", "A02")]),
        ('key="A1 A2" ref="gnd:1 gnd:2"', [("gnd:1", "A1"), ("gnd:2", "A2")]),
        (
            'ref="http://x.org/1/ http://x.org/2/"',
            [("http://x.org/1/", ""), ("http://x.org/2/", "")],
        ),
        ('ref="#a http://x.org/1"', [("#a http://x.org/1", "")]),
        ('ref="#a viaf:1 viaf:2"', [("#a viaf:1 viaf:2", "")]),
        ('ref="Ana Gil"', [("Ana Gil", "")]),
        ('key="Gil, Ana 1570-1607"', [("", "Gil, Ana 1570-1607")]),
    ],
)
def test_one_name_may_mention_several(attributes, mentions):
    names = transcription("a", f'<p><rs type="persons" {attributes}>ellos</rs></p>')
    assert [(" ".join(each.refs), each.key) for each in names.document.text_names] == mentions
