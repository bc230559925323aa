"""MARC-8, over pymarc's tables.

pymarc's own decoder prints its complaints, turns what it cannot read into spaces and drops
accents at the end of a value, so a damaged value could not be reported with it.
"""

import re
from functools import cache

ESCAPE = 0x1B
_ASCII, _ANSEL, _EAST_ASIAN = 0x42, 0x45, 0x31
_SEQUENCE = re.compile(rb"\x1b(?:([gbps])|\$?([(,)-])!?([!-~])|\$([!-~]))")
_REFERENCE = re.compile(rb"&#x([0-9A-Fa-f]{4,6});")
_ACCENTS = re.compile(rb"([\xe0-\xfb\xfe]++)([^\x1d-\x1f\n])")
_PLAIN = re.compile(rb"[^\x1b&\x80-\xff]+")
_ADDED = {0x88: 0x98, 0x89: 0x9C, 0x8D: 0x200D, 0x8E: 0x200C, 0xC7: 0xDF, 0xC8: 0x20AC}
_TIES = {0xEB: "\u0361", 0xEC: "", 0xFA: "\u0360", 0xFB: ""}
"""MARC-8 writes a tie over two letters in two halves; Unicode prefers one mark."""
_UNKNOWN = ("\ufffd", False)


@cache
def table(name: int) -> dict[int, tuple[str, bool]]:
    """Code without its high bit -> the character, and whether it combines."""
    from pymarc.marc8_mapping import CODESETS, ODD_MAP

    codes: dict[int, tuple[int, int]] = CODESETS.get(name, {})
    found = {
        code & 0x7F7F7F: (chr(character), bool(combines))
        for code, (character, combines) in codes.items()
    }
    if name == _EAST_ASIAN:
        found |= {code: (chr(character), False) for code, character in ODD_MAP.items()}
    if name == _ANSEL:
        found |= {code & 0x7F: (mark, True) for code, mark in _TIES.items()}
        found |= {code & 0x7F: (chr(character), False) for code, character in _ADDED.items()}
    return found


@cache
def _latin() -> list[str]:
    """The character of each byte, where no escape has changed the sets."""
    sets = [_ASCII, _ANSEL]
    return [_character(bytes([byte]), 0, sets)[0][0] for byte in range(256)]


def decode(data: bytes) -> str:
    """The text, with accents after their letters and U+FFFD for each code that has no meaning."""
    if ESCAPE not in data and b"&#x" not in data:
        return _ACCENTS.sub(lambda m: m[2] + m[1], data).decode("latin-1").translate(_latin())
    text: list[str] = []
    accents = ""
    sets = [_ASCII, _ANSEL]
    at = 0
    while at < len(data):
        byte = data[at]
        if sets[0] == _ASCII and not accents and (plain := _PLAIN.match(data, at)):
            text.append(plain[0].decode())
            at = plain.end()
            if sets[1] != _ANSEL and re.search(rb"[\x1e\n]", plain[0]):
                sets[1] = _ANSEL
        elif byte == ESCAPE and (sequence := _SEQUENCE.match(data, at)):
            short, slot, name, wide = sequence.groups()
            sets[slot in (b")", b"-")] = _ASCII if short == b"s" else (short or name or wide)[0]
            at = sequence.end()
        elif byte in b"\x1d\x1e\x1f\n":
            # A subfield's code is ASCII whatever the set, and each field begins afresh.
            width = 2 if byte == 0x1F and data[at + 1 : at + 2].isalnum() else 1
            text.append(accents + data[at : at + width].decode())
            accents, at = "", at + width
            sets = sets if byte == 0x1F else [_ASCII, _ANSEL]
        else:
            (character, combines), at = _character(data, at, sets)
            if combines:
                accents += character
            else:
                text.append(character + accents)
                accents = ""
    return "".join(text) + accents


def _character(data: bytes, at: int, sets: list[int]) -> tuple[tuple[str, bool], int]:
    byte = data[at]
    if byte == ESCAPE:
        return _UNKNOWN, at + 1
    if byte <= 0x20:
        return (chr(byte), False), at + 1
    if reference := _REFERENCE.match(data, at):
        point = int(reference[1], 16)
        real = 0x20 <= point < 0xD800 or 0xE000 <= point <= 0x10FFFF
        return (chr(point), False) if real else _UNKNOWN, reference.end()
    if 0x80 <= byte <= 0xA0:
        return (chr(_ADDED.get(byte, 0xFFFD)), False), at + 1
    name = sets[byte >> 7]
    if name != _EAST_ASIAN:
        return table(name).get(byte & 0x7F, _UNKNOWN), at + 1
    code = data[at : at + 3]
    if len(code) < 3 or min(code) < 0x20:
        return _UNKNOWN, at + 1
    return table(name).get(int.from_bytes(code) & 0x7F7F7F, _UNKNOWN), at + 3
