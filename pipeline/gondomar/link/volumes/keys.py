"""The forms in which two records' numbers, shelfmarks and titles are compared."""

import re
import unicodedata
from functools import lru_cache

from gondomar.model.identifiers import slug

_AGENCY = re.compile(r"\((?P<agency>[^)]*)\)\s*(?P<number>.+)")
_OCLC_PREFIX = re.compile(r"^(?:ocm|ocn|on)?0*")
_NATIONAL = ("ocolc", "dlc")
_AND_OTHERS = re.compile(
    r"\s*(?:[\[(][^\[\]()]*\b(?:otr[oa]s|other|etc)\b[^\[\]()]*[\])]"
    r"|(?:\.\.\.|…)\s*y otras obras)\W*$",
    re.IGNORECASE,
)
_ARTICLES = (
    "el|la|lo|los|las|un|una|unos|unas|els|o|os|as|um|uma|the|a|an|le|les|l|une|il|gli|der|die|das"
    "|ein|eine"
)
_ARTICLE = re.compile(f"(?:{_ARTICLES}) ")
_POSTPONED = re.compile(rf", ?(?:{_ARTICLES})\W*$", re.IGNORECASE)
_SUBTITLE = re.compile(r" ?[:=] |[,;] (?:[oó]|or|ou),? | [oó], ")
_NOT_WORDS = re.compile(r"[\W_]+")
_ACCENTS = re.compile("[\u0300-\u0302\u0304-\u036f]")


def record_keys(cited: str) -> tuple[str, ...]:
    """A control number with its agency, and then bare unless the agency is a union catalogue."""
    found = _AGENCY.fullmatch(cited)
    if not found:
        return (cited.replace(" ", ""),)
    agency, number = found["agency"].casefold(), found["number"].replace(" ", "")
    if agency == "ocolc":
        number = _OCLC_PREFIX.sub("", number)
    whole = f"({agency}){number}"
    return (whole,) if agency in _NATIONAL else (whole, number)


def shelf_key(shelfmark: str) -> str:
    return slug(shelfmark) if shelfmark else ""


@lru_cache(maxsize=1 << 12)
def title_keys(title: str) -> tuple[str, ...]:
    """The title without its article, author or "[y otras obras]"; then without its subtitle too."""
    proper = _AND_OTHERS.sub("", title.partition(" / ")[0])
    titles = (_POSTPONED.sub("", text) for text in (proper, _SUBTITLE.split(proper)[0]))
    return tuple(dict.fromkeys(filter(None, map(plain, titles))))


def plain(text: str) -> str:
    """Without case, accents, punctuation or an opening article."""
    folded = _ACCENTS.sub("", unicodedata.normalize("NFD", text.casefold()))
    words = _NOT_WORDS.sub(" ", unicodedata.normalize("NFC", folded)).strip()
    return words[found.end() :] if (found := _ARTICLE.match(words)) else words
