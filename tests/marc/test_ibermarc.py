import pytest

from gondomar.marc.ibermarc import to_marc21
from tests.marc.formats.forms import read, read_file, shown


def moved(folder, *lines, leader="00000nam a2200000 i 4500"):
    [record], _ = read(folder, "\n".join([f"=LDR  {leader}", *(f"={line}" for line in lines)]))
    before = record.as_dict()
    result, changes = to_marc21(record)
    assert record.as_dict() == before
    assert to_marc21(result)[1] == []
    return [line.replace("\\", "#") for line in shown(result)], changes


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("019  ##$aM-12.345/69", "017  ##$aM 12345-1969"),
        ("019  ##$aD.L. AB. 345-05", "017  ##$aAB 345-2005"),
        ("019  ##$aen trámite", "017  ##$aen trámite"),
        ("019  ##$a63111280", None),
        ("440  #0$aPruebas$n2$pMar$v6", "490  0#$aPruebas. 2, Mar ;$v6"),
        ("490  ##$aPruebas", "490  0#$aPruebas"),
        ("100  20$aPrueba y Ensayo, Ana", "100  1#$aPrueba y Ensayo, Ana"),
        ("700  31$aToro, Ana,$cCondesa de", "700  1#$aToro, Ana,$cCondesa de"),
        ("600  34$aPrueba (Familia)", None),
        ("650  #8$aCine", "650  #4$aCine"),
        ("710  21$aSala", "710  2#$aSala"),
        ("700  12$aPrueba, Ana$tObra", None),
        ("245  13$aEl mar$cAna Prueba", "245  03$aEl mar /$cAna Prueba."),
        ("245  00$aMar$hVídeo$b= Sea$c/ Ana", "245  00$aMar$h[Vídeo] =$bSea /$cAna."),
        ("245  00$aMar$nII$p¿Olas?", "245  00$aMar.$nII,$p¿Olas?."),
        ("250  ##$a3ª ed", "250  ##$a3ª ed."),
        ("260  0#$aToro$aVigo$bSala$c1984", "260  ##$aToro ;$aVigo :$bSala,$c1984."),
        ("260  ##$aToro :$bSala,$c[2005]", None),
        ("300  ##$a1 v.$bil.$c29 cm$e1 mapa", "300  ##$a1 v. :$bil. ;$c29 cm +$e1 mapa."),
        ("300  ##$a1 DVD (90 min.)", None),
        ("500  ##$aNota$5ES", "500  ##$aNota.$5ES"),
        ("520  3#$a¿Quién?", None),
        ("530  ##$aEn http://example.org/a", None),
        ("008  160413s2016####esp", "008  160413s2016####sp#"),
    ],
)
def test_fields(tmp_path, before, after):
    lines, changes = moved(tmp_path, before)
    assert (lines, bool(changes)) == ([after or before], after is not None)


def test_a_whole_record_lists_each_change(tmp_path):
    fields = ["018  ##$aX", "019  ##$aM-1/69", "300  ##$a1 DVD (9 min.)", "440  #0$aPruebas"]
    lines, changes = moved(tmp_path, *fields, leader="00000nam a2200000 b 4500")
    assert [line[:3] for line in lines] == ["017", "018", "300", "490"]
    assert list(map(str, changes)) == [
        "ISBD form: LDR/18 b -> i",
        "legal deposit: 019 ## $aM-1/69 -> 017 ## $aM 1-1969",
        "punctuation: 300 ## $a1 DVD (9 min.) -> 300 ## $a1 DVD (9 min.).",
        "series: 440 #0 $aPruebas -> 490 0# $aPruebas",
    ]


def test_an_authority_record_keeps_its_own_tags(tmp_path):
    fields = ["100  2#$aPrueba y Ensayo", "550  ##$aCorso"]
    lines, _ = moved(tmp_path, *fields, leader="00000nz  a2200000n  4500")
    assert lines == ["100  1#$aPrueba y Ensayo", "550  ##$aCorso"]


def test_a_second_pass_changes_no_real_record(shared):
    files = sorted((shared / "samples/marc/marc4j").glob("[dp]*.mrc"))
    found = [record for path in files for record in read_file(path)[0] if record]
    assert len(found) > 700
    assert [change for r in found for change in to_marc21(to_marc21(r)[0])[1]] == []
