"""The XPath of a Schematron file, run by elementpath and unable to read any other file."""

import re
from collections.abc import Iterator
from copy import copy
from typing import Any

from elementpath import ElementPathError, XPathContext, XPathNode
from elementpath.xpath31 import XPath31Parser

from gondomar.model.diagnostic import UsageError

CURRENT = "current.node"
_LITERAL = re.compile(r"""("[^"]*"|'[^']*')""")
_CALL = re.compile(r"(?<![\w$.@-])([A-Za-z][\w-]*)\s*[(#]")
_LEXEME = re.compile(r"""\(:|:\)|.""", re.DOTALL)
_VARIABLE = re.compile(r"\$([\w.:-]*\w)")
_BOUND = re.compile(r"\$([\w.:-]*\w)\s*(?:in\b|:=)")
_REFUSED = {
    name: reason
    for names, reason in {
        "doc doc-available document collection uri-collection json-doc unparsed-text "
        "unparsed-text-lines unparsed-text-available parse-xml parse-xml-fragment transform "
        "load-xquery-module function-lookup environment-variable available-environment-variables "
        "trace": "rules see only the file that they check",
        "current-date current-dateTime current-time random-number-generator": (
            "the same files must always give the same findings"
        ),
        "base-uri document-uri static-base-uri": "rules see a file's content and not its name",
        "key system-property unparsed-entity-uri": "it belongs to XSLT and not to XPath",
    }.items()
    for name in names.split()
}


class Expression:
    def __init__(self, source: str, parser: XPath31Parser, place: str, variables: set[str]) -> None:
        self.place = place
        pieces = _LITERAL.split(_uncommented(source))
        code = " ".join(pieces[::2])
        for name in _CALL.findall(code):
            self._refuse(name)
        if "function" not in code:
            for name in sorted(
                set(_VARIABLE.findall(code)) - set(_BOUND.findall(code)) - variables
            ):
                raise UsageError(f"{place}: ${name} is not defined. Add a <let> before it.")
        pieces[::2] = [
            re.sub(r"(?<![\w:-])current\(\s*\)", f"${CURRENT}", each) for each in pieces[::2]
        ]
        try:
            self._token = parser.parse("".join(pieces))
        except (ElementPathError, RecursionError) as error:
            shown = " ".join(source.split())
            raise UsageError(f'{place}: "{shown}" is not XPath that can be run: {error}.') from None

    def _refuse(self, name: str) -> None:
        if name in _REFUSED:
            raise UsageError(f"{self.place}: {name}() is not run, as {_REFUSED[name]}. Remove it.")

    def value(self, context: XPathContext) -> Any:
        return self._token.evaluate(copy(context))

    def items(self, context: XPathContext) -> Iterator[Any]:
        return iter(self._token.select(copy(context)))

    def holds(self, context: XPathContext) -> bool:
        return self._token.boolean_value(self.value(context))

    def text(self, context: XPathContext) -> str:
        return " ".join(self._token.string_value(item) for item in self.items(context))


def _uncommented(source: str) -> str:
    """Comments nest, and may hold quotation marks."""
    kept, depth, at = [], 0, 0
    while found := (None if depth else _LITERAL.match(source, at)) or _LEXEME.match(source, at):
        depth += found[0] == "(:"
        kept.append(" " if depth else found[0])
        depth -= bool(depth) and found[0] == ":)"
        at = found.end()
    return "".join(kept)


def focus(context: XPathContext, node: XPathNode) -> XPathContext:
    """A context on another node, with variables of its own."""
    moved = copy(context)
    moved.item = node
    moved.variables = {**context.variables, CURRENT: node}
    return moved


def alternatives(pattern: str) -> list[str]:
    """The branches of a rule's context: `a[b|c] | d` has two."""
    found, depth, start = [], 0, 0
    masked = _LITERAL.sub(lambda literal: " " * len(literal[0]), pattern)
    for index, character in enumerate(masked):
        depth += (character in "([") - (character in ")]")
        if character == "|" and not depth:
            found.append(pattern[start:index].strip())
            start = index + 1
    return [*found, pattern[start:].strip()]
