import pytest

from tests.support.cataloguing import names, notes, one


def ends(letter):
    return tuple(place and place.name for place in (letter.origin, letter.destination))


@pytest.mark.parametrize(
    ("titled", "summary", "origin", "destination"),
    [
        ("La Coruña", "Coruña, La-Gondomar. Avisos.", "La Coruña", "Gondomar"),
        ("s.l.", "Coruña, La-Haya, La. Avisos.", "La Coruña", "La Haya"),
        ("s.l.", "Haag, Den-Havre, Le. Avisos.", "Den Haag", "Le Havre"),
        ("s.l.", "Aquila, L'-Grove, O. Avisos.", "L'Aquila", "O Grove"),
        ("", "Miranda de Ebro-Vitoria. Avisos.", "Miranda de Ebro", "Vitoria"),
        ("Alcalá", "Alcalá-Sta. María del Campo. Pide dinero.", "Alcalá", "Sta. María del Campo"),
        ("", "S. Lorenzo-Toro. Avisos.", "S. Lorenzo", "Toro"),
        ("Toro", "Toro-Madrid.-Avisos", "Toro", "Madrid"),
        ("Toro", "Toro-Frankfurt a. M. Pide dinero.", "Toro", "Frankfurt a. M."),
        ("Halle a. d. Saale", "Halle a. d. Saale-Toro. Avisos.", "Halle a. d. Saale", "Toro"),
        ("Toro", "Toro - Torre-Pacheco. Avisos.", "Toro", "Torre-Pacheco"),
        ("Toro", "Toro.-Madrid. Avisos", "Toro", "Madrid"),
        ("Toro", "Toro-Madrid; avisos", "Toro", "Madrid"),
        ("Toro, martes", "Toro-Madrid. Avisos.", "Toro", "Madrid"),
        ("Méjico", "México-Toro. Avisos.", "Méjico", "Toro"),
        ("Alcalá de Henares", "Alcalá-Toro", "Alcalá de Henares", "Toro"),
        ("Vélez-Málaga", "Vélez-Málaga-Toro. Avisos.", "Vélez-Málaga", "Toro"),
        ("Toro", "Toro-Aix-en-Provence. Avisos.", "Toro", "Aix-en-Provence"),
        ("", "Saint-Omer-Stratford-upon-Avon. Avisos.", "Saint-Omer", "Stratford-upon-Avon"),
        ("s.l.", "Villa-Real – Porto-Novo. Avisos.", "Villa-Real", "Porto-Novo"),
        ("Toro", "Toro-[Madrid]. Avisos.", "Toro", "Madrid"),
        ("Toro", "Toro-[s.l.]. Avisos.", "Toro", None),
        ("Toro", "Toro-s.l. Avisos.", "Toro", None),
        ("s.l.", "[S.l.]-Toro. Avisos.", None, "Toro"),
        ("s.l.", "S.l.-Toro. Avisos.", None, "Toro"),
        ("Bayona (Galicia)", "Bayona (Galicia)-Toro. Avisos.", "Bayona (Galicia)", "Toro"),
        ("Villa-Real", "Villa-Real. Avisos.", "Villa-Real", None),
        ("s.l.", "Relaciones hispano-inglesas; avisos.", None, None),
        ("s.l.", "Anglo-español tratado. Avisos.", None, None),
        ("s.l.", "Pleito Sarmiento-Acuña. Avisos.", None, None),
        ("Toro", "Tratado Londres-Madrid. Avisos.", "Toro", None),
        ("Toro", "Felipe III-Jacobo I. Tratos.", "Toro", None),
        ("Toro", "Cuentas de 1598-1599. Avisos.", "Toro", None),
        ("Toro", "Avisos. Toro-Madrid.", "Toro", None),
        ("Toro", "Toro-Madrid, pide dinero.", "Toro", "Madrid"),
        ("Toro", "Toro-Madrid, Juan Gil, su criado, pide dinero.", "Toro", "Madrid"),
        ("Toro", "Toro-Haya, La, avisos de la armada.", "Toro", "La Haya"),
        ("Toro", "Toro-Sta. Cruz, pide dinero.", "Toro", "Sta. Cruz"),
        ("Toro", "Toro-Madrid - Avisos de la corte.", "Toro", "Madrid"),
        ("Toro", "(Toro-Madrid) Avisos.", "Toro", "Madrid"),
        ("Toro", "Toro-¿Londres? Avisos.", "Toro", "Londres"),
        ("En la mar", "En la mar-Madrid. Avisos.", "En la mar", "Madrid"),
        ("Toro", "Pérez-Osorio, que llega hoy, pide dinero.", "Toro", None),
        ("", "Conde-Duque de Luna; su salud.", None, None),
    ],
)
def test_route(titled, summary, origin, destination):
    letter, warnings = one(f"245 01$a[Carta de A a B]. ({titled}, 1600)", f"520 $a{summary}")
    assert (ends(letter), warnings) == ((origin, destination), [])
    assert notes(letter, "summary") == [summary]


