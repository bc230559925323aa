"""The ways in which cataloguers depart from the model forms of a letter's record."""

import pytest

from gondomar.model import UsageError
from gondomar.profile import load_profile
from tests.support.cataloguing import BOOK, CODEX, catalogue, names, notes, one, record


def titled(title, *fields):
    return one(f"245 01$a{title}", *fields)


@pytest.mark.parametrize(
    ("dateline", "place", "earliest", "latest"),
    [
        ("Toro, [ant. a 1603]", "Toro", None, "1603-12-31"),
        ("Toro, [d. de 1603]", "Toro", "1603-01-01", None),
        ("Toro, V-VI-1603", "Toro", "1603-05-01", "1603-06-30"),
        ("Toro, [--]-V-1603", "Toro", "1603-05-01", "1603-05-31"),
        ("Toro, [...]-V-1603", "Toro", "1603-05-01", "1603-05-31"),
        ("Toro, postrero de febrero de 1604", "Toro", "1604-02-29", "1604-02-29"),
        ("Toro, 3-V-1630 [sic, por 1603]", "Toro", "1603-05-03", "1603-05-03"),
        ("Toro, [primer tercio del s. XVII]", "Toro", "1600-01-01", "1632-12-31"),
        ("Toro, Pascua de 1603", "Toro", "1603-01-01", "1603-12-31"),
        ("Toro, día de San Juan, 1603", "Toro", "1603-01-01", "1603-12-31"),
        ("Paris, juillet 1603", "Paris", "1603-07-01", "1603-07-31"),
        ("Janeiro de 1603", None, "1603-01-01", "1603-01-31"),
        ("Río de Janeiro 1603", "Río de Janeiro", "1603-01-01", "1603-12-31"),
        ("Coruña, La 3-V-1603", "La Coruña", "1603-05-03", "1603-05-03"),
        ("Toro, el 3 de mayo de 1603", "Toro", "1603-05-03", "1603-05-03"),
    ],
)
def test_no_word_of_the_date_goes_to_the_place(dateline, place, earliest, latest):
    letter, faults = titled(f"[Carta de Ana Ruiz a Juan Gil]. ({dateline})")
    found = (letter.origin and letter.origin.name, letter.date.earliest, letter.date.latest)
    assert (found, faults) == ((place, earliest, latest), [])


def test_a_wording_that_is_not_understood_is_reported_and_is_no_place():
    letter, faults = titled("[Carta de Ana Ruiz a Juan Gil]. (Toro, por la siega de 1603)")
    assert (letter.origin.name, faults) == ("Toro", ["bad-date"])


@pytest.mark.parametrize(
    ("title", "senders", "addressees"),
    [
        ("Carta de Ana Ruiz, enviada en Roma, a Gil", ["Ana Ruiz, enviada en Roma"], ["Gil"]),
        ("Carta de Luis Paz, embajador a Roma, a Gil", ["Luis Paz, embajador a Roma"], ["Gil"]),
        ("Carta de Ana Ruiz sin destinatario", ["Ana Ruiz"], []),
        ("Carta sin firma a Juan de Gil", [], ["Juan de Gil"]),
        ("Carta sobre un viaje a Alba de Tormes", [], []),
        ("Carta de Ana Ruiz a Gil y respuesta de éste", ["Ana Ruiz"], ["Gil"]),
        ("Carta de Ana Ruiz a Gil (incompleta)", ["Ana Ruiz"], ["Gil"]),
        ("Carta de Ana Ruiz a Gil. Fragmento", ["Ana Ruiz"], ["Gil"]),
        ("Nota de remisión de Ana Ruiz a Gil", ["Ana Ruiz"], ["Gil"]),
        ("Carta de Ana Ruiz y Tristán Paz a Gil", ["Ana Ruiz", "Tristán Paz"], ["Gil"]),
    ],
)
def test_a_remark_is_not_a_party(title, senders, addressees):
    letter, _ = titled(f"[{title}]")
    assert (names(letter, "sender"), names(letter, "addressee")) == (senders, addressees)


