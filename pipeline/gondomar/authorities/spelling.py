"""Names reduced to what survives the spelling of a period."""

import re
import unicodedata

_MARKS = re.compile("[\u0300-\u036f]+")
_NOT_COMPACT = re.compile(r"[\W_]+")
_KEY_LENGTH = 17
# In order. Each pattern stays within a line, so a whole gazetteer is folded in one pass.
_RULES = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        ("ph", "f"),
        ("ch(?=r)|qu(?=[eiy])|k", "q"),
        ("(?<!c)h", ""),
        ("c(?=[eiy])|z", "s"),
        (r"g(?=[eiy])|x|\b[iy](?=[aeouv])", "j"),
        ("y", "i"),
        ("c(?!h)", "q"),
        ("m(?=[bpv])", "n"),
        ("[bv]", "u"),
        (r"([a-z])\1+", r"\1"),
    )
]


def unaccented(text: str) -> str:
    return _MARKS.sub("", unicodedata.normalize("NFKD", text.casefold()))


def folded(text: str) -> str:
    """Ximénez, Giménez and Jimenez come out alike; so do Çúñiga and Zúñiga, Bayona and Baiona."""
    text = unaccented(text.lower().replace("ç", "z"))
    for pattern, replacement in _RULES:
        text = pattern.sub(replacement, text)
    return text


def capitals(text: str) -> str:
    """Compacted capitals: no accents, spaces or punctuation."""
    return _NOT_COMPACT.sub("", unaccented(text)).upper()


def comparison_key(heading: str) -> str:
    """The key of Moreno and Quijano Solís: the first 17 capitals, then the last 17 reversed."""
    compacted = capitals(heading)
    return compacted[:_KEY_LENGTH] + compacted[::-1][:_KEY_LENGTH]
