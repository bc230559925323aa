"""The stored snapshot of format 1, which every later version must read. It is never remade."""

import zipfile

from gondomar import api
from tests.support.corpora import small
from tests.support.releases import STORED, answer


def test_it_verifies():
    verdict = api.verify(STORED)
    assert (verdict.diagnostics, verdict.about.format, verdict.about.version) == ([], 1, "1.0")


def test_a_new_release_follows_it(tmp_path):
    release = tmp_path / "2.0"
    api.snapshot(small(tmp_path / "corpus"), release, version="2.0", previous=STORED, jobs=1)
    assert answer(release, "documents/t-1-4/") == "-> documents/t-1-2/"
    difference = api.diff(STORED, release)
    assert [each.id for each in difference.added] == ["t-1-3"]
    assert [(each.old_id, each.id) for each in difference.renamed] == [("t-1-4", "t-1-2")]
    [first] = [each for each in difference.changed if each.id == "t-1-1"]
    assert (first.words, first.scans, first.markup) == ([], [], False)


def test_it_holds_nobody_else_s_files():
    with zipfile.ZipFile(STORED) as archive:
        names = archive.namelist()
    assert [name for name in names if "vendor" in name or "pagefind" in name] == []
