"""Letters that list their own people and places."""

from lxml import html

from gondomar import api
from tests.support.corpora import tei, write

REGISTER = '<listPlace><place xml:id="lugo"><placeName>Lugo</placeName></place></listPlace>'


def listing(key, person):
    lists = f"""<standOff>
      <listPerson><person xml:id="{key}"><persName>{person}</persName></person></listPerson>
      <listPlace><place xml:id="l1"><placeName>Toro</placeName></place></listPlace>
    </standOff><text"""
    body = (
        f'<p><rs ref="#{key}">él</rs> va de <rs ref="#l1">aquí</rs> <rs ref="#lugo">allá</rs></p>'
    )
    return tei(body).replace("<text", lists)


def test_an_identifier_holds_in_its_own_file_alone(tmp_path):
    files = {
        "transcriptions/a.xml": listing("p1", "Prueba, Ana"),
        "transcriptions/b.xml": listing("p1", "Ejemplo, Blas"),
        "transcriptions/c.xml": listing("ana", "Prueba, Ana"),
        "registers/places.xml": tei(REGISTER),
    }
    report = api.build(write(tmp_path / "corpus", files), tmp_path / "out")
    assert not [each for each in report.diagnostics if each.code.startswith("unknown")]
    for name, person in (("a", "prueba-ana"), ("b", "ejemplo-blas"), ("c", "prueba-ana")):
        page = html.parse(tmp_path / f"out/documents/{name}/index.html")
        links = {link.text_content(): link.get("href") for link in page.iter("a")}
        assert [links[word] for word in ("él", "aquí", "allá")] == [
            f"../../correspondents/{person}/",
            "../../places/toro/",
            "../../places/lugo/",
        ]
