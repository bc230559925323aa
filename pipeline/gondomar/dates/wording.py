"""A date in the reader's language."""

from typing import NamedTuple

from gondomar.dates.value import month_length
from gondomar.dates.words import EARLY, LATE, MIDDLE
from gondomar.model.dating import Dating


class _Language(NamedTuple):
    months: str
    of: str
    decade: str
    century: str
    centuries: str
    parts: dict[tuple[int, int], str]
    before: str
    after: str
    doubt: str
    both_styles: str


_ENGLISH = _Language(
    "January February March April May June July August September October November December",
    " ",
    "{}s",
    "{} century",
    "{}–{} centuries",
    {
        EARLY: "early {}",
        MIDDLE: "mid-{}",
        LATE: "late {}",
        (0, 49): "first half of the {}",
        (50, 99): "second half of the {}",
    },
    "before {}",
    "after {}",
    "{}?",
    "{} ({}, Old Style)",
)
_SPANISH = _Language(
    "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
    " de ",
    "década de {}",
    "siglo {}",
    "siglos {}–{}",
    {
        EARLY: "principios del {}",
        MIDDLE: "mediados del {}",
        LATE: "finales del {}",
        (0, 49): "primera mitad del {}",
        (50, 99): "segunda mitad del {}",
    },
    "antes de {}",
    "después de {}",
    "¿{}?",
    "{} ({}, estilo antiguo)",
)
_UNITS = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")

_Parts = tuple[int, ...]
"""A year, a year and month, or a year, month and day."""


def display(dating: Dating, language: str) -> str:
    """`17 de diciembre de 1597` in Spanish, else `17 December 1597`; as written if unbounded."""
    if not dating.bounded:
        return dating.written
    say = _SPANISH if language.partition("-")[0] == "es" else _ENGLISH
    text = _bounds(dating, say)
    if dating.approximate and dating.earliest and dating.latest:
        text = f"c. {text}"
    if dating.uncertain:
        text = say.doubt.format(text)
    if dating.julian:
        text = say.both_styles.format(text, _words(_parts(dating.julian), say))
    return text


def _bounds(dating: Dating, say: _Language) -> str:
    if not (dating.earliest and dating.latest):
        return _open(dating, say)
    first, last = _parts(dating.earliest), _parts(dating.latest)
    length = max(_length_as_start(first), _length_as_end(last))
    first, last = first[:length], last[:length]
    if first == last:
        return _words(first, say)
    if length == 1:
        return _years(first[0], last[0], dating, say)
    if first[0] != last[0]:
        return f"{_words(first, say)} – {_words(last, say)}"
    if first[1] == last[1]:
        return f"{first[2]}–{_words(last, say)}"
    return _words(first, say, year=False) + ("–" if length == 2 else " – ") + _words(last, say)


def _open(dating: Dating, say: _Language) -> str:
    parts = _parts(dating.earliest or dating.latest or "")
    length = _length_as_start(parts) if dating.earliest else _length_as_end(parts)
    # The bound cannot tell "after 1 May" from "after May"; the EDTF form can.
    length = max(length, dating.edtf.count("-") + 1)
    text = "c. " * dating.approximate + _words(parts[:length], say)
    text = (say.after if dating.earliest else say.before).format(text)
    return text.replace(" de ", " del ", 1) if length == 3 else text


def _years(first: int, last: int, dating: Dating, say: _Language) -> str:
    if dating.precision == "decade":
        return say.decade.format(first)
    years = (first % 100, last % 100)
    if dating.precision == "century":
        century = say.century.format(_century(first, say))
        if years == (0, 99):
            return century
        if years in say.parts:
            return say.parts[years].format(century)
    if years == (0, 99) and last - first > 99:
        return say.centuries.format(_century(first, say), _century(last, say))
    return f"{first}–{last}"


def _century(year: int, say: _Language) -> str:
    number = year // 100 + 1
    if say is _SPANISH:
        return "X" * (number // 10) + _UNITS[number % 10]
    return str(number) + {1: "st", 2: "nd", 3: "rd"}.get(number % 20, "th")


def _parts(day: str) -> _Parts:
    return tuple(map(int, day.split("-")))


def _length_as_start(day: _Parts) -> int:
    return 3 if day[2] != 1 else 2 if day[1] != 1 else 1


def _length_as_end(day: _Parts) -> int:
    return 3 if day[2] != month_length(day[0], day[1]) else 2 if day[1] != 12 else 1


def _words(parts: _Parts, say: _Language, *, year: bool = True) -> str:
    month = [say.months.split()[number - 1] for number in parts[1:2]]
    return say.of.join([*map(str, parts[2:]), *month, *[str(parts[0])] * year])
