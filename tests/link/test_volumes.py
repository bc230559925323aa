import itertools

import pytest

from tests.support.cataloguing import CODEX, catalogue, link, notes, read, record


def codex(number, shelfmark, *fields):
    source = ("245 01$a[Correspondencia]", "505 0\\$aManuscrito con partes componentes.")
    return record(
        f"001 {number}", *source, f"852 $cReal Biblioteca$j{shelfmark}", *fields, kind=CODEX
    )


def letter(number, host, *fields):
    return record(f"001 {number}", "245 01$a[Carta de A a B]", f"773 0\\{host}", *fields)


@pytest.mark.parametrize(
    ("host", "volume", "warnings"),
    [
        ("$aEn: II/1.—$gdoc. 3", "ii-1", []),
        ("$aEn: ii / 1$gdoc. 3", "ii-1", []),
        ("$aEn: RB II/1$gdoc. 3", "ii-1", []),
        ("$aEn: Real Biblioteca, Mss. II/001$gdoc. 3", "ii-1", []),
        ("$aEn: II1 (RB)$wv1$gdoc. 3", "ii-1", []),
        ("$aEn: II/1-2$gdoc. 3", "ii-1-2", ["missing-host"]),
        ("$aEn: BNE II/1$gdoc. 3", "bne-ii-1", ["missing-host"]),
        ("$aEn: II/1 bis$gdoc. 3", "ii-1-bis", ["missing-host"]),
        ("$aEn: R II/1$gdoc. 3", "r-ii-1", ["missing-host"]),
        ("$wv2$gdoc. 3", "ii-2", []),
        ("$w(PR)v2$gdoc. 3", "ii-2", []),
        ("$w(OCoLC)77$gdoc. 3", "ii-2", []),
        ("$aEn: II/1$wv1$gdoc. 3", "ii-1", []),
        ("$aEn: II/1$wgone$gdoc. 3", "ii-1", ["stale-link"]),
        ("$aEn: II/1$wv2$gdoc. 3", "ii-1", ["stale-link"]),
        ("$aEn: II/9$wv2$gdoc. 3", "ii-9", ["missing-host", "stale-link"]),
        ("$aEn: II/9$tCorrespondencia$gdoc. 3", "ii-9", ["missing-host"]),
        ("$tPapeles varios$gdoc. 3", "papeles-varios", ["missing-host"]),
        ("$tCorrespondencia", "correspondencia", ["ambiguous-host", "missing-host"]),
    ],
)
def test_a_letter_finds_its_volume(host, volume, warnings):
    linked = catalogue(
        codex("v1", "II/1"), codex("v2", "II/2", "035 $a(OCoLC)ocn077"), letter("c", host)
    )
    assert ([h.id for h in linked.record("c").hosts], linked.warnings) == ([volume], warnings)
    assert linked.contents[volume] == [linked.record("c").id]


def test_shelf_order_and_identifiers_do_not_depend_on_the_files():
    records = [
        codex("v", "II/1000"),
        letter("a", "$aEn: II/1000$gdoc. 12 bis") + letter("b", "$aEn: II/1000$gdoc. 100"),
        letter("c", "$aEn: II/1000$gff. 10-11") + letter("d", "$aEn: II/1000$gf. 9"),
        letter("e", "$aEn: II/999$gdoc. 1") + letter("f", "$aEn: II/1000$gdoc. 12"),
    ]
    for order in itertools.permutations(records):
        assert [d.id for d in catalogue(*order).documents] == [
            *("ii-999-1", "ii-1000-12", "ii-1000-12-bis", "ii-1000-100", "d", "c")
        ]


def test_a_volume_without_a_record_is_made_once():
    linked = catalogue(letter("a", "$w7$gdoc. 1"), letter("b", "$aEn: II/5$w7$gdoc. 2"))
    assert linked.contents == {"ii-5": ["ii-5-1", "ii-5-2"]}
    assert (linked.volumes[0].described, linked.warnings) == (False, ["missing-host"])


def test_a_source_record_is_a_volume_even_with_no_letters():
    linked = catalogue(codex("v", "II/1"))
    assert (linked.contents, linked.documents, linked.warnings) == ({"ii-1": []}, [], [])


def test_a_cited_record_is_a_volume_without_saying_so():
    plain = record("245 00$aPapeles", "852 $jII/1", kind=CODEX)
    linked = catalogue(plain, letter("a", "$aEn: II/1$gdoc. 1", "852 $jII/1"))
    assert (linked.contents, linked.warnings) == ({"ii-1": ["ii-1-1"]}, [])


