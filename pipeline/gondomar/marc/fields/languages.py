"""Languages, from MARC codes and from the words of a language note, as BCP 47 tags."""

import re
from functools import cache

from babel import Locale
from babel.core import get_global

from gondomar.marc.draft import Draft
from gondomar.marc.selection import Line
from gondomar.marc.text import values, words
from gondomar.profile.schema import Meaning

_NO_LANGUAGE = ("und", "zxx", "mul", "mis")
# CLDR has the first two as aliases of wider languages; MARC has withdrawn the others.
_CODES = {"tgl": "tl", "twi": "tw", "gag": "gl", "esp": "eo", "gae": "gd", "iri": "ga"}
_NAMES = {
    "castellano": "es",
    "gallego": "gl",
    "valenciano": "ca",
    "vasco": "eu",
    "vascuence": "eu",
    "flamenco": "nl",
    "holandes": "nl",
    "toscano": "it",
    "lateinisch": "la",
}
_FILLERS = frozenset(
    ("en", "y", "e", "in", "and", "und", "et", "texto", "text", "escrito", "escrita", "carta")
) | {"idioma", "idiomas", "lengua", "version", "original", "v", "o", "written"}
_PASSAGES = frozenset(
    words(
        "con una un alguna algunas algunos parte partes posdata postdata post scriptum párrafo "
        "párrafos fragmento fragmentos pasajes frases notas with a some postscript passages notes"
    )
)
_CODE = re.compile("[a-z]{3}")
_CLAUSE_END = re.compile(r";|\bsubt", re.IGNORECASE)


def read_language(draft: Draft, line: Line, meaning: Meaning) -> None:
    for text in values(line.parts, "ad"):
        codes = text.lower().strip(" .")
        if len(codes) == 2 and codes.isascii() and codes.isalpha():
            draft.languages.append(codes)
        elif re.fullmatch(r"(?:[a-z]{3}[ ,;]*)+", codes) and words(codes) not in _names():
            draft.languages += filter(None, map(language_tag, _CODE.findall(codes)))
        elif named := named_languages(text):
            draft.languages += named
        else:
            draft.keep(line.tag, (("a", text),))
    draft.keep_rest(line, "ad")


def languages_of(draft: Draft) -> tuple[str, ...]:
    """The fixed field is often left at its default, so it counts only when nothing else speaks."""
    tags = list(draft.languages)
    for note in draft.notes:
        if note.kind == "language":
            tags += named_languages(note.text)
    code = draft.fixed[35:38] if len(draft.fixed) >= 38 else ""
    if not tags and _CODE.fullmatch(code) and (tag := language_tag(code)):
        tags.append(tag)
    return tuple(dict.fromkeys(tags))


@cache
def language_tag(code: str) -> str:
    """`spa` gives `es`, `ger` gives `de`, `grc` stays."""
    if code in _NO_LANGUAGE:
        return ""
    alias: str = _CODES.get(code) or get_global("language_aliases").get(code, code)
    return alias.partition("_")[0]


def named_languages(note: str) -> list[str]:
    """The languages that a note opens with: "Español y latín", but not "Traducido del inglés"."""
    rest, tags = words(_CLAUSE_END.split(note, maxsplit=1)[0]), []
    while rest:
        length = next((n for n in (3, 2, 1) if rest[:n] in _names()), 0)
        if length:
            tags.append(_names()[rest[:length]])
        elif rest[0] not in _FILLERS and not (tags and rest[0] in _PASSAGES):
            break
        rest = rest[length or 1 :]
    return tags


@cache
def _names() -> dict[tuple[str, ...], str]:
    found: dict[tuple[str, ...], str] = {}
    for locale in ("de", "fr", "en", "es"):
        for tag, name in Locale(locale).languages.items():
            if tag.isalpha() and tag not in (*_NO_LANGUAGE, "root") and len(name) > 3:
                found[words(name)] = tag
    return found | {(name,): tag for name, tag in _NAMES.items()}
