import pytest

from gondomar.marc.formats import marc8
from tests.marc.formats.forms import read


def title(folder, data, encoding=None, before=b""):
    found, diagnostics = read(folder, before + b"=245  00$a" + data + b"\n", encoding)
    return found[-1] and found[-1].title, [d.code for d in diagnostics]


@pytest.mark.parametrize(
    ("data", "text", "codes"),
    [
        (b"Acu\xf1a", "Acuña", []),
        (b"Acu\xe4na", "Acuña", []),
        (b"P\xe9rez", "Pérez", []),
        (b"P\xe2erez", "Pérez", []),
        (b"Jo\xe3o", "João", []),
        (b"Dvo\xe9r\xe2ak", "Dvořák", []),
        (b"\xa1\xe2od\xe2z", "Łódź", []),
        (b"\x93Toro\x94 \x97 5 \x80", "“Toro” — 5 €", []),
        (b"\x1b(NmIR\x1b(B y paz", "Мир y paz", []),
        (b"Acu{tilde}na {dollar}5 {ntilde} {text}", "Acuña $5 ñ {text}", []),
        ("Éste {acute}el".encode(), "Éste él", []),
        ("Coruña y Acu".encode() + b"\xf1a", "Coruña y Acuña", ["invalid-encoding"]),
        ("AcuÃ±a".encode(), "AcuÃ±a", ["double-encoding"]),
        ("«IRMÃ» y SÃO".encode(), "«IRMÃ» y SÃO", []),
        (b"Car\x07ta", "Carta", ["control-character"]),
        ("\x98La \x9cCarta".encode(), "La Carta", ["non-filing-marks"]),
        ("Письмо графу".encode("cp1251"), None, ["ambiguous-encoding"]),
        ("Acuña y María".encode("cp850"), "Acu¤a y Mar¡a", ["ambiguous-encoding"]),
    ],
)
def test_the_bytes_decide(tmp_path, data, text, codes):
    assert title(tmp_path, data) == (text, codes)


@pytest.mark.parametrize(
    ("data", "encoding", "text"),
    [
        ("Письмо графу".encode("cp1251"), "windows-1251", "Письмо графу"),
        (b"Acu\xf1a", "MARC-8", "Acuą"),
        (b"Acu\xe4na \x97", "latin-1", "Acuäna —"),
        ("Acuña".encode(), "latin-1", "Acuña"),
    ],
)
def test_a_named_encoding_decides_all_that_is_not_utf8(tmp_path, data, encoding, text):
    assert title(tmp_path, data, encoding) == (text, [])


def test_doubt_names_the_option(tmp_path):
    _, [warning] = read(tmp_path, b"=245  00$aF\xfchrer \xe5o\xe5e\n")
    assert "--encoding" in warning.remedy


@pytest.mark.parametrize(
    ("before", "data", "text"),
    [
        (b"=066  \\\\$aISO 8859-1$bISO 8859-1\n", b"M\xe4nner \xbd", "Männer ½"),
        (b"=066  \\\\$aISO 8859-2\n", b"\xa3\xf3d\xbc", "Łódź"),
        (b"=245  00$aJos\xe2e Garc\xe2ia P\xe2erez\n\n", b"Bene\xe9s", "Beneš"),
    ],
)
def test_field_066_and_the_neighbours_settle_doubt(tmp_path, before, data, text):
    assert title(tmp_path, data, before=before) == (text, [])


@pytest.mark.parametrize(
    ("data", "text"),
    [
        (b"H\x1bb2\x1bsO", "H₂O"),
        (b"\x1b$1!0!\x1b(B.", "一."),
        (b"\xebi\xeca", "i\u0361a"),
        (b"a&#x2014;b", "a—b"),
        (b"&#xD800;", "\ufffd"),
        (b"Acu\xe4na\x1fa\xa5", "Acun\u0303a\x1faÆ"),
        (b"a\xe2", "a\u0301"),
        (b"a\xffb\x1b", "a\ufffdb\ufffd"),
        (b"\x1b(NmIR\x1e10\x1faPaz", "Мир\x1e10\x1faPaz"),
    ],
)
def test_marc8(data, text):
    assert marc8.decode(data) == text
