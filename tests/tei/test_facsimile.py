"""Zones and surfaces that `@facs` names outside the file's own facsimile."""

import pytest

from gondomar.edition import Edition
from gondomar.tei.parse import parse_tei
from gondomar.validate.validator import Validator
from tests.link.test_scans import FILE, IIIF, SURFACE, files, link, shown, tei
from tests.support.transcriptions import source

REMOTE = f'<facsimile><graphic xml:id="s" url="{IIIF}" width="100px" height="200px"/></facsimile>'


def lit(root):
    """The corners of the zone that the line points to."""
    name = root.find(".//{*}lb").get("facs")[1:]
    zones = root.xpath("*[@n='scans']/*/*[@xml:id=$name]", name=name)
    return " ".join(zone.get(corner) for zone in zones for corner in ("ulx", "uly", "lrx", "lry"))


@pytest.mark.parametrize(
    ("page", "facsimile", "line", "corners"),
    [
        ("p1.jpg", "", "p1.jpg#xywh=10,20,30,40", "10 20 40 60"),
        ("p1.jpg", "", "#xywh=pixel:10,20,30,40", "10 20 40 60"),
        ("p1.jpg", "", "#xywh=percent:10,20,30,40.5", "10 40 40 121"),
        ("#s", SURFACE, "p1.jpg#xywh=10,20,30,40", "1 2 4 6"),  # a surface of 10 by 20
        ("#s", REMOTE, f"{IIIF}/10,20,30,40/full/0/default.jpg", "10 20 40 60"),
        ("#s", REMOTE, f"{IIIF}/pct:10,20,30,40/max/0/default.jpg", "10 40 40 120"),
        (IIIF, "", f"{IIIF}/10,20,30,40/full/0/default.jpg", ""),  # its size is not known
    ],
)
def test_a_region_is_a_zone_of_its_page(page, facsimile, line, corners):
    root = tei(f'<pb facs="{page}"/><lb facs="{line}"/>', facsimile)
    document, _ = link(root, files("x/p1.jpg"))
    assert (len(document.scans), lit(root)) == (1, corners)


def parsed(corpus, pointer, other):
    (corpus / "transcriptions").mkdir()
    (corpus / "transcriptions/other.xml").write_text(other, "utf-8")
    body = f'<p xml:id="z"><pb facs="{pointer}#s"/><lb facs="{pointer}#z"/></p>'
    (corpus / FILE).write_text(source(body), "utf-8")
    return parse_tei(corpus, FILE)


def test_surfaces_in_another_file_are_drawn_in(tmp_path):
    root, includes, problems = parsed(tmp_path, "other.xml", source("<p/>", after=SURFACE))
    assert (includes, problems) == (("transcriptions/other.xml",), [])
    assert Validator(tmp_path, Edition()).transcription(root, FILE) == []
    document, problems = link(root, files("x/p1.jpg"))
    assert (shown(root, document), lit(root), problems) == (["x/p1.jpg"], "1 1 9 4", [])


@pytest.mark.parametrize(
    ("pointer", "other", "reason", "drawn"),
    [
        ("absent.xml", "", "does not exist", ["absent.xml"]),
        ("../../other.xml", "", "outside the corpus", []),
        ("other.xml", source("<p/>"), 'no surface or zone "s"', ["other.xml"]),
    ],
    ids=["absent", "outside", "no-surface"],
)
def test_a_pointer_that_is_not_followed_is_reported_once(tmp_path, pointer, other, reason, drawn):
    root, includes, problems = parsed(tmp_path, pointer, other)
    assert (problems[0].code, problems[0].line) == ("missing-scan", 4)
    assert reason in problems[0].message
    assert [name.removeprefix("transcriptions/") for name in includes] == drawn
    assert link(root, [])[1] == []


@pytest.mark.parametrize(
    ("facs", "facsimile", "codes"),
    [("#zz", SURFACE, ["dangling-pointer"]), ("#xywh=1,2,3,4", SURFACE, []), ("#zz", "", [])],
)
def test_a_pointer_that_misses_the_files_own_zones(tmp_path, facs, facsimile, codes):
    found = Validator(tmp_path, Edition()).transcription(
        tei(f'<lb facs="{facs}"/>', facsimile), "a"
    )
    assert [each.code for each in found] == codes
