import pytest

from tests.support.cataloguing import (
    BOOK,
    COLLECTION,
    catalogue,
    link,
    read,
    read_files,
    record,
    source_lines,
)

UNDER = "530 $aEncuadernado con otras obras bajo el título: "


def book(number, title, *fields, kind=BOOK):
    return record(f"001 {number}", f"245 00$a{title}", *fields, kind=kind)


def source(number, title, *fields):
    return book(number, f"{title}...[y otras obras]", *fields, kind=COLLECTION)


def test_the_guidelines_own_examples(shared):
    spans = [(114, 130), (134, 141), (147, 157), (163, 169), (185, 193)]
    linked = link(read(*source_lines(shared, "bound-volumes", *spans)))
    contents = {
        v.title.split("...")[0]: [(p.title, bool(p.id)) for p in v.parts] for v in linked.volumes
    }
    assert contents.pop("La venganza de la Petra") == [
        ("Venganza de la Petra", False),
        ("Eloisa está debajo de un almendro", True),
        ("Ninette y un señor de Murcia", False),
        ("Enseñar a un sinvergüenza", False),
    ]
    assert [recorded for _, recorded in contents.pop("Mala hierba")] == [True, False, False, False]
    assert len(contents) == 2
    assert [len(work.hosts) for work in linked.documents if "mujer" in work.title] == [2]
    assert all(volume.composite for volume in linked.volumes)
    assert linked.warnings == ["missing-host"] * 2 + ["missing-part"] * 6


@pytest.mark.parametrize(
    ("fields", "warnings"),
    [
        (["787 0\\$tDama duende...[y otras obras]"], []),
        (["787 0\\$tLa dama duende … [y otras obras]."], []),
        (["787 0\\$tDama duende"], []),
        (["787 0\\$tDama duende, La...[y otras obras]"], []),
        (["787 0\\$tDama duende... (y otras obras)"], []),
        (["787 0\\$tDama duende... y otras obras"], []),
        (["787 0\\$wv"], []),
        ([UNDER + "La dama duende...[y otras obras]"], []),
        (["730 0\\$a[Comedias]"], []),
        ([], ["one-way-link"]),
    ],
)
def test_option_1_ways_of_citing_the_volume(fields, warnings):
    linked = catalogue(
        source(
            "v", "La dama duende", "130 0\\$a[Comedias]", "787 0\\$tDama duende", "787 0\\$tAlcalde"
        ),
        book("a", "El alcalde :$bcomedia", *fields),
        book("b", "La dama duende", "787 0\\$tDama duende...[y otras obras]"),
    )
    assert (linked.contents, linked.warnings) == ({"v": ["b", "a"]}, warnings)


def test_a_part_that_its_volume_does_not_list():
    linked = catalogue(
        source("v", "Uno", "787 0\\$tUno"),
        *[book(title, title, "787 0\\$tUno...[y otras obras]") for title in ("Uno", "Dos")],
    )
    assert linked.contents == {"v": ["uno", "dos"]}
    assert [(d.code, d.record) for d in linked.diagnostics] == [("one-way-link", "Dos")]


def test_a_work_in_two_volumes_and_another_edition_of_it_loose():
    linked = catalogue(
        source("v", "Uno", "787 0\\$tTres"),
        source("w", "Dos", "787 0\\$tTres"),
        book("a", "Tres", UNDER + "Uno...[y otras obras] y Dos...[y otras obras]"),
        book("b", "Tres"),
    )
    assert (linked.contents, linked.warnings) == ({"v": ["a"], "w": ["a"]}, [])
    assert [document.id for document in linked.documents] == ["a", "b"]


def test_two_volumes_with_one_title_are_told_apart_by_their_lists():
    linked = catalogue(
        source("v", "Uno", "787 0\\$tDos"),
        source("w", "Uno", "787 0\\$tTres"),
        *[book(title, title, "787 0\\$tUno...[y otras obras]") for title in ("Dos", "Tres")],
    )
    assert (linked.contents, linked.warnings) == ({"v": ["dos"], "w": ["tres"]}, [])


def test_option_2_parts_share_a_copy():
    linked = catalogue(
        book("a", "Del cólera", "852 $aBUC$jM 7", "852 $aBUC$jM 616$zEncuadernado con otras obras"),
        book("b", "De la virilidad", "852 $aBUC$jM 616"),
        book("c", "Otra biblioteca", "852 $aBNE$jM 616"),
    )
    assert (linked.contents, linked.warnings) == ({"m-616": ["a", "b"]}, [])
    assert (linked.volumes[0].composite, linked.volumes[0].described) == (True, False)


@pytest.mark.parametrize(
    ("fields", "parts"),
    [
        (
            ["580 $aEncuadernado con: Dos / Ana Paz ; Tres / Luis Gil"],
            ["Uno", "Dos / Ana Paz", "Tres / Luis Gil"],
        ),
        (
            ["580 $aEncuadernado con: Dos / Paz. - Toro : Sur, 1950 ; Tres / Gil ; nota de Ruiz"],
            ["Uno", "Dos / Paz. - Toro : Sur, 1950", "Tres / Gil ; nota de Ruiz"],
        ),
        (
            ["580 $aEncuadernado con : La hoja, Zalacaín, el aventurero."],
            ["Uno", "La hoja", "Zalacaín, el aventurero"],
        ),
        (
            ["580 $aEncuadernado con: Paradox, Rey", "700 12$aBaroja, Pío$tParadox, Rey"],
            ["Uno", "Paradox, Rey"],
        ),
        (
            ["580 $aEncuadernado con: Dos / Paz", "700 12$aPaz$tDos", "700 12$aGil$tTres"],
            ["Uno", "Dos / Paz", "Tres"],
        ),
    ],
)
def test_option_3_one_record(fields, parts):
    linked = catalogue(source("v", "Uno", *fields), book("x", "Dos"))
    assert (linked.contents, linked.warnings) == ({"v": parts}, [])


