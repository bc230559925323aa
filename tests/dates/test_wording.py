import pytest

from gondomar.dates import display, parse_date


@pytest.mark.parametrize(
    ("written", "spanish", "english"),
    [
        ("17-XII-[1597]", "17 de diciembre de 1597", "17 December 1597"),
        ("1-I-1622", "1 de enero de 1622", "1 January 1622"),
        ("V-1618?", "¿mayo de 1618?", "May 1618?"),
        ("ca. 1270", "c. 1270", "c. 1270"),
        ("[160-]", "década de 1600", "1600s"),
        ("16--", "siglo XVII", "17th century"),
        ("s. XI", "siglo XI", "11th century"),
        ("20--", "siglo XXI", "21st century"),
        ("s. XVI ex.", "finales del siglo XVI", "late 16th century"),
        ("ss. XVI-XVII", "siglos XVI–XVII", "16th–17th centuries"),
        ("1618/19", "1618–1619", "1618–1619"),
        ("V-VI-1618", "mayo–junio de 1618", "May–June 1618"),
        ("5-8 agosto 1998", "5–8 de agosto de 1998", "5–8 August 1998"),
        ("antes de 1600", "antes de 1600", "before 1600"),
        ("after 1 May 1618", "después del 1 de mayo de 1618", "after 1 May 1618"),
        (
            "28-XI/8-XII-1618",
            "8 de diciembre de 1618 (28 de noviembre de 1618, estilo antiguo)",
            "8 December 1618 (28 November 1618, Old Style)",
        ),
        ("4-V-s.a.", "4-V-s.a.", "4-V-s.a."),
    ],
)
def test_display(written, spanish, english):
    dating, _ = parse_date(written)
    assert (display(dating, "es"), display(dating, "en")) == (spanish, english)
