"""The leader, in the one form that a record has whatever its container."""

import re
from functools import lru_cache

import pymarc

_NOT_A_CODE = re.compile(r"[^0-9A-Za-z]")
_SHAPE = re.compile(r"[^A-Za-z]{0,6}?([A-Za-z]{2}.*)", re.DOTALL)
_VIDEO = re.compile(r"vide|dvd|blu-?ray|vhs", re.IGNORECASE)
_BOUND_TOGETHER = re.compile(r"\[y otras obras\]", re.IGNORECASE)
_ONLY_AUTHORITY = frozenset(["150", "151", "155", "180", "360", "400", "410", "450", "451", "670"])
_PRINTED = frozenset(["017", "019", "020", "022", "250", "440", "490", "508", "511"])
_MANUSCRIPT = frozenset(["561", "562", "594", "596", "773"])


def tidy(leader: str) -> str | None:
    """Blanks as spaces, Unicode declared, and lengths zero: they describe a container, not the
    record. None if the leader gives no type of record.
    """
    if len(leader) < 24 and not leader[:5].isdecimal():
        # Pretty printers trim the blanks that stand for the length.
        found = _SHAPE.fullmatch(leader)
        leader = "00000" + found[1] if found else ""
    elif leader[:1].isspace() and len(leader) > 24:
        leader = leader.strip()
    return _from_codes(leader[5:9].ljust(4) + leader[17:20].ljust(3))


@lru_cache(maxsize=1024)
def _from_codes(codes: str) -> str | None:
    codes = _NOT_A_CODE.sub(" ", codes)
    return f"00000{codes[:4]}a2200000{codes[4:]}4500" if codes[1].isalpha() else None


def infer(record: pymarc.Record) -> str:
    """A leader for a record that came without one, from what its fields show it to be."""
    tags = {field.tag for field in record.fields}
    if "245" not in tags and not tags.isdisjoint(_ONLY_AUTHORITY):
        return "00000nz  a2200000n  4500"
    title = _text(record, "245", "ab")
    level = "a" if "773" in tags else "c" if _BOUND_TOGETHER.search(title) else "m"
    return f"00000n{_kind(record, tags, title)}{level} a2200000 i 4500"


def _kind(record: pymarc.Record, tags: set[str], title: str) -> str:
    medium = _text(record, "245", "h") + " " + _text(record, "300", "a")
    if _VIDEO.search(medium) or any((f.data or "")[:1] == "v" for f in record.get_fields("007")):
        return "g"
    if _text(record, "040", "e").startswith("ms") or "manuscri" in medium.lower():
        return "t"
    if not tags.isdisjoint(_PRINTED) or _text(record, "260", "b"):
        return "a"
    devised = title.startswith(("[", "Carta "))
    return "t" if devised or not tags.isdisjoint(_MANUSCRIPT) else "a"


def _text(record: pymarc.Record, tag: str, codes: str) -> str:
    return " ".join(v for field in record.get_fields(tag) for v in field.get_subfields(*codes))
