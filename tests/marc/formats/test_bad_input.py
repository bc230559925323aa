import gzip

import pytest

from gondomar.marc.formats import batches
from tests.marc.formats import forms
from tests.marc.formats.forms import letter, plain, read

THREE = [letter(1), letter(2), letter(3)]
XML = forms.text_form("xml", THREE)


@pytest.mark.parametrize(
    ("name", "data", "severity", "cause"),
    [
        ("a.mrc", b"", "error", "it is empty"),
        ("a.mrc", gzip.compress(b"\n"), "error", "it is empty"),
        ("a.mrc", b"%PDF-1.7\n", "error", "a PDF"),
        ("a.xlsx", b"PK\x03\x04....xl/workbook.xml", "error", "an Excel workbook"),
        ("a.zip", b"PK\x03\x04....a.mrc", "error", "must be unpacked"),
        ("a.csv", b"id;title\n001;Carta\n245;Otra\n", "error", "text with no MARC record"),
        ("a.bin", bytes(range(256)), "error", "not text"),
        ("a.xml", b"<list><record><title>x</title></record></list>", "error", "XML with no MARC"),
        ("a.xml", b'<?xml version="1.0"?>\n<TEI><text/></TEI>', "error", "a TEI document"),
        ("a.xml", b"<?a?>" * 10_000, "error", "XML with no MARC"),
        ("a.json", b'{"title": "x"}', "error", "JSON with no MARC"),
        ("a.json", b"[" * 100_000, "error", "JSON with no MARC"),
        ("README.md", b"# Exports\n" + b"Prose.\n" * 9 + b"245 10 $aA\n", "warning", "no MARC"),
    ],
)
def test_files_that_are_not_marc(tmp_path, name, data, severity, cause):
    found, [problem] = read(tmp_path, data, name=name)
    assert (found, problem.code, problem.severity, problem.file) == ([], "not-marc", severity, name)
    assert cause in problem.message


def test_a_missing_file_is_named_without_its_path(tmp_path):
    [problem] = batches(tmp_path / "gone", "marc/gone", None)
    assert (problem.code, problem.file) == ("damaged-file", "marc/gone")
    assert str(tmp_path) not in problem.message


@pytest.mark.parametrize(
    ("form", "old", "new", "line", "cause"),
    [
        ("xml", "Corso", "Corso & presas", 2, "not well-formed"),
        ("xml", "</record>", "", 2, "cut short"),
        ("xml", "<record>", "<recor>", 2, "not well-formed"),
        ("xml", ' tag="650"', "", 2, "no tag"),
        ("xml", "Corso", "&secret;", 2, "the entity &secret;"),
        ("xml", "Corso", "<i>" * 300 + "</i>" * 300, 2, "256 levels"),
        ("json", '"Corso"', "Corso", 2, "not valid JSON"),
        ("json", '"Corso"', "[]", 2, "is not text"),
        ("mrk", "=520", "520", 15, "does not open with =TAG"),
        ("aleph", "000000002 520", "000000007 520", 14, "does not belong"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_the_error_names_file_place_and_cause(tmp_path, form, old, new, line, cause):
    text = forms.text_form(form, THREE, lambda n, text: text.replace(old, new) if n == 1 else text)
    found, [error] = read(tmp_path, text)
    assert plain(found) == plain([THREE[0], None, THREE[2]])
    assert (error.severity, error.file, error.line, error.record) == ("error", "export", line, "c2")
    assert error.message.startswith("Record 2, ")
    assert cause in error.message


def test_iso2709_errors_give_the_byte(tmp_path):
    first, second, _ = map(forms.iso2709, THREE)
    _, [error] = read(tmp_path, first + second[:-20])
    assert f"Record 2, at byte {len(first)}" in error.message


@pytest.mark.parametrize(
    ("doctype", "title"),
    [
        ('<!ENTITY e "Acu&#241;a">', "Acuña"),
        ('<!ENTITY e SYSTEM "{secret}">', None),
        ('<!ENTITY % p SYSTEM "{secret}"> %p;', None),
        ('<!ENTITY a "ha"><!ENTITY b "&a;&a;&a;"><!ENTITY e "&b;&b;&b;">', None),
    ],
)
def test_only_plain_entities_are_expanded(tmp_path, doctype, title):
    secret = tmp_path / "secret"
    secret.write_text('<!ENTITY e "hidden">')
    body = forms.text_form("xml", [letter(1, "TITLE"), letter(2)]).replace("TITLE", "&e;")
    found, _ = read(tmp_path, f"<!DOCTYPE c [{doctype.format(secret=secret.as_uri())}]>{body}")
    assert plain(found) == plain([title and letter(1, title), letter(2)])


@pytest.mark.parametrize(
    ("make", "whole", "code"),
    [
        (lambda: XML.removesuffix("</collection>"), 3, "damaged-file"),
        (lambda: gzip.compress(XML.encode())[:-6], 3, "damaged-file"),
        (lambda: b"\x1f\x8b\x08garbage", 0, "damaged-file"),
        (lambda: gzip.compress(XML.encode() + b" " * 40_000_000), 0, "marc-limit"),
        (lambda: XML.replace("c3", "c" * 18_000_000), 2, "marc-limit"),
        (lambda: forms.text_form("mrk", THREE) + "\n" * 300_000, 2, "marc-limit"),
    ],
)
def test_a_fault_of_the_file_keeps_the_records_before_it(tmp_path, make, whole, code):
    found, [error] = read(tmp_path, make())
    assert (plain(found), error.code, error.severity) == (plain(THREE[:whole]), code, "error")


@pytest.mark.parametrize(
    ("line", "kept"),
    [
        ("=500  \\\\Sin código", "500  \\\\$aSin código"),
        ("=500  á1$aNota", "500  \\1$aNota"),
        ("=500  \\\\$ñame", "500  \\\\$añame"),
        ("=500  \\\\$aUna nota\npartida", "500  \\\\$aUna nota partida"),
    ],
)
def test_irregular_fields_are_kept_and_reported(tmp_path, line, kept):
    [record], [warning] = read(tmp_path, f"=245  00$aCarta\n{line}\n")
    assert (forms.shown(record)[-1], warning.code) == (kept, "irregular-field")


def test_unimarc_is_refused_by_name(tmp_path):
    text = "=001  u1\n=101  0\\$apor\n=200  1\\$aCartas$fAna Prova\n\n" + forms.mrk(letter(1))
    found, [error] = read(tmp_path, text)
    assert plain(found) == plain([None, letter(1)])
    assert (error.code, "UNIMARC" in error.message) == ("unimarc", True)
