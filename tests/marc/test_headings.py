import pytest
from pymarc import Field, Subfield

from gondomar.marc.headings import heading_of


@pytest.mark.parametrize(
    ("tag", "subfields", "heading"),
    [
        ("700", "aEnrique$bIII,$cRey de Francia", "Enrique III, Rey de Francia"),
        ("100", "aEnrique$bIII$cRey de Francia.", "Enrique III, Rey de Francia"),
        ("100", "aCarlos$bV.", "Carlos V"),
        ("700", "aGondomar, Diego,$cConde de,$ecorresp.$4rcp", "Gondomar, Diego, Conde de"),
        ("100", "aLemos, Pedro, $bVII $cConde de", "Lemos, Pedro, VII Conde de"),
        ("100", "aMagdalena de Jesús$c(O.C.D.)", "Magdalena de Jesús (O.C.D.)"),
        ("100", "aSarmiento, García $d(1570-1607)", "Sarmiento, García (1570-1607)"),
        ("100", "aZemeckis, Robert$d1952-", "Zemeckis, Robert, 1952-"),
        (
            "100",
            "aEliot, T. S.$q(Thomas Stearns),$d1888-1965.",
            "Eliot, T. S. (Thomas Stearns), 1888-1965",
        ),
        ("100", "aSchoenberg, Lawrence J.,$eformer owner.", "Schoenberg, Lawrence J."),
        ("100", "aSmith, John V.", "Smith, John V."),
        ("600", "aMoivre, Abraham <<de>>$1(DE-588)117586765$2gnd", "Moivre, Abraham de"),
        ("110", "aToro.$bAyuntamiento", "Toro. Ayuntamiento"),
        ("110", "aToro$bAyuntamiento.", "Toro. Ayuntamiento"),
        ("610", "aLefort Beaumont$gGenève", "Lefort Beaumont (Genève)"),
        ("111", "aFestival$n19º$d1988$cSan Javier", "Festival (19º : 1988 : San Javier)"),
        ("111", "aFestival$n(19º :$d1988 :$cSan Javier)", "Festival (19º : 1988 : San Javier)"),
        ("111", "aJornadas$d(1999)$jautor", "Jornadas (1999)"),
        ("700", "aVega, Lope de.$tFuenteovejuna.$lInglés", "Vega, Lope de. Fuenteovejuna. Inglés"),
        ("130", "aBiblia.$pGénesis", "Biblia. Génesis"),
        ("650", "aComercio$zInglaterra$yS. XVII.", "Comercio -- Inglaterra -- S. XVII"),
        ("450", "wnne$iVéase$aArmadas", "Armadas"),
    ],
)
def test_heading(tag, subfields, heading):
    parts = [Subfield(part[0], part[1:]) for part in subfields.split("$")]
    assert heading_of(Field(tag, subfields=parts)) == heading
