"""Other people's files."""

import pymarc
import pytest

from tests.marc.formats.forms import plain, read, read_file


def excerpt(shared, name, start, end):
    text = (shared / "sources" / name).read_text()
    text = text[text.index(start) :]
    return text[: text.index(end)] if end else text


@pytest.mark.parametrize(
    ("name", "start", "end", "sizes"),
    [
        ("video-recordings.txt", "017  $aB 16398", "", [14, 12, 13, 13, 15, 10]),
        (
            "bound-volumes.txt",
            "130 0_ [Comedias del siglo XX]\n\n",
            "La catalogación de esta",
            [7, 5, 8, 4],
        ),
        ("authority-control.txt", "GUIA", "", [7, 5, 6, 4]),
        ("theatre-programmes.txt", "11020\\$a Centro Dram", "No se pone en", [3, 3, 3, 3, 4]),
        ("gondomar-correspondence.txt", "T245:\n\n<01>\\$a [Corresp", "A MODO DE", [8]),
    ],
)
def test_worked_examples_as_they_stand(shared, tmp_path, name, start, end, sizes):
    found, _ = read(tmp_path, excerpt(shared, name, start, end))
    assert [len(record.fields) for record in found] == sizes


# Of yaz's other records, 3, 5 and 12 lost characters when yaz made their XML, 10 and 11 are in
# the Danish character set, and 4 has no fields.
@pytest.mark.parametrize(
    "names",
    [
        *(
            [f"yaz/marc{n}.{form}" for form in ("marc", "xml", "json")]
            for n in (0, 1, 2, 6, 7, 8, 9)
        ),
        *([f"yaz/marc{n}.{form}" for form in ("xml", "json")] for n in (3, 5, 10, 11, 12)),
        [f"marc4j/brkrtest{form}" for form in (".mrc", ".mrk", ".mrk8", "1.mrk8", "_UTF8.mrc")],
        ["catmandu/camel.mrc", "catmandu/camel.mrk"],
    ],
    ids=lambda names: names[0],
)
def test_forms_agree(shared, names):
    first, *others = (plain(read_file(shared / "samples/marc" / name)[0]) for name in names)
    assert first
    assert all(first)
    assert others == [first] * len(others)


@pytest.mark.parametrize(
    ("name", "readable", "errors"),
    [
        ("catmandu/bu_bibs.mrc", 92, ["damaged-record"] * 8),
        ("catmandu/rug01.aleph", 2, []),
        ("marc4j/008008027.mrc", 18, ["damaged-record"]),
        ("marc4j/bad_hathi_records.mrc", 5, []),
        ("marc4j/bad_too_long_plus_2.mrc", 3, []),
        ("marc4j/pride-and-prejudice-with-many-errors.mrc", 366, ["unimarc"] * 17),
        ("oai-sru/alma-bibs-api-invalid.xml", 1, []),
        ("oai-sru/oaipmh-bibsys.xml", 89, []),
        ("openn-pairs/ljs270.xml", 1, []),
        ("pymarc/1251.dat", 0, ["ambiguous-encoding"] * 6),
        ("unimarc/records.iso", 0, ["unimarc"] * 100),
    ],
)
def test_each_record_is_read_or_reported(shared, name, readable, errors):
    found, diagnostics = read_file(shared / "samples/marc" / name)
    assert len(found) - found.count(None) == readable
    assert [d.code for d in diagnostics if d.severity == "error"] == errors


def test_fields_follow_the_directory_and_not_their_place(shared):
    path = shared / "samples/marc/marc4j/unordered-directory-entries.mrc"
    [ours], _ = read_file(path)
    assert sorted(map(str, ours.fields)) == sorted(
        map(str, pymarc.Record(path.read_bytes()).fields)
    )
