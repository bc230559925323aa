import json

import pymarc
import pytest

from gondomar import api
from tests.support.corpora import CODEX, catalogue, dead_links, letter, tree, write
from tests.support.releases import answer
from tests.support.web import hosted, watched

EXCHANGE = "correspondents/ejenplo-blas--ficticio-diego/"


@pytest.mark.parametrize(
    ("release", "address", "target"),
    [
        ("2", "documents/t-1-2/", "documents/t-1-20/"),
        ("2", "en/documents/t-1-2/", "en/documents/t-1-20/"),
        ("2", "correspondents/ejenplo-blas/", "correspondents/ejemplo-blas/"),
        ("2", EXCHANGE, "correspondents/ejemplo-blas--ficticio-diego/"),
        ("2", "dates/1602/", "dates/"),
        ("3", "documents/t-1-2/", "documents/t-1-21/"),  # renamed twice, and one hop
        ("3", "documents/t-1-20/", "documents/t-1-21/"),
        ("3", "correspondents/ejenplo-blas/", "correspondents/ejemplo-y-tal-blas/"),
        ("3", EXCHANGE, "correspondents/ejemplo-y-tal-blas--ficticio-diego/"),
        ("3", "correspondents/ficticio-diego--prueba-ana/", "correspondents/ficticio-diego/"),
        ("3", "en/documents/t-1-1/", "documents/t-1-1/"),  # the language was dropped
        ("3", "en/documents/t-1-2/", "documents/t-1-21/"),
    ],
)
def test_redirects(chain, release, address, target):
    assert answer(chain / release, address) == f"-> {target}"


@pytest.mark.parametrize(
    ("release", "address", "title", "last"),
    [
        ("2", "documents/t-1-3/", "Carta <b>retirada</b> & olvidada", "es la 1.0."),
        ("2", "en/documents/t-1-3/", "Withdrawn: [Carta <b>", "is 1.0."),
        ("2", "correspondents/supuesto-gil/", "Supuesto, Gil", "remiten ahora"),  # reattributed
        ("2", "places/soria/", "Soria", "es la 1.0."),
        ("2", "pages/prologo/", "Un prólogo", "es la 1.0."),
        ("3", "documents/t-1-3/", "Carta <b>retirada</b>", "es la 1.0."),
        ("3", "documents/t-1-6/", "Carta de Ana Prueba", "es la 2.0."),
        ("3", "pages/prologo/", "Un prólogo", "es la 1.0."),
        ("3", "dts/navigation/t-1-3.json", "Carta <b>retirada</b>", "es la 1.0."),
        ("3", "pages/tabla.csv", "tabla.csv", "es la 1.0."),
    ],
)
def test_withdrawn_pages(chain, release, address, title, last):
    said = answer(chain / release, address)
    assert title in said
    assert last in said


@pytest.mark.parametrize(("old", "new"), ["12", "23", "13"])
def test_nothing_dies_but_the_search_files_and_withheld_tiles(chain, old, new):
    site = chain / new / "data/site"
    dead = [name for name in tree(chain / old / "data/site") if not (site / name).exists()]
    assert [name for name in dead if not name.startswith(("search/", "iiif/images/t-1-4"))] == []


def test_no_link_is_dead(chain):
    assert dead_links(chain / "3/data/site") == []


@pytest.mark.parametrize("folder", ["tei", "master", "marc"])
def test_records_follow_their_letter_or_say_that_it_is_withdrawn(chain, folder):
    files = tree(chain / "3/data/site" / folder)
    assert files["t-1-2.xml"] == files["t-1-21.xml"]
    notice = files["t-1-3.xml"].decode()
    assert "&lt;b&gt;retirada" in notice
    assert "es la 1.0." in notice
    assert "Noticias" not in notice


def test_dts_follows_a_renamed_letter(chain):
    files = tree(chain / "3/data/site/dts/navigation")
    assert files["t-1-2.json"] == files["t-1-21.json"]


def test_a_withdrawn_marc_record_is_a_deletion(chain):
    [record] = pymarc.parse_xml_to_array(str(chain / "3/data/site/marc/t-1-3.xml"))
    assert (record.leader[5], record["001"].data) == ("d", "c3")


def test_manifests_and_images(chain):
    iiif = chain / "3/data/site/iiif"
    renamed, withheld = (
        json.loads((iiif / f"documents/{name}/manifest.json").read_bytes())
        for name in ("t-1-2", "t-1-4")
    )
    assert renamed["id"] == "https://example.org/cartas/iiif/documents/t-1-2/manifest.json"
    assert "images/t-1-21-" in json.dumps(renamed["items"])
    assert withheld["summary"]["es"][0].endswith("es la 1.0.")
    assert "images/" not in json.dumps(withheld)
    [service] = iiif.glob("images/t-1-2-*")
    assert json.loads((service / "info.json").read_bytes())["id"].endswith(service.name)
    [gone] = iiif.glob("images/t-1-4-*")
    assert sorted(tree(gone)) == ["full/max/0/default.jpg/index.html", "info.json/index.html"]


def test_long_lists_merged_entries_and_reused_addresses(tmp_path, monkeypatch):
    monkeypatch.setattr("gondomar.render.entries.PAGE_ROWS", 1)
    first = catalogue(CODEX, letter(1), letter(2), letter(3, "Seudónimo, Zoe", "Lugo"))
    corpus = write(tmp_path / "corpus", {"marc/a.mrk": first})
    api.snapshot(corpus, tmp_path / "1", version="1", jobs=1)
    later_page = "correspondents/prueba-ana/sender-2.html"
    assert (tmp_path / "1/data/site" / later_page).exists()

    monkeypatch.undo()
    moved = letter(3, "Seudónimo, Zoe", "Lugo").replace("doc. 3", "doc. 2")
    merge = '[[merge]]\nname = "Seudónimo, Zoe"\ninto = "Prueba, Ana"\n'
    write(corpus, {"marc/a.mrk": catalogue(CODEX, letter(1), moved)})
    write(corpus, {"registers/decisions.toml": merge})
    release = api.snapshot(corpus, tmp_path / "2", version="2", previous=tmp_path / "1", jobs=1)
    assert [(each.code, each.record) for each in release.report.diagnostics] == [
        ("address-reused", "c2")
    ]
    for address in (later_page, "correspondents/seudonimo-zoe/"):
        assert answer(tmp_path / "2", address) == "-> correspondents/prueba-ana/"


def test_two_releases_are_served_side_by_side(chain, browser):
    with hosted(chain) as address, watched(browser, address) as page:
        old, new = f"{address}1/data/site/", f"{address}2/data/site/"
        page.goto(f"{old}documents/t-1-2/")
        assert "versión 1.0" in page.inner_text("footer")
        page.goto(f"{new}documents/t-1-2/")
        page.wait_for_url(f"{new}documents/t-1-20/")
        assert "versión 2.0" in page.inner_text("footer")
        page.goto(f"{new}pages/tabla.csv")
        assert page.inner_text("h1") == "Retirado: tabla.csv"
