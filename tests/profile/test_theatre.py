import re

import pytest

from tests.support.cataloguing import (
    BOOK,
    built_in,
    catalogue,
    names,
    notes,
    one,
    read,
    record,
    source_lines,
)


@pytest.mark.parametrize(
    ("span", "expected"),
    [
        (
            (212, 216),
            {
                "company": ["Centro Dramático Nacional"],
                "play": ["El jardín de los cerezos"],
                "author": ["Chejov, Anton Pavlovich"],
            },
        ),
        (
            (224, 228),
            {"play": ["Equus"], "author": ["Shaffer, Peter"], "adapter": ["Balart, Vicente"]},
        ),
        ((230, 234), {"author": ["Hill, Susan"], "adapter": ["Mallatratt, Stephen"]}),
        ((204, 204), {"festival": ["Jornadas Homenaje a José Martín Recuerda (1999 : Salobreña)"]}),
        ((248, 251), {"play": []}),
        ((256, 258), {"venue": ["Teatro Romea (Murcia)"], "origin": ["Murcia"], "company": []}),
        ((272, 272), {"venue": [], "origin": ["España"]}),
        ((284, 288), {"illustrator": ["Mariscal, Javier"]}),
        ((338, 344), {"director": ["Oliva, César"], "producer": ["Soler Leal, Amparo"]}),
        (
            (351, 359),
            {
                "venue": [
                    "Teatro Romea (Murcia)",
                    "Teatro Guerra (Lorca)",
                    "Teatro Vico (Jumilla)",
                ],
                "tour": ["Lorca", "Jumilla"],
            },
        ),
        ((363, 365), {"sponsor": ["British Council London"]}),
        (
            (371, 375),
            {
                "contributor": ["Red de Teatros & Auditorios de la Región de Murcia"],
                "venue": ["Teatro Romea (Murcia)"],
            },
        ),
        ((379, 381), {"contributor": ["Neruda, Pablo"], "author": []}),
    ],
)
def test_the_paper_s_examples(shared, span, expected):
    (programme,) = read(
        *source_lines(shared, "theatre-programmes", span), profile="theatre"
    ).documents
    assert {role: names(programme, role) for role in expected} == expected
    assert not programme.manuscript


def test_a_tribute_is_indexed_by_its_plays_and_not_by_its_title(shared):
    (tribute,) = read(
        *source_lines(shared, "theatre-programmes", (322, 334)), profile="theatre"
    ).documents
    assert len(names(tribute, "play")) == 5
    assert "La llanura" in names(tribute, "play")
    assert names(tribute, "author") == ["Martín Recuerda, José"]


@pytest.mark.parametrize(
    ("fields", "bounds"),
    [
        (["033 $a19720429", "260 $c1972"], ("1972-04-29", "1972-04-29")),
        (["033 $a19810100", "260 $c1981"], ("1981-01-01", "1981-01-31")),
        (["033 $a19810000"], ("1981-01-01", "1981-12-31")),
        (["033 $a19700110", "260 $cD.L. 1969"], ("1970-01-10", "1970-01-10")),
        (["260 $c1984-1985"], ("1984-01-01", "1985-12-31")),
        (["260 $a[España : s.n.], D.L. 1967"], ("1967-01-01", "1967-12-31")),
    ],
)
def test_date_of_performance(fields, bounds):
    programme, warnings = one("245 00$aEquus", *fields, kind=BOOK, profile="theatre")
    assert ((programme.date.earliest, programme.date.latest), warnings) == (bounds, [])


@pytest.mark.parametrize(
    ("fields", "engagements"),
    [
        (
            ["110 20$aTalía", "518 $aSala Sol (Lorca), 5 de enero"],
            ["Talía › Teatro Sur (Toro)", "Talía › Sala Sol (Lorca)"],
        ),
        (
            ["710 21$aTalía", "710 21$aTeatro Libre"],
            ["Talía › Teatro Sur (Toro)", "Teatro Libre › Teatro Sur (Toro)"],
        ),
        (["710 21$aTalía", "710 21$aEco", "710 21$aSala Sol (Lorca)"], []),
    ],
)
def test_a_company_is_paired_with_its_theatres(fields, engagements):
    programme, _ = one(
        "245 00$aGira", "260 $aToro$bTeatro Sur", *fields, kind=BOOK, profile="theatre"
    )
    assert notes(programme, "played-at") == engagements


