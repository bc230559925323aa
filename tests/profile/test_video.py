import pytest

from tests.support.cataloguing import (
    catalogue,
    names,
    notes,
    one,
    read,
    record,
    source_lines,
    warnings,
)

FIXED = "160413s2016    sp 105 g          vlmul d"
FILM = {
    "007": "vd cvaizq",
    "008": FIXED,
    "017": "$aAB 345-2015",
    "040": "$aTO-BCM",
    "245": "03$aLa prueba$h[Videograbación] /$cdirigida por Ana Paz.",
    "260": "$aMadrid :$bSur Films,$cD.L. 2016.",
    "300": "$a1 DVD (105 min.) :$bson., col.",
    "520": "3\\$aUna película inventada.",
    "655": "\\4$aCine mudo.",
    "700": "1\\$aPaz, Ana.",
}


def film(changes):
    return [f"{tag} {text}" for tag, text in sorted((FILM | changes).items()) if text]


def fixed(position, text):
    return {"008": FIXED[:position] + text + FIXED[position + len(text) :]}


def titled(indicators, title):
    return {"245": f"{indicators}$a{title}$h[Videograbación]"}


@pytest.mark.parametrize(
    ("changes", "findings"),
    [
        ({}, []),
        ({"007": ""}, ["007"]),
        ({"007": "vd cxaizq"}, ["007-dvd", "007-format"]),
        ({"007": "vf cbahzs"}, ["007-dvd"]),
        ({"007": "vd bv  z ", "300": "$a1 DVD (105 min.) :$bmudo, bl. y n."}, []),
        ({"007": "vd bv  z "}, ["007-in-colour", "007-with-sound"]),
        ({"300": "$a1 DVD (105 min.) :$bson., bl. y n."}, ["007-black-and-white"]),
        ({"300": "$a1 DVD (105 min.) :$bson., col. y bl. y n."}, []),
        ({"007": "vd cvahzq"}, ["007-dvd"]),
        ({"007": "Vd cvaizq"}, ["007-category"]),
        (fixed(11, "2017"), ["008-dates"]),
        (fixed(6, "m"), ["008-dates"]),
        (fixed(24, "x"), ["008-undefined"]),
        (fixed(35, "esp"), ["008-language"]),
        ({"260": "$aToro$bSur$ccop. 2015, D.L. 2016"}, []),
        ({"260": "0\\$c2016"}, ["first-indicator", "place", "publisher"]),
        ({"300": "$a1 DVD (105')"}, []),
        ({"300": "$a2 DVD (50, 55 min.)"}, []),
        ({"300": "$a3 DVD (35 min. cada uno)"}, []),
        ({"300": "$a1 DVD (105 min. + 20 min. de extras)"}, []),
        ({"300": "$a1 DVD (90 min. + 15 min. de extras)"}, ["008-running-time"]),
        (fixed(18, "000") | {"300": "$a8 DVD (1.200 min.)"}, []),
        ({"245": "03$aLa prueba :$bdrama$h[Videograbación]"}, ["title-subfields"]),
        (titled("00", "Las Vegas"), []),
        ({"008": ""}, ["008"]),
        (fixed(7, "2015"), ["008-year"]),
        (fixed(7, "19uu") | {"260": "$aToro$bSur$c[19--?]"}, []),
        (fixed(6, "m20162017") | {"260": "$aToro$bSur$c2016-2018"}, ["008-last-year"]),
        (fixed(15, "   "), ["008-country"]),
        (fixed(18, "100"), ["008-running-time"]),
        (fixed(18, "---"), ["008-running-time"]),
        (fixed(18, "097") | {"300": "$a1 disco (DVD) (ca. 97 min.)"}, []),
        (
            fixed(18, "060") | {"007": "vf cbahzs", "300": "$a1 videocasete (VHS, 90 min.)"},
            ["008-running-time"],
        ),
        (fixed(18, "---") | {"300": "$a1 DVD"}, []),
        ({"300": "$a1 DVD"}, ["008-unknown-running-time"]),
        (fixed(18, "000") | {"300": "$a8 DVD (1200 min.)"}, []),
        ({"300": "$a8 DVD (1200 min.)"}, ["008-long-running-time"]),
        (fixed(33, "m"), ["008-material"]),
        (fixed(34, "x"), ["008-technique"]),
        ({"017": "$aD.L. AB 345-2015"}, ["legal-deposit"]),
        ({"017": "$aAB. 345-2015"}, ["legal-deposit"]),
        ({"017": "$aAB 345-15"}, ["legal-deposit"]),
        ({"019": "$aAB 345-2015"}, ["no-019"]),
        (titled("00", "La prueba"), ["nonfiling"]),
        (titled("03", "Lazos"), ["nonfiling"]),
        (titled("04", "The proof"), []),
        (titled("02", "L'avventura"), []),
        (titled("01", "¿Quién?"), []),
        (titled("04", '"El río"'), []),
        (titled("00", "A pleno sol"), []),
        (titled("02", "A proof"), []),
        (titled("10", "Prueba"), ["title-entry"]),
        (titled("00", "Prueba") | {"100": "1\\$aPaz, Ana"}, ["title-added-entry"]),
        ({"245": "00$aPrueba"}, ["medium"]),
        ({"260": "$aToro$bSur$c[s.a.]"}, ["year"]),
        ({"260": "$aToro$bSur$cD.L.2016"}, ["year"]),
        ({"440": "\\0$aClásicos"}, ["no-440"]),
        ({"830": "\\0$aClásicos"}, ["no-series-entry"]),
        ({"490": "1\\$aClásicos"}, ["series-indicator"]),
        ({"520": ""}, ["summary"]),
        ({"655": ""}, ["descriptor"]),
        ({"655": "\\4$aPop-Rock."}, ["genre"]),
        ({"655": "\\4$aDrama (Cine)."}, []),
        ({"856": "41$uhttps://example.org/$yDisponible en Internet"}, []),
        ({"856": "\\0$yVer"}, ["link-address", "link-method", "link-relation"]),
        ({"NULL": "$aCCFL A (TO) Villacañas"}, []),
        ({"NULL": "$aCCFL X (MA)"}, ["local-collection"]),
    ],
)
def test_the_manual_s_rules(changes, findings):
    _, found = one(*film(changes), kind="ngm", profile="video")
    assert found == [f"video-{code}" for code in findings]