@pytest.mark.parametrize(
    ("entry", "addressee"),
    [
        ("700 31$aLerma, Luis Paz,$cDuque de", "Lerma, Luis Paz, Duque de"),
        ("700 11$aLerma, Pedro de", "Duque de Lerma"),
        ("700 31$aDenia, Luis Paz,$cMarqués de, corresp.", "Denia, Luis Paz, Marqués de"),
    ],
)
def test_an_addressee_whose_entry_has_no_relator_subfield(entry, addressee):
    letter, _ = titled("[Carta de Ana Ruiz al duque de Lerma]", entry)
    assert names(letter, "addressee") == [addressee]


@pytest.mark.parametrize(
    ("note", "copy"),
    [
        ("500 $aSe trata de una copia.", True),
        ("500 $aCarta copiada por un secretario.", True),
        ("596 $aFecha de la copia deducida de la letra.", True),
        ("500 $aCopia adjunta de un memorial.", False),
    ],
)
def test_notes_that_tell_a_copy(note, copy):
    letter, faults = titled("[Carta de Ana Ruiz a Gil]. (Toro, 1603)", "260 $c1619", note)
    assert (letter.copied is not None, faults) == (copy, [] if copy else ["date-mismatch"])


@pytest.mark.parametrize(
    ("summary", "destination"),
    [
        ("Toro-Valladolid.Pide dinero.", "Valladolid"),
        ("Toro―Valladolid. Pide dinero.", "Valladolid"),
        ("Toro-Vill. del Campo. Pide dinero.", "Vill. del Campo"),
        ("Toro-Monast. Viejo. Pide dinero.", "Monast. Viejo"),
    ],
)
def test_where_a_route_ends(summary, destination):
    letter, _ = titled("[Carta de Ana Ruiz a Gil]. (Toro, 1603)", f"520 $a{summary}")
    assert names(letter, "destination") == [destination]


def codex():
    return record("001 v", "245 01$a[Cartas]", "852 $jX/1", kind=CODEX)


@pytest.mark.parametrize(
    ("host", "identifier"),
    [
        ("$aEn: X/1.—$gdoc. 16[bis]", "x-1-16-bis"),
        ("$aEn: X/1.—$gdoc. 16 (bis), f. 3", "x-1-16-bis"),
        ("$aEn: X/1.—$gdoc. 31.1", "x-1-31-1"),
        ("$aEn: X/1.—$gdoc. 31/2", "x-1-31-2"),
        ("$aEn: X/1.—$gdocs. 32 y 33", "x-1-32-33"),
        ("$aEn: X/1 (28)", "x-1-28"),
        ("$aEn: X/1, 28", "x-1-28"),
        ("$aEn: X/1 (doc. 28)", "x-1-28"),
        ("$tX/1, doc. 28", "x-1-28"),
        ("$gX/1, doc. 28", "x-1-28"),
        ("$wv$q28", "x-1-28"),
        ("$aEn: X/1$gdoc. XXVIII", "x-1-28"),
        ("$aEn: X/1$gdoc. 028", "x-1-28"),
        ("$aEn: X/1$gn. 28", "x-1-28"),
        ("$aEn: X/1$g28, ff. 3-4", "x-1-28"),
        ("$aEn: X/1$gdocs. 28–29", "x-1-28-29"),
        ("$aEn: Cartas. -- X/1. --$g(28)", "x-1-28"),
        ("$aEn: Ms. X/1.—$gdoc. 2", "x-1-2"),
        ("$aEn: [Cartas]. X/1.—$gdoc. 2", "x-1-2"),
    ],
)
def test_forms_of_the_host_entry(host, identifier):
    linked = catalogue(codex(), record("245 01$a[Carta de A a B]", f"773 0\\{host}"))
    assert (linked.contents, linked.warnings) == ({"x-1": [identifier]}, [])


@pytest.mark.parametrize(
    ("note", "cited"),
    [
        ("Fecha tomada de la carta 3.", ["carta 3"]),
        ("Van con la carta 3 ducados.", []),
        ("De la carta 3 de este volumen.", ["carta 3"]),
        ("Véase X/1 (3).", ["X/1 (3)"]),
    ],
)
def test_a_letter_cited_with_no_sign_of_number(note, cited):
    letters = [
        record(f"001 c{n}", "245 01$a[Carta de A a B]", f"596 $a{note}", f"773 $aX/1$gdoc. {n}")
        for n in (2, 3)
    ]
    (dating,) = catalogue(codex(), *letters).record("c2").notes
    assert [note[link.start : link.end] for link in dating.links] == cited


