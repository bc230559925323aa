"""MARCMaker text, as MarcEdit writes it: `=245  10$aTitle`."""

import re
from html.entities import name2codepoint

from pymarc import Subfield

from gondomar.marc.formats import marc8
from gondomar.marc.formats.batch import UnreadableError
from gondomar.marc.formats.draft import CONTROL_TAGS, Draft

_LINE = re.compile(r"[ \t]*=(NULL|\w{3})(?:  |[ \t]|$)(.*)")
_BROKEN = re.compile(r"=|.?.?(?:\d{3}|LDR)  (?:..\$|\d{5}\w)")
_HARD_SPACE = re.compile(r"^=\w{3} ?\xa0", re.MULTILINE)
_MNEMONIC = re.compile(r"\{([A-Za-z0-9+]{2,10})\}")
_SIGNS = {"dollar": "$", "bsol": "\\", "lcub": "{", "rcub": "}"}
_MARC8_NAMES = {
    0x1B: "esc",
    0x8D: "joiner nonjoin",
    0xA1: "Lstrok Ostrok Dstrok THORN AElig OElig softsign middot flat reg plusmn Ohorn Uhorn"
    " mlrhring - mllhring lstrok ostrok dstrok thorn aelig oelig hardsign inodot pound eth -"
    " ohorn uhorn - - deg scriptl phono copy sharp iquest iexcl eszett euro",
    0xE0: "hooka grave acute circ tilde macr breve dot uml caron ring llig rlig rcommaa dblac"
    " candra cedil ogon dotb dbldotb ringb dblunder under commab rcedil breveb ldbltil rdbltil"
    " - - commaa",
}
_BYTES = {
    name: first + step
    for first, names in _MARC8_NAMES.items()
    for step, name in enumerate(names.split())
}


def parse(text: str, draft: Draft) -> None:
    for tag, data in _fields(text, draft):
        if tag in CONTROL_TAGS or tag in ("LDR", "000"):
            draft.control(tag, _spelled_out(data.replace("\\", " ")))
        elif "$" not in data and not tag.isdecimal():
            draft.control(tag, _spelled_out(data))
        else:
            count = len(draft.fields)
            draft.delimited(tag, data, "$")
            if "{" in data and len(draft.fields) > count:
                field = draft.fields[-1]
                field.subfields = [Subfield(c, _spelled_out(v)) for c, v in field.subfields]


def _fields(text: str, draft: Draft) -> list[tuple[str, str]]:
    fields: list[tuple[str, str]] = []
    previous = ""
    for count, line in enumerate(_lines(text)):
        if found := _LINE.fullmatch(line):
            fields.append((found[1], found[2]))
        elif _BROKEN.match(line):
            draft.control("001", dict(fields).get("001", ""))
            raise UnreadableError(f"the line {line[:40]!r} does not open with =TAG", line=count)
        elif line.strip() and fields and previous.strip():
            tag, data = fields.pop()
            draft.irregular(f"A line with no tag was read as the rest of field {tag}.", count)
            fields.append((tag, f"{data.rstrip()} {line.strip()}"))
        elif line.strip():
            draft.stray(line, count)
            continue
        previous = line
    return fields


def _lines(text: str) -> list[str]:
    """Undoes what a paste does to every line: hard spaces, and padding at the end."""
    if "\xa0" in text and _HARD_SPACE.search(text):
        text = text.replace("\xa0", " ")
    lines = text.split("\n")
    padded = all(line[-1] in " \t" for line in lines if line)
    return [line.rstrip(" \t") for line in lines] if padded else lines


def _spelled_out(value: str) -> str:
    """Mnemonics stand for MARC-8 bytes, so accents come first: `{acute}e`."""
    if "{" not in value:
        return value
    parts = _MNEMONIC.split(value)
    data = b"".join(
        _meaning(part) if index % 2 else _as_marc8(part) for index, part in enumerate(parts)
    )
    return marc8.decode(data)


def _meaning(name: str) -> bytes:
    if name in _BYTES:
        return bytes([_BYTES[name]])
    if name in _SIGNS:
        return _SIGNS[name].encode()
    if re.fullmatch(r"[89A-F][0-9A-F]|1B", name):
        return bytes.fromhex(name)
    if re.fullmatch(r"U\+[0-9A-Fa-f]{4,5}", name):
        return f"&#x{name[2:]};".encode()
    if name in name2codepoint and 0xA0 <= name2codepoint[name] <= 0xFF:
        return _as_marc8(chr(name2codepoint[name]))
    return f"{{{name}}}".encode()


def _as_marc8(text: str) -> bytes:
    return "".join(c if c.isascii() else f"&#x{ord(c):04X};" for c in text).encode()