def test_option_3_with_a_work_that_is_also_loose():
    linked = catalogue(
        source("v", "Uno", "580 $aEncuadernado con: Dos / Paz ; Tres / Gil"),
        book(
            "a",
            "Dos",
            "530 $aTambién disponible encuadernado bajo el título: Uno...[y otras obras]",
        ),
    )
    assert (linked.contents, linked.warnings) == ({"v": ["Uno", "a", "Tres / Gil"]}, [])


def test_works_that_say_they_are_bound_with_one_another():
    linked = catalogue(
        book("a", "Uno", "787 08$iBound with:$wb"),
        book("b", "Dos", "787 08$iBound with:$tUno", "787 08$iBound with:$wc"),
        book("c", "Tres", "787 08$iReview of:$wd"),
        book("d", "Cuatro", "787 08$iReviewed in:$wc"),
    )
    assert list(linked.contents.values()) == [["a", "b", "c"]]
    assert (linked.volumes[0].composite, linked.warnings) == (True, ["one-way-link"])


def test_early_books_are_ordered_by_their_shelfmarks():
    linked = catalogue(*[book(n, f"Obra {n}", f"852 $jBH DER 12567({n})") for n in (10, 2, 1)])
    assert linked.contents == {"bh-der-12567": [f"bh-der-12567-{n}" for n in (1, 2, 10)]}
    assert (linked.volumes[0].composite, linked.warnings) == (True, [])


def test_a_year_in_a_call_number_is_no_position():
    assert catalogue(book("a", "Anuario", "852 $jZ 12(1987)")).volumes == []


@pytest.mark.parametrize(
    ("files", "parts", "warnings"),
    [
        (
            ["99126768656906421.xml", "constituents.xml"],
            [["996310183506421", "996310063506421"]],
            [],
        ),
        (["host.xml"], [["", "", ""]], ["missing-part"] * 3),
        (["bad-constituent.xml"], [["9962646063506421"]], ["missing-host"]),
        (["9939339473506421.mrx", "9934788983506421.mrx"], [], ["one-way-link"]),
    ],
)
def test_princeton(shared, files, parts, warnings):
    linked = link(read_files([shared / "samples/marc/princeton-bound-with" / f for f in files]))
    assert [[part.id for part in volume.parts] for volume in linked.volumes] == parts
    assert linked.warnings == warnings


@pytest.mark.parametrize("title", ["El alcalde, o, La vara", "Alcalde, El", "El alcalde = Mayor"])
def test_forms_of_a_part_s_title(title):
    linked = catalogue(source("v", "Uno", "787 0\\$tAlcalde"), book("a", title, "787 0\\$wv"))
    assert (linked.contents, linked.warnings) == ({"v": ["a"]}, [])


@pytest.mark.parametrize(
    ("own", "entry", "parts", "warnings"),
    [
        ("580 $aEncuadernado con: Dos / Paz", "Comedias", ["Uno", "a"], []),
        ("580 $aEncuadernado con: Tres", "[Comedias]", ["Uno", "Tres", "a"], ["one-way-link"]),
        ("580 $aEncuadernado con: Tres", "Comedias", ["Uno", "Tres"], []),
    ],
)
def test_a_part_that_gives_only_the_uniform_title(own, entry, parts, warnings):
    volume = source("v", "Uno", "130 0\\$a[Comedias]", own)
    linked = catalogue(volume, book("a", "Dos", f"730 0\\$a{entry}"))
    assert (linked.contents, linked.warnings) == ({"v": parts}, warnings)


def test_the_work_that_names_the_volume_comes_first():
    parts = [book(title, title, "787 0\\$wv") for title in ("Uno", "Dos")]
    linked = catalogue(source("v", "Uno", "787 0\\$tDos", "787 0\\$tUno"), *parts)
    assert linked.contents == {"v": ["uno", "dos"]}


@pytest.mark.parametrize(
    ("notes", "order"),
    [
        ({}, "a b c"),
        ({"c": "Dos ; El uno"}, "c b a"),
        ({"a": "Tres", "b": "Tres"}, "c a b"),
        ({"b": "Tres ; Uno", "c": "Dos", "a": "Dos"}, "b c a"),
        ({"c": "Uno ; Dos", "a": "Tres ; Dos", "b": "Tres ; Uno"}, "c a b"),
    ],
)
def test_notes_give_the_order_of_works_that_share_a_shelfmark(notes, order):
    works = [
        book(n, title, "852 $jM 616", f"501 $aEncuadernado con: {notes.get(n, 'otras obras')}")
        for n, title in zip("abc", ("El uno", "Dos", "Tres"), strict=True)
    ]
    assert catalogue(*works).contents == {"m-616": order.split()}


@pytest.mark.parametrize(
    ("copies", "sizes"),
    [
        (["$aBUC$jM 6", "$jM 6"], [2]),
        (["$aBH DER 5(1)", "$aBH DER 5(2)"], [2]),
        (["$aES-M0001", "$aES-M0001"], []),
        (["$aBUC$jR 12(1)", "$jR 12(2)"], [2]),
        (["$aBUC$jR 12(1)", "$aBUC$jR 12(2)", "$aBNE$jR 12(3)"], [1, 2]),
    ],
)
def test_a_shelfmark_belongs_to_its_library(copies, sizes):
    linked = catalogue(*[book(n, f"Obra {n}", f"852 {at}") for n, at in enumerate(copies)])
    assert sorted(map(len, linked.contents.values())) == sizes
