"""Which headings are probably the same, and why.

No heading is compared with all the others. Two meet only if they share a key, or if they differ
in words that a dictionary of deletions has found to be near each other.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations
from typing import NamedTuple, TypeVar

from rapidfuzz.distance import OSA

from gondomar.authorities.spelling import capitals, comparison_key, folded, unaccented

KEY = "same comparison key"
SPELLING = "period spelling"
INVERTED = "inverted name"
FULLER = "one has a title or dates"
DATES = "dates differ in one year"
MISPRINT = "misprint"
ABBREVIATED = "abbreviation"

_WORD = re.compile(r"[^\W\d_]+|\d+")
_SHORTENED = re.compile(r"([^\W\d_]{2,})\.")
_YEARS = re.compile(r"(?<!\d)\d{3,4}(?!\d)")
_NUMERAL = re.compile(r"x{0,3}(?:ix|iv|v?i{0,3})|\d+")
_PARTICLES = frozenset(re.findall(r"\w+", "de del la las los el y e d da do dos di van von the of"))
_STYLES = frozenset(
    re.findall(r"\w+", "don doña dona fray sor sir licenciado doctor capitán ca fl")
)
_CROWD = 12
"""Within a larger group under one key, a heading meets only so many of its neighbours."""
_ATTESTED = 3
"""A word found in this many headings is a name in its own right..."""
_SLIPS = 50
"""...unless its neighbour is so much commoner that the same slip could have recurred."""

Words = tuple[str, ...]
T = TypeVar("T")


class Likeness(NamedTuple):
    one: int
    other: int
    reason: str


class _Heading(NamedTuple):
    text: str
    readings: tuple[Words, ...]
    """Its words as written, then in direct order."""
    shorter: tuple[Words, ...]
    """The same without its title."""
    numerals: Words
    years: Words


def alike(headings: Sequence[str], *, people: bool = True) -> list[Likeness]:
    """Pairs of positions in `headings`. With `people`, years are dates and commas invert."""
    parsed = [_parse(text, people) for text in headings]
    vocabulary = _Vocabulary(parsed)
    found: dict[tuple[int, int], str] = {}
    for one, other, reason in _meetings(parsed, vocabulary):
        pair = (min(one, other), max(one, other))
        if one != other and pair not in found:
            found[pair] = _judged(parsed[one], parsed[other], reason)
    return [Likeness(*pair, reason) for pair, reason in sorted(found.items()) if reason]


def _parse(text: str, people: bool) -> _Heading:
    years = tuple(_YEARS.findall(text)) if people else ()
    numerals: list[str] = []
    parts: list[Words] = []
    for part in re.split(r"[,(]", (_YEARS.sub("", text) if years else text).lower()):
        words = _WORD.findall(part)
        numerals += [word for word in words if _NUMERAL.fullmatch(word)]
        words = [word for word in words if word not in _PARTICLES and word not in numerals]
        if words := [word for word in words if not (people and word in _STYLES)]:
            parts.append(tuple(words))
    readings = [sum(parts, ())]
    shorter = []
    if len(parts) > 1:
        surname, given, title = parts[0], parts[1], sum(parts[2:], ())
        readings.append(given + surname + title)
        if people and title:
            shorter += [surname + given, given + surname]
            if len(given) > 1 and len(title) == 1:
                # A noble is entered under the title: "Gondomar, Diego Sarmiento, Conde de".
                readings.append(given + title + surname)
                shorter += [given, title + surname]
    return _Heading(text, tuple(readings), tuple(shorter), tuple(numerals), years)


class _Vocabulary:
    """The words of all headings: how each is spelt, and which commoner one it may stand for."""

    def __init__(self, headings: list[_Heading]) -> None:
        counts = Counter(word for each in headings for word in dict.fromkeys(each.readings[0]))
        self.sound = dict(zip(counts, folded("\n".join(counts)).split("\n"), strict=False))
        self._counts: Counter[str] = Counter()
        for word, count in counts.items():
            self._counts[self.sound[word]] += count
        self.meant: dict[str, list[str]] = {}
        """For a rare sound, the others that it may be a slip for, the commonest first."""
        self._find_slips(counts)
        self.expanded = self._expansions(headings)

    def _find_slips(self, words: Iterable[str]) -> None:
        near: dict[str, set[tuple[str, str]]] = {}
        for word in words:
            # A slip can change how its neighbours fold, so both spellings are looked up.
            for form in {unaccented(word), self.sound[word]}:
                if 2 < len(form) < 40:
                    for cut in range(len(form) + 1):
                        near.setdefault(form[:cut] + form[cut + 1 :], set()).add((form, word))
        slips: dict[str, set[str]] = {}
        for group in near.values():
            for pair in _neighbours(sorted(group)) if len(group) > 1 else ():
                (one, first), (other, second) = pair
                if _is_slip(one, other):
                    rare, common = sorted((self.sound[first], self.sound[second]), key=self._rank)
                    if rare != common and self._is_rare(rare, common):
                        slips.setdefault(rare, set()).add(common)
        for rare, meant in slips.items():
            self.meant[rare] = sorted(meant, key=self._rank, reverse=True)[:_CROWD]

    def _rank(self, sound: str) -> tuple[int, str]:
        return self._counts[sound], sound

    def _is_rare(self, rare: str, common: str) -> bool:
        count = self._counts[rare]
        return count < _ATTESTED or count * _SLIPS <= self._counts[common]

    def _expansions(self, headings: list[_Heading]) -> dict[str, list[str]]:
        """ "Fco." and "Fdez.": commoner words with the same ends and those letters between."""
        shortened = {word for each in headings for word in _SHORTENED.findall(each.text.lower())}
        ends: dict[str, list[str]] = {}
        for word in sorted(self.sound, key=lambda each: self._rank(self.sound[each]), reverse=True):
            plain = unaccented(word)
            for end in (f"{plain[:1]}-{plain[-1:]}", plain[:3]):
                ends.setdefault(end, []).append(word)
        found = {}
        for short in sorted(shortened & self.sound.keys()):
            plain = unaccented(short)
            pattern = re.compile(".*?".join(map(re.escape, plain[:6])))
            words = ends[f"{plain[:1]}-{plain[-1:]}"][:100] + ends[plain[:3]][:100]
            found[self.sound[short]] = [
                self.sound[word]
                for word in words
                if len(word) > len(short) + 1 and len(short) < 7 and pattern.match(unaccented(word))
            ][:_CROWD]
        return found


def _is_slip(one: str, other: str) -> bool:
    """One wrong key, or two in a long word. Juan and Juana, Antonio and Antonia are no slips."""
    shorter, longer = sorted((one, other), key=len)
    if len(longer) < 4 or longer == shorter + "a":
        return False
    if one[:-1] == other[:-1] and {one[-1], other[-1]} == {"a", "o"}:
        return False
    return OSA.distance(one, other) <= (2 if len(shorter) > 7 else 1)


def _neighbours(group: Sequence[T]) -> Iterator[tuple[T, T]]:
    if len(group) <= _CROWD:
        return combinations(group, 2)
    return ((one, other) for n, one in enumerate(group) for other in group[n + 1 : n + _CROWD])


def _meetings(headings: list[_Heading], vocabulary: _Vocabulary) -> Iterator[tuple[int, int, str]]:
    """Pairs that may be the same, by the surest kind of likeness first."""
    keys: dict[str, list[int]] = {}
    spelt: dict[str, list[int]] = {}
    read: dict[str, list[int]] = {}
    sounds = []
    for index in sorted(range(len(headings)), key=lambda index: headings[index].years):
        heading = headings[index]
        keys.setdefault(comparison_key(heading.text), []).append(index)
        readings = [[vocabulary.sound[word] for word in words] for words in heading.readings]
        sounds.append((index, readings))
        spelt.setdefault("".join(readings[0]), []).append(index)
        for reading in readings[1:]:
            read.setdefault("".join(reading), []).append(index)
    for table, reason in ((keys, KEY), (spelt, SPELLING), (read, INVERTED)):
        for key, group in table.items():
            if key and len(group) > 1:
                yield from ((one, other, reason) for one, other in _neighbours(group))

    def holders(words: Iterable[str], index: int, inverted: bool) -> list[int]:
        """Who reads so. Only a name without a comma can be another's direct order."""
        key, direct = "".join(words), len(headings[index].readings) == 1
        written = spelt.get(key, [])[:_CROWD]
        if inverted:
            return [other for other in written if len(headings[other].readings) == 1]
        return written + read.get(key, [])[:_CROWD] if direct else written

    for index, readings in sounds:
        for reading in readings[1:]:
            yield from ((index, other, INVERTED) for other in holders(reading, index, True))
        for words in headings[index].shorter:
            key = "".join([vocabulary.sound[word] for word in words])
            yield from ((index, other, FULLER) for other in spelt.get(key, [])[:_CROWD])
    for index, readings in sounds:
        for position, reading in enumerate(readings):
            for words, reason in _corrections(reading, vocabulary):
                yield from ((index, other, reason) for other in holders(words, index, position > 0))