def test_programmes_are_known_by_box_and_number():
    programmes = [
        record("001 jpl", "245 00$aEquus", f"852 $aTeatro {at}", kind=BOOK)
        for at in ("10-1", "2-14", "2-3")
    ]
    linked = catalogue(*programmes, profile="theatre")
    assert linked.contents == {
        "teatro-2": ["teatro-2-3", "teatro-2-14"],
        "teatro-10": ["teatro-10-1"],
    }
    assert (linked.warnings, linked.volumes[0].composite) == ([], False)


def test_a_person_is_no_main_entry():
    assert one("100 10$aPaz, Luis", "245 10$aEquus", kind=BOOK, profile="theatre")[1] == [
        "theatre-main-entry"
    ]


@pytest.mark.parametrize(
    ("fields", "plays"),
    [
        (["111 2\\$aFestival de Otoño", "245 10$aYerma$cFederico García Lorca"], ["Yerma"]),
        (["111 2\\$aFestival de Otoño", "245 10$aOtoño 90"], []),
        (["111 2\\$aFestival de Otoño", "245 10$aOtoño 90$corganiza, Ana Gil"], []),
        (["110 20$aTalía", "245 10$aTemporada 1984-85"], []),
        (["110 20$aTalía", "245 10$aXII Muestra de teatro"], []),
    ],
)
def test_which_titles_are_plays(fields, plays):
    assert names(one(*fields, kind=BOOK, profile="theatre")[0], "play") == plays


def test_the_years_of_a_festival_stand_under_its_name():
    (index,) = [index for index in built_in("theatre").indexes if index.id == "festivals"]
    fields = ("111 2\\$aFestival del Sur (Toro)$n19°$d1988$cToro", "245 10$aPrograma")
    (heading,) = names(one(*fields, kind=BOOK, profile="theatre")[0], "festival")
    assert re.split(index.levels, heading)[:2] == ["Festival del Sur (Toro)", "19° : 1988 : Toro"]


@pytest.mark.parametrize(
    ("fields", "plays"),
    [
        (["505 0\\$aContiene: Yerma ; Sí, quiero."], ["Yerma", "Sí, quiero"]),
        (["505 0\\$aYerma, de Lorca ; Casandra (Talía)"], ["Yerma", "Casandra"]),
        (["505 0\\$aYerma / F. Lorca ; dirección, Ana Gil. Equus / Shaffer"], ["Yerma", "Equus"]),
        (["505 00$tYerma /$rLorca --$tEquus"], ["Yerma", "Equus"]),
        (["505 0\\$aTalía: Yerma -- Equus / Shaffer ; Talía", "710 21$aTalía"], ["Yerma", "Equus"]),
        (
            ["505 0\\$aLa llanura ; Yerma : poema", "700 11$aPaz$tLlanura"],
            ["Yerma : poema", "Llanura"],
        ),
    ],
)
def test_the_plays_that_a_contents_note_lists(fields, plays):
    programme, _ = one("245 00$aOtoño", *fields, kind=BOOK, profile="theatre")
    assert (names(programme, "play"), len(notes(programme, "contents"))) == (plays, 1)


@pytest.mark.parametrize(
    ("statement", "heading", "is_author"),
    [
        ("Calderón", "Calderón de la Barca, Pedro", True),
        ("de F. G. Lorca", "García Lorca, Federico", True),
        ("Luis García Paz", "García Lorca, Federico", False),
    ],
)
def test_an_author_named_by_a_surname(statement, heading, is_author):
    fields = (f"245 00$aObra$c{statement}", f"700 21$a{heading}")
    assert names(one(*fields, kind=BOOK, profile="theatre")[0], "author") == [heading] * is_author


def test_a_tour_without_semicolons():
    tour = "518 $aSala Sol (Lorca), 5 de mayo. Teatro Sur (Toro), 7 de mayo, Sala Eco (Vigo)"
    programme, _ = one("245 00$aEquus", tour, kind=BOOK, profile="theatre")
    assert names(programme, "venue") == ["Sala Sol (Lorca)", "Teatro Sur (Toro)", "Sala Eco (Vigo)"]


@pytest.mark.parametrize(
    ("contents", "plays"),
    [
        ("Contiene: Biografía ; Equus ; Notas del director", ["Equus"]),
        ("Biografía de Lorca ; Ficha técnica y artística ; Reparto ; Críticas", ["Yerma"]),
        (
            "Nota de suicidio ; Biografía de un payaso",
            ["Nota de suicidio", "Biografía de un payaso"],
        ),
    ],
)
def test_the_sections_of_a_programme_are_no_plays(contents, plays):
    programme, _ = one("245 00$aYerma", f"505 0\\$a{contents}", kind=BOOK, profile="theatre")
    assert names(programme, "play") == plays
