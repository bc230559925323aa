"""The vocabulary of dates, in lower case and without accents."""

import re

_MONTH_NAMES = (
    "enero henero january janvier januar janner jaenner gennaio janeiro gener xaneiro januari",
    "febrero hebrero february fevrier februar febbraio fevereiro febrer febreiro februari",
    "marzo marco march mars marz maerz marc maart martius martii martias martiis martio",
    "abril april avril aprile aprilis apriles aprilibus",
    "mayo may mai maggio maio maig mei maius maii maias maiis maji majus",
    "junio june juin juni giugno junho juny xuno",
    "julio jullio july juillet juli luglio julho juliol xullo",
    "agosto august aout aoust agost augustus augusti augustas augustis augusto",
    "septiembre setiembre september septembre settembre setembro setembre sbre 7bre viibre",
    "octubre otubre october octobre oktober ottobre outubro obre 8bre viiibre",
    "noviembre november novembre novembro nbre 9bre ixbre",
    "diciembre deciembre deziembre diziembre dizienbre december decembre dezember dicembre"
    " dezembro desembre decembro dbre 10bre xbre",
)
_LATIN_STEMS = {
    ("ianuari", "januari"): 1,
    ("februari",): 2,
    ("iuni", "juni"): 6,
    ("iuli", "juli"): 7,
    ("septembr", "7br", "viibr"): 9,
    ("octobr", "8br", "viiibr"): 10,
    ("novembr", "9br", "ixbr"): 11,
    ("decembr", "10br", "xbr"): 12,
}
_LATIN_ENDINGS = ("us", "i", "as", "is", "o", "es", "ibus")


def _months() -> dict[str, int]:
    """Every name, and every abbreviation of three letters or more that fits one month alone."""
    names = {name: n for n, row in enumerate(_MONTH_NAMES, 1) for name in row.split()}
    for stems, month in _LATIN_STEMS.items():
        names |= {stem + ending: month for stem in stems for ending in _LATIN_ENDINGS}
    fits: dict[str, set[int]] = {}
    for name, month in names.items():
        for length in range(3, len(name)):
            fits.setdefault(name[:length], set()).add(month)
    short = {start: min(months) for start, months in fits.items() if len(months) == 1}
    figures = {"7ber": 9, "8ber": 10, "9ber": 11, "10ber": 12, "xber": 12}
    numerals = {"vii", "viii"}
    return {word: n for word, n in (short | names | figures).items() if word not in numerals}


MONTHS = _months()

_FILLERS = """
    de del dell della di do da d du des of the el la le il lo los ce den am im in en em on a
    ano anos segun anno any an annee year jahr dia dias die day mes mense month domini dni ad
    lunes martes miercoles jueves viernes sabado domingo
    monday tuesday wednesday thursday friday saturday sunday
    lundi mercredi jeudi vendredi samedi dimanche mardi
    montag dienstag mittwoch donnerstag freitag samstag sonntag
"""
FILLERS = frozenset(_FILLERS.split())
"""Words that may stand inside a date and say nothing."""

ORDINALS = {
    word: n
    for n, row in enumerate(
        (
            "first 1st primer primera primero primo prima primeira premier premiere erste erstes 1",
            "second 2nd segundo segunda secondo seconda segona deuxieme seconde zweite zweites 2",
            "third 3rd tercer tercero terzo troisieme drittes 3",
            "fourth 4th 4",
        ),
        1,
    )
    for word in row.split()
}
LAST = frozenset(["last", "ultimo", "ultima", "dernier", "letztes"])
FRACTIONS = {
    word: parts
    for parts, row in (
        (2, "half mitad moitie halfte meta metade meitat"),
        (3, "third tercio tiers drittel"),
        (4, "quarter cuarto quart viertel quarto"),
    )
    for word in row.split()
}
EARLY, MIDDLE, LATE = (0, 24), (35, 64), (75, 99)
THIRDS = {
    word: years
    for years, row in (
        (EARLY, "in ineunte early beginning principios comienzos inicios debut anfang inizio"),
        (MIDDLE, "med mid middle mediados milieu mitte meados"),
        (LATE, "ex exeunte late end finales fines fin ende fine final finais"),
    )
    for word in row.split()
}
"""The start, middle and end of a century, as its first and last years."""

_SEASONS = """
    primavera verano otono invierno spring summer autumn fall winter printemps ete automne hiver
    fruhling fruhjahr sommer herbst estate autunno inverno verao outono estiu tardor hivern
"""
SEASONS = frozenset(_SEASONS.split())

_ROMAN = re.compile(r"m{0,3}(cm|cd|d?c{0,4})(xc|xl|l?x{0,4})(ix|iv|v?i{0,4})")
_FIGURES = {"i": 1, "v": 5, "x": 10, "l": 50, "c": 100, "d": 500, "m": 1000}


def roman(word: str) -> int | None:
    """The value of a Roman numeral, also in the old forms `iiii` and `viij`."""
    if word.endswith("ij"):
        word = word[:-1] + "i"
    if not word or not _ROMAN.fullmatch(word):
        return None
    values = [_FIGURES[letter] for letter in word]
    return sum(-a if a < b else a for a, b in zip(values, [*values[1:], 0], strict=True))