@pytest.mark.parametrize(
    ("titled", "summary", "expected", "warning"),
    [
        ("Toro", "Zamora-Madrid. Avisos.", ("Toro", None), "place-mismatch"),
        ("San Lorenzo", "Escorial, El-Toro. Avisos.", ("San Lorenzo", "Toro"), "place-mismatch"),
        ("s.l.", "Toro-Madrid. Avisos.", ("Toro", "Madrid"), "place-mismatch"),
        ("Toro", "Toro-Madrid Pide dinero.", ("Toro", None), "unclear-route"),
        ("", "Pérez-Osorio, que llega hoy, pide dinero.", (None, None), "unclear-route"),
        ("s.l.", "Torre-Pacheco-Toro. Avisos.", (None, None), "unclear-route"),
        ("Toro", "Toro-Madrid-Londres. Avisos.", ("Toro", None), "unclear-route"),
        ("Toro", "Toro - Madrid - Londres. Avisos.", ("Toro", None), "unclear-route"),
        ("Toro", "-Madrid. Avisos.", ("Toro", None), "unclear-route"),
        ("Toro", "Toro-Madrid o Lerma. Avisos.", ("Toro", None), "unclear-place"),
        ("Toro y Madrid", "Avisos.", (None, None), "unclear-place"),
    ],
)
def test_a_doubtful_route_is_reported(titled, summary, expected, warning):
    letter, warnings = one(f"245 01$a[Carta de A a B]. ({titled}, 1600)", f"520 $a{summary}")
    assert (ends(letter), warnings) == (expected, [warning])


@pytest.mark.parametrize(
    ("summary", "supplied"),
    [
        ("[Toro]-Madrid.", (True, False)),
        ("[Toro-Madrid].", (True, True)),
        ("Toro-[Madrid?].", (False, True)),
    ],
)
def test_brackets_count_part_by_part(summary, supplied):
    letter, _ = one(f"520 $a{summary} Avisos.")
    assert ends(letter) == ("Toro", "Madrid")
    assert (letter.origin.supplied, letter.destination.supplied) == supplied


@pytest.mark.parametrize(
    ("summary", "field", "expected"),
    [
        ("Paz-Osorio. Su pleito.", "700 21$aPaz-Osorio, Juan", (None, None)),
        ("Paz-Osorio. Su pleito.", "600 24$aPaz y Osorio, Juan", (None, None)),
        ("Toro-Madrid, pide dinero.", "752 $dToro", ("Toro", "Madrid")),
        ("Toro-Madrid$bPide dinero.", "752 $dMadrid", ("Toro", "Madrid")),
    ],
)
def test_the_headings_tell_a_surname_from_a_route(summary, field, expected):
    letter, warnings = one("245 01$a[Carta de A a B]. (s.l., 1600)", f"520 $a{summary}", field)
    assert (ends(letter), warnings) == (expected, [])


def test_a_heading_for_the_place_keeps_the_imprint_s_wording():
    letter, _ = one("264 \\0$aBale", "751 $aBasel$1(DE-588)4004617-5", "751 $aBern$4rcp")
    origin = letter.origin
    assert (origin.name, origin.written, origin.refs) == ("Basel", "Bale", ("(DE-588)4004617-5",))
    assert letter.destination.name == "Bern"


def test_added_places_are_mentioned():
    letter, _ = one("752 $aEspaña$dCoruña, La", "752 $aInglaterra")
    assert names(letter, "mentioned") == ["La Coruña", "España", "Inglaterra"]


@pytest.mark.parametrize(
    ("fields", "destination"),
    [
        (["520 $aPide dinero.", "520 $aToro-Madrid."], "Madrid"),
        (["520 $a-Madrid. Avisos.", "752 $dMadrid"], "Madrid"),
        (["520 $aToro-Torre-Pacheco. Avisos.", "752 $dTorre-Pacheco"], "Torre-Pacheco"),
        (["520 $aToro-Castilla y León. Avisos.", "752 $bCastilla y León"], "Castilla y León"),
    ],
)
def test_another_field_settles_the_route(fields, destination):
    letter, warnings = one("245 01$a[Carta de A a B]. (Toro, 1600)", *fields)
    assert (ends(letter), warnings) == (("Toro", destination), [])


@pytest.mark.parametrize(
    ("dateline", "origin", "earliest"),
    [
        ("Mar, 3-V-1603", "Mar", "1603-05-03"),
        ("Mayo, 3 de junio de 1603", "Mayo", "1603-06-03"),
        ("[Mar], V-1603", "Mar", "1603-05-01"),
        ("Mayo, 1603", None, "1603-05-01"),
    ],
)
def test_a_place_that_is_spelled_like_a_month(dateline, origin, earliest):
    letter, _ = one(f"245 01$a[Carta de A a B]. ({dateline})")
    assert (ends(letter)[0], letter.date.earliest) == (origin, earliest)
