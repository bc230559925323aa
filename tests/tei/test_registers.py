import pytest

from tests.authorities.making import person, register, tei


@pytest.mark.parametrize(
    ("item", "kind", "heading", "variants"),
    [
        (
            '<person><persName>Vlloa</persName><persName type="pref">Ulloa</persName></person>',
            *("person", "Ulloa", ("Vlloa",)),
        ),
        (
            "<person><persName><forename>Juan</forename> <nameLink>de</nameLink> "
            "<surname>Lis</surname></persName></person>",
            *("person", "Lis, Juan de", ()),
        ),
        (
            "<person><persName><roleName>Fray</roleName> <forename>Ana</forename> <surname>Sotelo"
            "</surname> <nameLink>de</nameLink> <surname>Lis</surname></persName></person>",
            *("person", "Sotelo de Lis, Ana, Fray", ()),
        ),
        (
            "<person><persName><forename>Juan</forename> de <surname>Lis</surname></persName>"
            "</person>",
            *("person", "Juan de Lis", ()),
        ),
        ('<org type="meeting"><orgName>Cortes</orgName></org>', "meeting", "Cortes", ()),
        (
            "<place><settlement>Toro</settlement><country>España</country></place>",
            "place",
            "Toro",
            (),
        ),
        (
            '<list><item xml:id="w"><name>Akt</name><name>Akte</name></item></list>',
            "title",
            "Akt",
            ("Akte",),
        ),
        ('<list><item xml:id="s"><term>Naves</term></item></list>', "subject", "Naves", ()),
    ],
)
def test_names(item, kind, heading, variants):
    (found,) = register(item)
    assert (found.kind, found.heading, found.variants) == (kind, heading, variants)


def test_facts():
    (found,) = register(
        person(
            "p1",
            "Lis, Juan de",
            '<birth when="1560-01-02"/><death>1611</death><idno type="VIAF">12</idno>'
            '<note>Hijo de <persName ref="https://example.org/p2">Ana</persName></note>'
            "<listBibl><bibl>Crónica, 1620</bibl></listBibl>",
        )
    )
    assert (found.key, found.dates, found.identifiers) == ("p1", "1560-1611", ("(viaf)12",))
    assert found.biography == ("Hijo de Ana",)


@pytest.mark.parametrize(
    ("bibl", "short", "full"),
    [
        ("<bibl><abbr>Paz 1974</abbr> L. Paz, Naves.</bibl>", "Paz 1974", "L. Paz, Naves."),
        ('<bibl n="Paz 1974a">Naves.</bibl>', "Paz 1974a", "Naves."),
        (
            '<bibl n="3">Paz, Luis: Naves de 1588, 1974.</bibl>',
            "Paz 1974",
            "Paz, Luis: Naves de 1588, 1974.",
        ),
        (
            "<biblStruct><monogr><author><surname>Paz</surname></author><title>Naves</title>"
            '<imprint><date when="1974"/></imprint></monogr></biblStruct>',
            *("Paz 1974", "Paz, Naves, 1974"),
        ),
    ],
)
def test_publications(bibl, short, full):
    (found,) = register(f"<listBibl>{bibl}</listBibl>")
    assert (found.heading, found.full) == (short, full)


@pytest.mark.parametrize(
    ("geo", "coordinates"),
    [
        ("42.1 -8.85", (42.1, -8.85)),
        ("42.1,-8.85", (42.1, -8.85)),
        ("42,1 -8,85", (42.1, -8.85)),
        ("42,11", None),
        ("142 8", None),
        ("nan nan", None),
    ],
)
def test_coordinates(geo, coordinates):
    (found,), diagnostics = tei(
        f"<place><placeName>Bayona</placeName><location><geo>{geo}</geo></location></place>"
    )
    assert found.coordinates == coordinates
    assert [each.code for each in diagnostics] == ([] if coordinates else ["bad-coordinates"])


@pytest.mark.parametrize(
    ("items", "headings", "code"),
    [
        ("<p/>", [], "empty-register"),
        ("<person/>", [], "nameless-entry"),
        ('<person xml:id="p1"/>', ["p1"], "nameless-entry"),
    ],
)
def test_faults(items, headings, code):
    found, (warning,) = tei(items)
    assert ([each.heading for each in found], warning.code) == (headings, code)


@pytest.mark.parametrize(
    ("death", "dates"),
    [
        ('<death notBefore="1626" notAfter="1627-03"/>', "1567-1626/1627"),
        ('<death notBefore="1626-01-01" notAfter="1626-12-31"/>', "1567-1626"),
        ('<death notBefore="1626"/>', "1567-"),
    ],
)
def test_a_year_between_bounds(death, dates):
    (found,), _ = tei(f'<person><persName>Lis</persName><birth when="1567"/>{death}</person>')
    assert found.dates == dates