def test_the_leader():
    assert one(*film({}), kind="nac", profile="video")[1] == [
        "video-leader-level",
        "video-leader-type",
    ]


@pytest.mark.parametrize(
    ("changes", "duplicate"),
    [
        ({"017": "$aM 1-2020", "260": "$aToledo :$bSur Films [distribuye],$c2020"}, True),
        ({"245": "03$aLa Prueba [$hVideograbación] =$bThe proof", "700": ""}, True),
        ({"250": "$a3ª ed."}, True),
        ({"260": "$bNorte Films"}, False),
        ({"490": "0\\$aClásicos"}, False),
        ({"250": "$aEd. especial para coleccionistas"}, False),
        ({"245": "03$aLa prueba.$nTemporada 2"}, False),
        ({"700": "1\\$aGil, Luis"}, False),
        ({"007": "vd csaizq", "300": "$a1 Blu-ray (105 min.)"}, False),
    ],
)
def test_duplicates(changes, duplicate):
    linked = catalogue(*[record(*film(c), kind="ngm") for c in ({}, changes)], profile="video")
    assert (len(linked.documents), "duplicate-record" in linked.warnings) == (2, duplicate)


@pytest.mark.parametrize(
    ("span", "title", "year", "directors", "findings"),
    [
        ((1060, 1080), "La dama de oro = Woman in gold", "2015", ["Curtis, Simon"], []),
        ((1082, 1095), "Hell freezes over", "2005", [], ["video-genre", "video-summary"]),
        ((1118, 1133), "The contract", "2008", ["Beresford, Bruce"], []),
        (
            (1135, 1152),
            "Seis grados que podrían cambiar el mundo",
            "2007",
            ["Bowman, Ron"],
            ["video-summary"],
        ),
        ((1154, 1172), "David Bisbal : videoclips", "2004", [], ["video-agency", "video-summary"]),
    ],
)
def test_the_manual_s_examples(shared, span, title, year, directors, findings):
    reading = read(*source_lines(shared, "video-recordings", span), profile="video")
    (video,) = reading.documents
    assert (video.title, video.date.earliest[:4], names(video, "director")) == (
        title,
        year,
        directors,
    )
    # The examples are printed without their fixed fields.
    found = [code for code in warnings(reading.diagnostics) if code.startswith("video")]
    assert found == findings
    assert "video-fixed-fields" in [remark.code for remark in reading.diagnostics]


def test_the_author_of_the_book_did_not_direct_the_film():
    fields = film({"500": "$aBasada en la novela de Luis Gil"})
    video, _ = one(*fields, "700 1\\$aGil, Luis (1920-2010)", kind="ngm", profile="video")
    assert (names(video, "director"), names(video, "author")) == (
        ["Paz, Ana"],
        ["Gil, Luis (1920-2010)"],
    )


def test_local_collection_codes():
    video, _ = one(*film({"NULL": "$aCCFL A (TO) Villacañas T (CLM)"}), kind="ngm", profile="video")
    assert notes(video, "local-collection") == [
        "Autor local (TO) Villacañas",
        "Temática local (CLM)",
    ]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"830": "\\0$aClásicos"}, "Field 830 is not to be used."),
        ({"500": "1\\$aNota"}, 'Indicator 1 of field 500 is "1", and not "#".'),
        ({"007": "vd bvaizq"}, 'Field 007/03 is "b", but field 300$b says "son., col.".'),
    ],
)
def test_a_finding_names_its_field_and_its_cause(changes, message):
    reading = read(record(*film(changes), kind="ngm"), profile="video")
    assert [d.message for d in reading.diagnostics if d.severity == "warning"] == [message]