@pytest.mark.parametrize(
    ("field", "second"),
    [
        *[(f"p. 3{mark}Paz 1996:$cp. 17", ("Paz 1996", "p. 17")) for mark in ("-", ". ", ", ")],
        ("p. 3.-de la Torre 1950:$cp. 4", ("de la Torre 1950", "p. 4")),
        ("p. 3.-V. Paz 1967:$cp. 4", ("V. Paz 1967", "p. 4")),
        ("vol. I.-Paz 1974", ("Paz 1974", "")),
    ],
)
def test_marks_between_citations(field, second):
    letter, _ = one(f"510 4\\$aGil 1935:$c{field}")
    assert [(cited.work, cited.pages) for cited in letter.citations[1:]] == [second]


@pytest.mark.parametrize(
    ("field", "binding", "former"),
    [
        ("$jX/1$rPasta. Olim:$81154", ["Pasta."], ("1154",)),
        ("$81$jX/1", [], ()),
        ("$jX/1$rPasta (olim 2-H-3); cortes", ["Pasta; cortes"], ("2-H-3",)),
        ("$jX/1$rPasta. Sign. ant.:$82-H", ["Pasta."], ("2-H",)),
        ("$jX/1 Olim: 2-H-3", [], ("2-H-3",)),
        ("$aX/1", [], ()),
    ],
)
def test_forms_of_the_holding(field, binding, former):
    volume, _ = one("245 01$a[Cartas]", f"852 {field}", kind=CODEX)
    found = (volume.holding.shelfmark, notes(volume, "binding"), volume.holding.former)
    assert found == ("X/1", binding, former)


@pytest.mark.parametrize(
    ("note", "languages"),
    [("Español, con posdata en francés", ("es", "fr")), ("Con posdata en francés", ())],
)
def test_the_language_of_a_passage_is_never_the_main_one(note, languages):
    assert one(f"546 $a{note}")[0].languages == languages


def play(number, *authors):
    entries = [f"700 1\\$a{author}" for author in authors]
    title = f"245 00$aElectra$c{' y '.join(authors)}" if authors else "245 00$aElectra"
    return record(f"001 {number}", title, *entries, kind=BOOK)


@pytest.mark.parametrize(
    ("credits", "plays"),
    [
        ([["Gil, Ana"], ["Gil, Luis"], []], ["Gil, Ana. Electra", "Gil, Luis. Electra", "Electra"]),
        ([["Chejov, Anton Pavlovich"], ["Chekhov, Anton"], []], ["Electra"] * 3),
        ([["Gil, Ana"], ["Paz, Luis", "Gil, Ana"], ["Paz, Luis"]], ["Electra"] * 3),
    ],
)
def test_works_of_one_title_are_parted_by_author(credits, plays):
    linked = catalogue(*[play(n, *each) for n, each in enumerate(credits)], profile="theatre")
    assert [names(linked.record(str(n)), "play")[0] for n in range(3)] == plays


def test_one_programme_with_two_works_of_one_title():
    entries = [f"700 12$a{author}$tElectra" for author in ("Gil, Ana", "Paz, Luis")]
    festival = record("001 f", "111 2\\$aFeria", "245 10$aFeria", *entries, kind=BOOK)
    linked = catalogue(festival, play("p", "Paz, Luis"), profile="theatre")
    assert names(linked.record("f"), "play") == ["Gil, Ana. Electra", "Paz, Luis. Electra"]
    assert names(linked.record("p"), "play") == ["Paz, Luis. Electra"]


@pytest.mark.parametrize(
    ("title", "described"),
    [("Correspondencia", True), ("Cartas de varios a Gil", True), ("Carta de Ana a Gil", False)],
)
def test_a_codex_may_have_an_addressee_and_a_letter_its_codex_shelfmark(title, described):
    shelved = record("001 v", f"245 01$a[{title}]", "700 11$aGil$ecorresp.", "852 $jX/1")
    linked = catalogue(shelved, record("245 01$a[Memoria]", "773 0\\$aEn: X/1.—$gdoc. 2"))
    assert linked.contents == {"x-1": ["x-1-2"] if described else ["x-1-2", "v"]}
    assert linked.volumes[0].described == described


