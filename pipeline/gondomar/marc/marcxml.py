"""Writing MARCXML that is valid under MARC21slim.xsd, whatever the record holds.

A tag, indicator or code that the schema forbids is written as the nearest one that it allows.
The original goes beside it in a processing instruction, which our reader puts back:

    <datafield tag="NUL" ind1=" " ind2=" "><?gondomar-original tag="NULL"?>...
"""

import re
from collections.abc import Iterable
from functools import lru_cache
from urllib.parse import quote

import pymarc
from lxml import etree

from gondomar.model.characters import xml_text

NAMESPACE = "http://www.loc.gov/MARC21/slim"
ORIGINAL = "gondomar-original"

_TAG = re.compile(r"(?!00)(?:[0-9A-Z]{3}|[0-9a-z]{3})")
_CONTROL_TAG = re.compile(r"00[1-9A-Za-z]")
_LEADER = re.compile(
    r"[0-9 ]{5}[0-9A-Za-z ][0-9A-Za-z][0-9A-Za-z ]{3}[2 ]{2}[0-9 ]{5}[0-9A-Za-z ]{3}(?:4500|    )"
)
_INDICATORS = frozenset("0123456789abcdefghijklmnopqrstuvwxyz ")
_CODES = {chr(code): {"code": chr(code)} for code in range(0x21, 0x7F) if chr(code) not in "@|"}


def record_xml(record: pymarc.Record) -> bytes:
    """One `record` element, in UTF-8 and with its namespace."""
    # With the namespace as a plain attribute, lxml need not look it up for every element.
    root = etree.Element("record", xmlns=NAMESPACE)
    _leader(root, str(record.leader))
    data_fields = []
    for field in record.fields:
        if field.control_field and _CONTROL_TAG.fullmatch(field.tag):
            _set_text(etree.SubElement(root, "controlfield", tag=field.tag), field.data or "")
        else:
            data_fields.append(field)
    for field in data_fields:
        _datafield(root, field)
    return etree.tostring(root, encoding="utf-8")


def collection_xml(records: Iterable[bytes]) -> bytes:
    """A whole file, with one of `record_xml`'s records to a line."""
    root = etree.Element("collection", xmlns=NAMESPACE)
    root.text = "\n"
    opening, _, closing = etree.tostring(root, encoding="UTF-8", xml_declaration=True).rpartition(
        b"\n"
    )
    return b"\n".join([opening, *records, closing, b""])


def _leader(root: etree._Element, leader: str) -> None:
    element = etree.SubElement(root, "leader")
    if _LEADER.fullmatch(leader):
        element.text = leader
        return
    codes = re.sub(r"[^0-9A-Za-z]", " ", leader.ljust(24))
    kind = codes[6].strip() or "a"
    element.text = f"00000{codes[5]}{kind}{codes[7:9]}a2200000{codes[17:20]}4500"
    root.append(_original("leader", leader))


def _datafield(root: etree._Element, field: pymarc.Field) -> None:
    attributes, originals = _attributes(field.tag, field.indicators or (" ", " "))
    element = etree.SubElement(root, "datafield", attributes)
    for name, value in originals:
        element.append(_original(name, value))
    for code, value in field.subfields or [pymarc.Subfield("a", field.data or "")]:
        if code not in _CODES:
            element.append(_original("code", code))
        _set_text(etree.SubElement(element, "subfield", _CODES.get(code) or _CODES["?"]), value)


@lru_cache(maxsize=4096)
def _attributes(
    tag: str, indicators: tuple[str, str]
) -> tuple[dict[str, str], list[tuple[str, str]]]:
    """A field's valid attributes, and the originals of those that had to change."""
    valid_tag = next(t for t in (tag, tag[:3].upper(), "999") if _TAG.fullmatch(t))
    first, second = (i.lower() if i.lower() in _INDICATORS else " " for i in indicators)
    originals = [("tag", tag)] * (valid_tag != tag)
    originals += [("indicators", "".join(indicators))] * ((first, second) != indicators)
    return {"tag": valid_tag, "ind1": first, "ind2": second}, originals


def _original(name: str, value: str) -> etree._ProcessingInstruction:
    return etree.PI(ORIGINAL, f'{name}="{quote(value, errors="replace")}"')


def _set_text(element: etree._Element, text: str) -> None:
    try:
        element.text = text
    except ValueError:
        element.text = xml_text(text)
