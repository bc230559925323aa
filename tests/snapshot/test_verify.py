"""Damage is done to the stored snapshot, which is the smallest."""

import shutil
import zipfile

import pytest

from gondomar import api
from tests.support.corpora import gondomar, write
from tests.support.releases import STORED, edit, rebag

TEI = "data/site/tei/t-1-1.xml"
PAGE = "data/site/documents/t-1-1/index.html"
SOURCE = "data/sources/transcriptions/t-1-1.xml"
MANIFEST = "data/site/iiif/documents/t-1-1/manifest.json"
SCAN = "data/site/iiif/images/*/"
TILE = f"{SCAN}512,0,88,200/88,200/0/default.jpg"
ENTITY = '<!DOCTYPE TEI [<!ENTITY x SYSTEM "../../../bagit.txt">]><TEI '


@pytest.fixture
def bag(tmp_path):
    shutil.unpack_archive(STORED, tmp_path)
    return tmp_path / "stored"


def faults(release):
    verdict = api.verify(release)
    assert not verdict.sound
    return {(each.code, each.file) for each in verdict.diagnostics}


def swap(old, new):
    return lambda file: edit(file, old, new)


def remove(file):
    file.unlink()


def cut(file):
    file.write_bytes(file.read_bytes()[:-20])


def link_out(file):
    outside = next(each for each in file.parents if each.name == "stored").with_name("outside")
    file.symlink_to(file.rename(outside))


@pytest.mark.parametrize(
    ("name", "harm", "code"),
    [
        (TEI, swap("Primera", "Tercera"), "changed-file"),
        ("CITATION.cff", cut, "changed-file"),
        ("data/snapshot.json", cut, "changed-file"),
        ("bag-info.txt", remove, "missing-file"),
        ("bagit.txt", remove, "missing-file"),
        ("manifest-sha256.txt", remove, "missing-file"),
        ("data/sources/marc/cartas.mrk", remove, "missing-file"),
        ("data/site/otro.txt", lambda file: file.touch(), "extra-file"),
        ("data/sources/edition.toml", link_out, "unsafe-file"),
        ("manifest-sha256.txt", swap("  data/", "  data/../../"), "bad-manifest"),
    ],
)
def test_damage_to_files(bag, name, harm, code):
    harm(bag / name)
    found = faults(bag)
    assert (code, name) in found
    assert code == "bad-manifest" or {file for _, file in found} == {name}


@pytest.mark.parametrize(
    ("name", "harm", "code"),
    [
        (TEI, swap("<fileDesc>", "<fileDesc><intruso/>"), "invalid-xml"),
        (TEI, cut, "malformed-xml"),
        (TEI, swap("<TEI ", ENTITY), "malformed-xml"),
        ("data/site/master/t-1-1.xml", swap("<fileDesc>", "<fileDesc><a/>"), "invalid-xml"),
        (SOURCE, swap("<p>Primera", "<p><intruso/>Primera"), "invalid-xml"),
        (SOURCE, cut, "malformed-xml"),
        ("data/schemas/master.rng", swap('href="', 'href="../../../'), "bad-schema"),
        (PAGE, swap('href="../../places/toro/', 'href="../../places/taro/'), "dead-link"),
        (PAGE, swap('href="#main"', 'href="#nada"'), "dead-link"),
        (PAGE, swap('href="#main"', 'href="../../../snapshot.json"'), "dead-link"),
        (MANIFEST, swap("tei/t-1-1.xml", "tei/nada.xml"), "dead-link"),
        (TILE, remove, "missing-tile"),
        (TILE, cut, "bad-tile"),
        (f"{SCAN}info.json", swap('"scaleFactors":[1', '"scaleFactors":[0'), "unreadable-file"),
        ("data/inventory.json", swap('"documents/t-1-1/"', '"../../"'), "unreadable-file"),
    ],
)
def test_damage_that_new_checksums_hide(bag, name, harm, code):
    [file] = bag.glob(name)
    harm(file)
    rebag(bag)
    assert faults(bag) == {(code, file.relative_to(bag).as_posix())}


def test_the_grammar_is_the_bag_s_own(bag):
    grammar = '<element xmlns="http://relaxng.org/ns/structure/1.0" name="a"><empty/></element>'
    rebag(write(bag, {"data/schemas/catalogue.rng": grammar}))
    assert ("invalid-xml", TEI) in faults(bag)


def test_an_absurd_image_size_ends_soon(bag):
    edit(next(bag.glob(f"{SCAN}info.json")), '"width":600', '"width":6000000000000')
    assert "missing-tile" in dict(faults(bag))


def test_damaged_zips(tmp_path):
    content = STORED.read_bytes()
    write(tmp_path, {"cut.zip": content[:9000], "more.zip": content})
    assert faults(tmp_path / "cut.zip") == {("unreadable-file", "cut.zip")}
    with zipfile.ZipFile(tmp_path / "more.zip", "a") as archive:
        at = archive.getinfo(f"stored/{TEI}").header_offset + 200
        archive.writestr("stored/data/schemas/../../../fuera", "")
    assert faults(tmp_path / "more.zip") == {("unsafe-file", "stored/data/schemas/../../../fuera")}
    write(tmp_path, {"flipped.zip": content[:at] + bytes([content[at] ^ 1]) + content[at + 1 :]})
    assert ("unreadable-file", TEI) in faults(tmp_path / "flipped.zip")


@pytest.mark.parametrize("name", ["nada", "stored/data", "stored/bagit.txt"])
def test_what_is_no_snapshot(bag, name):
    with pytest.raises(api.UsageError, match=r"not a snapshot|does not exist"):
        api.verify(bag.parent / name)


def test_exit_statuses(bag):
    (bag / TEI).unlink()
    result = gondomar("verify", bag)
    assert result.returncode == 1
    assert f"{TEI}: error[missing-file]" in result.stdout
    edit(bag / "data/snapshot.json", '"format": 1', '"format": 2')
    result = gondomar("verify", bag)
    assert result.returncode == 2
    assert "format 2" in result.stderr
