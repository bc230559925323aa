"""The order of headings: word by word, accents and case last, numbers by their value."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import Any

_ARTICLE = re.compile(
    r"(?:(?:el|la|lo|los|las|un|una|the|an?|o|os|as|les?|il|gli|der|die|das)\s+|l['’])\W*(?=\w)"
)
_LEADING = re.compile(r"^[\W_]+")
_MARKS = re.compile("[\u0300-\u036f'’]")
_GAPS = re.compile(r"[^\w,]+")
_NUMBER = re.compile(r"[0-9]+")
_ENYE = "n~"
_LETTERS = str.maketrans(
    {"æ": "ae", "œ": "oe", "ø": "o", "ł": "l", "đ": "d", "ð": "d", "þ": "th", "\u0131": "i"}
)

Key = tuple[bool, Any, str, str]


@lru_cache(maxsize=1 << 17)
def sort_key(heading: str, language: str) -> Key:
    """`La Coruña` files under C, and in Spanish `Peña` comes after `Penumbra`."""
    folded = _filing_form(heading)
    plain = _plain(folded, language)
    if not plain[:1].isascii():
        return True, _collator().sort_key(folded), folded, heading
    # A comma ends the surname: "Castro, Pedro" comes before "Castro Enríquez, Ana".
    words = _NUMBER.sub(lambda found: found[0].zfill(12), plain).replace(",", "\x01")
    return False, words, folded, heading


def initial(heading: str, language: str) -> str:
    """The letter under which a heading files: `#` for a digit, `…` for another script."""
    other_script, words, _, _ = sort_key(heading, language)
    if other_script:
        return "…"
    if words.startswith(_ENYE):
        return "Ñ"
    return str(words[0].upper()) if words[:1].isalpha() else "#"


def _filing_form(heading: str) -> str:
    text = _LEADING.sub("", unicodedata.normalize("NFKD", heading).casefold())
    article = _ARTICLE.match(text)
    return text[article.end() :] if article else text


def _plain(folded: str, language: str) -> str:
    if language == "es":
        folded = folded.replace("n\u0303", "ñ")
    words = _GAPS.sub(" ", _MARKS.sub("", folded)).strip()
    return words if words.isascii() else words.translate(_LETTERS).replace("ñ", _ENYE)


@cache
def _collator() -> Any:
    """The Unicode tables are slow to load, and Latin headings do not need them."""
    import pyuca

    return pyuca.Collator()