def _corrections(words: list[str], vocabulary: _Vocabulary) -> Iterator[tuple[list[str], str]]:
    """The heading with one doubtful word put right, then with two."""
    options = [
        (position, meant, reason)
        for position, word in enumerate(words)
        for table, reason in ((vocabulary.expanded, ABBREVIATED), (vocabulary.meant, MISPRINT))
        for meant in table.get(word, ())
    ]
    for position, meant, reason in options:
        yield [*words[:position], meant, *words[position + 1 :]], reason
    if len(words) > 2:
        for first, second in combinations(options[:_CROWD], 2):
            if first[0] != second[0]:
                corrected = list(words)
                corrected[first[0]], corrected[second[0]] = first[1], second[1]
                yield corrected, MISPRINT


def _judged(one: _Heading, other: _Heading, reason: str) -> str:
    """The reason, unless numerals or dates say that these are two."""
    if capitals(one.text) == capitals(other.text):
        return KEY
    if one.numerals != other.numerals and not (reason == FULLER and not other.numerals):
        return ""
    if one.years != other.years:
        if one.years and other.years:
            shared = set(one.years) & set(other.years)
            ends = one.years[0] == other.years[0] or one.years[-1] == other.years[-1]
            return DATES if shared and ends else ""
        return FULLER if reason == SPELLING else reason
    return reason
