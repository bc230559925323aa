"""libxml2's complaints about XML that is not well-formed, in an editor's words."""

import re

from lxml import etree

from gondomar.model.diagnostic import Diagnostic, Location

DEEPEST = 90
"""Saxon reads 100 levels, and the TEI that we publish may wrap a part in a few more."""
TOO_DEEP = (
    f"Elements are nested more than {DEEPEST} deep.",
    "Look for elements that stand inside each other and should follow each other.",
)

_AMPERSAND = ('An "&" begins no entity.', 'Write "&amp;" for an ampersand.')
_WORDINGS = [
    (re.compile(pattern), message, remedy)
    for pattern, message, remedy in (
        (
            r"Opening and ending tag mismatch: (lb|pb|cb|ptr|anchor|handShift) line (\d+)",
            "<{0}>, on line {1}, is never closed.",
            'End it with a slash: "<{0}/>".',
        ),
        (
            r"Opening and ending tag mismatch: (\S+) line (\d+) and (\S+)",
            "</{2}> comes while <{0}>, opened on line {1}, is still open.",
            "Close <{0}> first, or correct the end tag.",
        ),
        (
            r"Premature end of data in tag (\S+) line (\d+)",
            "The file ends while <{0}>, opened on line {1}, is still open.",
            "Add </{0}>.",
        ),
        (
            r"Entity '(.+)' not defined",
            'The entity "&{0};" is not declared.',
            "Type the character itself, or declare the entity in the DOCTYPE.",
        ),
        (r"xmlParseEntityRef: no name", *_AMPERSAND),
        (r"EntityRef: expecting ';'", *_AMPERSAND),
        (
            r"StartTag: invalid element name",
            'A "<" begins no tag.',
            'Write "&lt;" for the sign itself.',
        ),
        (
            r"Attribute (\S+) redefined",
            "The attribute @{0} is given twice on one element.",
            "Remove one.",
        ),
        (
            r"AttValue: |Unescaped '<' not allowed|attributes construct error",
            'An attribute is not written as name="value".',
            "Check its quotation marks, and the space before the next attribute.",
        ),
        (
            r"Specification mandates value for attribute (\S+)",
            'In a start tag, "{0}" has no value.',
            'Write {0}="...", or close the tag with ">" before it.',
        ),
        (
            r"Namespace prefix (\S+) (?:for \S+ )?on (\S+) is not defined",
            'The prefix "{0}:" on <{1}> is not declared.',
            'Add xmlns:{0}="..." to the root element.',
        ),
        (
            r"Extra content at the end",
            "Something follows the end of the root element.",
            "Move it inside, or to a file of its own.",
        ),
        (
            r"Document is empty|Start tag expected",
            "The file does not begin with an XML element.",
            "Write TEI in it, or move it out of this folder.",
        ),
        (
            r"invalid (?:xml)?Char value (\d+)|Char 0x\w+ out of allowed range",
            "There is a control character, which XML cannot hold.",
            "Delete it.",
        ),
        (
            r"amplification|entity reference loop|entity nesting depth",
            "The entities refer to themselves, or expand to far more than the file holds.",
            "Write their text out.",
        ),
        (r"Double hyphen within comment", 'A comment holds "--".', "Part the two hyphens."),
        (r"Excessive depth", *TOO_DEEP),
    )
]


def explain_syntax(
    log: "etree._ListErrorLog", text: str, file: str, unread: list[str]
) -> Diagnostic:
    """The first error alone: the others follow from it."""
    first = next(iter(log.filter_from_errors()), None)
    said = " ".join(first.message.split()) if first else "Document is empty"
    message, remedy = f"The XML is not well-formed: {said.rstrip('.')}.", "Correct it there."
    for pattern, wording, advice in _WORDINGS:
        if found := pattern.search(said):
            message, remedy = wording.format(*found.groups()), advice.format(*found.groups())
            break
    if unread and "not defined" in said:
        message += f" The DOCTYPE was not read in full: {unread[0]}."
    line = min(max(first.line, 1), text.count("\n") + 1) if first else 1
    if text.split("\n")[line - 1].startswith("<<<<<<< "):
        message = "A merge has left both versions of these lines in the file."
        remedy = 'Keep one, and delete the lines of "<<<<<<<", "=======" and ">>>>>>>".'
    return Location(file, line).error("not-well-formed", message, remedy)