@pytest.mark.parametrize(
    ("statement", "cast", "role"),
    [
        ("dirección, Ana Gil, guión, Luis Paz", "Eva Sol", "screenwriter"),
        ("dirección, guión y montaje, Ana Gil, Luis Paz", "Eva Sol", "director"),
        ("dirigida por Ana Gil ; basada en la novela de Luis Paz", "Eva Sol", "author"),
        ("un filme de Luis Paz", "Eva Sol", "director"),
        ("Ana Gil", "Intérpretes: Eva Sol ; director, Luis Paz", "director"),
    ],
)
def test_the_part_that_a_film_gives_a_name(statement, cast, role):
    fields = (f"245 00$aX /$c{statement}", f"511 1\\$a{cast}", "700 1\\$aPaz, Luis")
    film, _ = one(*fields, kind="ngm", profile="video")
    assert [agent.role for agent in film.agents] == [role]


def test_an_index_of_a_misspelt_kind_of_note_is_refused(tmp_path):
    own = '[fields]\n590 = "watermark"\n[indexes.a]\ntitle = "A"\nsource = "notes:watermarks"'
    (tmp_path / "own.toml").write_text(own)
    with pytest.raises(UsageError, match=r'indexes\.a\.source.*mean "notes:watermark"'):
        load_profile("own.toml", tmp_path)


@pytest.mark.parametrize(
    ("field", "first", "last"),
    [
        ("046 $k1618~$2edtf", "1618", "1618"),
        ("046 $k1618?$2edtf", "1618", "1618"),
        ("046 $k161X$2edtf", "1610", "1619"),
        ("046 $k1618/1620$2edtf", "1618", "1620"),
        ("046 $as$c950", "0950", "0950"),
        ("033 $a198-----", "1980", "1989"),
        ("260 $c16--0503", "1600", "1699"),
        ("260 $c160-0503", "1600", "1609"),
        ("260 $c16—0503", "1600", "1699"),
    ],
)
def test_coded_years_with_marks_or_unknown_digits(field, first, last):
    letter, faults = one(field)
    assert (letter.date.earliest[:4], letter.date.latest[:4], faults) == (first, last, [])


@pytest.mark.parametrize(
    ("title", "place", "earliest"),
    [
        ("[Carta de Ana a Gil]. (Toro), 3-V-1603", "Toro", "1603-05-03"),
        ("[Carta de Ana a Gil]. (Toro) (3-V-1603)", "Toro", "1603-05-03"),
        ("[Carta de Ana a Gil]. Toro, 3-V-1603)", "Toro", "1603-05-03"),
        ("Letters :$bto Gil,$f1618-1620$g(bulk 1619).", None, "1618-01-01"),
        ("Letter, 1618 Nov. 14, London, to Gil.", "London", "1618-11-14"),
        ("Letter,$f1618 Nov. 14,$bLondon, to Gil.", "London", "1618-11-14"),
        ("John Smith letter to Gil,$f1618.", None, "1618-01-01"),
    ],
)
def test_titles_punctuated_otherwise(title, place, earliest):
    letter, _ = titled(title)
    found = (names(letter, "addressee"), letter.origin and letter.origin.name, letter.date.earliest)
    assert found == (["Gil"], place, earliest)


def test_a_namesake_changes_no_identifier():
    ours, theirs = play("jpl", "Gil, Ana"), play("jpl", "Paz, Luis")
    other = record("001 jpl", "245 00$aYerma", kind=BOOK)
    before = catalogue(ours, other, profile="theatre").documents
    after = catalogue(ours, other, theirs, profile="theatre").documents
    assert {each.id for each in before} < {each.id for each in after}


def test_a_uniform_title_is_the_main_entrys_and_not_an_editors():
    work = ("100 1\\$aGil, Ana", "240 10$aElectra", "245 10$aX", "700 1\\$aPaz, Luis")
    linked = catalogue(record("001 a", *work, "700 12$aGil, Ana$tElectra", kind=BOOK))
    assert names(linked.record("a"), "work") == ["Electra"]