def test_letters_inherit_from_their_volume():
    volume = codex("v", "II/1$8Sala 1", "588 $aInventado.", "540 $aProhibida la reproducción.")
    item = catalogue(volume, letter("a", "$aEn: II/1$gdoc. 1")).record("a")
    assert (item.holding.shelfmark, item.holding.repository) == ("II/1", "Real Biblioteca")
    assert (item.invented, item.withheld, item.holding.former) == (True, True, ())


@pytest.mark.parametrize(
    ("records", "ids", "warnings"),
    [
        (
            [letter("b", "$wv$gdoc. 1"), letter("a", "$wv$gdoc. 1")],
            {"a": "ii-1-1", "b": "ii-1-1-b"},
            ["duplicate-id"],
        ),
        ([letter("II-1", "$wv$gf. 1")], {"v": "ii-1", "II-1": "ii-1-ii-1"}, ["duplicate-id"]),
        ([codex("w", "II/1")], {"v": "ii-1", "w": "ii-1-w"}, ["duplicate-id"]),
        ([letter("../A B", "$wv$gf. 1")], {"../A B": "a-b"}, []),
    ],
)
def test_identifiers_are_unique(records, ids, warnings):
    linked = catalogue(codex("v", "II/1"), *records)
    assert ({number: linked.record(number).id for number in ids}, linked.warnings) == (
        ids,
        warnings,
    )


def test_a_record_given_three_times_is_kept_three_times():
    linked = catalogue(record("001 1", "245 00$aCuentas") * 3)
    assert len({document.id for document in linked.documents}) == 3
    assert linked.warnings == ["duplicate-id", "duplicate-id", "duplicate-record-number"]


def test_a_digest_is_the_same_in_any_format():
    forms = (record("245 01$a[Cuentas]", kind=CODEX), "T245: <01>$a[Cuentas]\n")
    assert len({link(read(form)).documents[0].id for form in forms}) == 1


def test_774_lists_parts_with_and_without_records():
    volume = codex("v", "II/1", "774 $wa$gdoc. 1", "774 $wb$gdoc. 2", "774 $tPerdida$gdoc. 3")
    silent = record("001 b", "245 01$a[Carta de A a B]")
    linked = catalogue(volume, letter("a", "$wv"), silent, letter("d", "$wv$gdoc. 4"))
    assert linked.contents == {"ii-1": ["ii-1-1", "ii-1-2", "Perdida", "ii-1-4"]}
    assert linked.warnings == ["missing-part", "one-way-link", "one-way-link"]


def test_a_number_after_a_hyphen_is_the_item_s():
    linked = catalogue(codex("v", "II/1"), letter("a", "$aEn: II/1-54"))
    assert linked.contents == {"ii-1": ["ii-1-54"]}


def test_a_letter_with_an_enclosure_is_still_a_letter():
    enclosure = record("001 e", "245 01$a[Memoria]", "773 0\\$wa")
    linked = catalogue(codex("v", "II/1"), letter("a", "$wv$gdoc. 1"), enclosure)
    assert linked.contents == {"ii-1": ["ii-1-1", "e"]}
    assert notes(linked.record("a"), "contents") == ["Memoria"]
    assert notes(linked.record("e"), "related") == ["Carta de A a B"]


@pytest.mark.parametrize(
    ("records", "contents"),
    [
        # The siglum is in the volume's own shelfmark; or in one citation of an absent volume.
        ([codex("v", "RB II/1"), letter("a", "$aEn: II/1$gdoc. 1")], {"rb-ii-1": ["rb-ii-1-1"]}),
        (
            [codex("v", "I/1"), letter("a", "$aEn: RB II/5$g1"), letter("b", "$aEn: II/5$g2")],
            {"i-1": [], "ii-5": ["ii-5-1", "ii-5-2"]},
        ),
        # A codex that cites itself.
        ([codex("v", "II/1", "773 0\\$aEn: II/1")], {"ii-1": []}),
        # Leaves place all the items, and numbers only some.
        (
            [letter("a", "$aEn: II/1$gdoc. 5, f. 20"), letter("b", "$aEn: II/1$gf. 3")],
            {"ii-1": ["b", "ii-1-5"]},
        ),
        # The volume cited first gives the identifier.
        (
            [letter("a", "$aEn: II/2$gdoc. 3", "773 0\\$aEn: II/1$gdoc. 9")],
            {"ii-1": ["ii-2-3"], "ii-2": ["ii-2-3"]},
        ),
    ],
)
def test_contents(records, contents):
    assert catalogue(*records).contents == contents


def test_an_unknown_siglum_is_asked_about():
    (found,) = catalogue(codex("v", "II/1"), letter("a", "$aEn: XYZ II/1$gdoc. 1")).diagnostics
    assert found.remedy.endswith('Did you mean "II/1"?')
