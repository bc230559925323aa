"""Records written out in every container, by code that shares nothing with the readers."""

import json
import unicodedata

import pymarc
from pymarc import Field, Indicators, Subfield
from pymarc.marc8_mapping import CHARSET_45

from gondomar.marc.formats import Batch, batches, records

LEADER = "00000ntaaa2200000 i 4500"
_ANSEL = {chr(character): (bytes([code]), mark) for code, (character, mark) in CHARSET_45.items()}


def letter(number, title="Carta de Álvaro a Acuña", summary="Avisa de velas en La Coruña."):
    """An invented letter."""
    record = pymarc.Record()
    record.leader = pymarc.Leader(LEADER)
    record.fields = [
        Field("001", data=f"c{number}"),
        Field("008", data="960221s1596    sp            000 0 spa d"),
        Field("100", Indicators("2", " "), [Subfield("a", "Prueba, García")]),
        Field("245", Indicators("0", "1"), [Subfield("a", title)]),
        Field("520", Indicators(" ", " "), [Subfield("a", summary)]),
        Field("650", Indicators(" ", "4"), [Subfield("a", "Corso"), Subfield("z", "Galicia")]),
        Field("773", Indicators("0", " "), [Subfield("a", "II/9001"), Subfield("g", "doc. 1")]),
    ]
    return record


def read(folder, data, encoding=None, name="export"):
    """The records, with None for each that is unreadable, and all diagnostics."""
    path = folder / name
    path.write_bytes(data.encode() if isinstance(data, str) else data)
    return read_file(path, encoding)


def read_file(path, encoding=None):
    found, diagnostics = [], []
    for item in batches(path, path.name, encoding):
        if not isinstance(item, Batch):
            diagnostics.append(item)
            continue
        for parsed in records(item):
            found.append(parsed.record)
            diagnostics += parsed.diagnostics
    return found, diagnostics


def plain(found):
    return [record and record.as_dict() for record in found]


def shown(record):
    """The fields as .mrk lines, without the leader."""
    return [str(field)[1:] for field in record.fields]


def encode(text, encoding):
    if encoding == "nfd":
        return unicodedata.normalize("NFD", text).encode()
    if encoding != "marc-8":
        return text.encode(encoding)
    out = []
    for character in unicodedata.normalize("NFD", text):
        data, is_mark = (None, 0) if character.isascii() else _ANSEL.get(character, (None, 0))
        data = data or character.encode("ascii", "ignore") or b"&#x%04X;" % ord(character)
        out.insert(len(out) - is_mark, data)
    return b"".join(out)


def iso2709(record, encoding="utf-8", measure=len):
    directory, body = b"", []
    for field in record.fields:
        text = field.data or "".join([*field.indicators, *(f"\x1f{c}{v}" for c, v in field)])
        data = encode(text, encoding) + b"\x1e"
        directory += b"%s%04d%05d" % (field.tag.encode(), measure(data), sum(map(measure, body)))
        body.append(data)
    base, leader = 25 + len(directory), str(record.leader)
    leader = f"{base + sum(map(measure, body)) + 1:05}{leader[5:12]}{base:05}{leader[17:]}"
    return leader.encode() + directory + b"\x1e" + b"".join(body) + b"\x1d"


def _lines(record, leader, control, data, subfield, blank, escape=str):
    lines = [leader.format(str(record.leader).replace(" ", blank[0]))]
    for field in record.fields:
        if field.control_field:
            lines.append(control.format(field.tag, field.data.replace(" ", blank[0])))
        else:
            indicators = "".join(field.indicators).replace(" ", blank[1:] or blank)
            subfields = "".join(subfield.format(code, escape(value)) for code, value in field)
            lines.append(data.format(field.tag, indicators, subfields))
    return "\n".join(lines) + "\n"


def mrk(record):
    signs = str.maketrans({"$": "{dollar}", "{": "{lcub}", "}": "{rcub}"})
    text = _lines(
        record, "=LDR  {}", "={}  {}", "={}  {}{}", "${}{}", "\\", lambda v: v.translate(signs)
    )
    return text + "\n"


def aleph(record):
    number = f"{int(record['001'].data[1:]):09}"
    return _lines(
        record, number + " LDR   L {}", number + " {}   L {}", number + " {}{} L {}", "$${}{}", "^ "
    )


def marcxml(record):
    return pymarc.record_to_xml(record).decode() + "\n"


def marc_json(record):
    return json.dumps(record.as_dict(), ensure_ascii=False)


def _tagged(*notation):
    return lambda record: _lines(record, "LDR {}", *notation) + "\n"


MARC_NS = "http://www.loc.gov/MARC21/slim"
TEXT_FORMS = {
    # name: (one record, before, between, after)
    "mrk": (mrk, "", "", ""),
    "aleph": (aleph, "", "", ""),
    "xml": (marcxml, f'<collection xmlns="{MARC_NS}">', "", "</collection>"),
    "oai": (
        lambda r: f"<record><header/><metadata>{marcxml(r)}</metadata></record>",
        '<?xml version="1.0"?>\n<OAI-PMH><!-- <record> --><ListRecords>',
        '<record><header status="deleted"/></record>',
        "</ListRecords></OAI-PMH>",
    ),
    "prefixed": (
        lambda r: marcxml(r).replace("<", "<m:").replace("<m:/", "</m:"),
        f'<m:collection xmlns:m="{MARC_NS}">',
        "",
        "</m:collection>",
    ),
    "sru-string": (
        lambda r: "<z:record><z:recordData>{}</z:recordData></z:record>".format(
            marcxml(r).replace("&", "&amp;").replace("<", "&lt;")
        ),
        '<z:records xmlns:z="urn:z">',
        "",
        "</z:records>",
    ),
    "json": (marc_json, "[", ",\n", "]"),
    "json-lines": (marc_json, "", "\n", "\n"),
    "json-sorted": (
        lambda r: json.dumps({"_id": "x", **r.as_dict()}, sort_keys=True, indent=1),
        '{"total": 3, "records": [',
        ",",
        "]}",
    ),
    "article": (_tagged("T{}: {}\n", "T{}:\n\n<{}>{}\n", "\\${} {} ", "#ß"), "", "", ""),
    "absysnet": (_tagged("T{} {}", "T{} «{}»{}", "«{}»{}", "#"), "", "", ""),
    "millennium": (_tagged("{} {}", "{} {} {}", "|{}{}", "#_"), "", "", ""),
    "theatre": (_tagged("{} {}", "{}{}{}", "${} {} ", "#b/"), "", "", ""),
}


def text_form(name, found, damage=lambda number, text: text):
    one, before, between, after = TEXT_FORMS[name]
    return before + between.join(damage(n, one(r)) for n, r in enumerate(found)) + after
