"""A Schematron file, compiled. What we do not run is refused, and never passed over."""

import re
from typing import NamedTuple

from elementpath.collations import UNICODE_CODEPOINT_COLLATION
from elementpath.xpath31 import XPath31Parser
from lxml import etree

from gondomar.model.diagnostic import Severity, UsageError
from gondomar.model.identifiers import slug
from gondomar.tei.elements import Element, local
from gondomar.validate.expressions import Expression, alternatives

_NAMESPACES = ("http://purl.oclc.org/dsdl/schematron", "http://www.ascc.net/xml/schematron")
_XSLT = "http://www.w3.org/1999/XSL/Transform"
_REMEDY = "{urn:x-gondomar}remedy"
_BINDINGS = ("xslt", "xslt1", "xpath", "xslt2", "xslt3", "xpath2", "xpath3", "xpath31")
_PROSE = ("title", "p")
_CHILDREN = {
    "schema": ("ns", "let", "pattern", *_PROSE),
    "pattern": ("let", "rule", *_PROSE),
    "rule": ("let", "assert", "report", *_PROSE),
    **dict.fromkeys(
        ("assert", "report", "emph", "span", "dir"), ("name", "value-of", "emph", "span", "dir")
    ),
    **dict.fromkeys(("ns", "let", "name", "value-of"), ()),
}
_UNRUN = (
    "abstract",
    "is-a",
    "documents",
    "defaultPhase",
    "diagnostics",
    "properties",
    "subject",
    "visit-each",
)
_INFORMING = ("info", "information", "informational", "hint", "note")
_LAST_STEP = re.compile(r"(?:[\w.:/*-]*/)?(?:[\w.-]+:)?([\w.-]+)(?:\[[^\[\]]*\])*")
_ONE_STEP = re.compile(r"(?:[\w-]+:)?(?:[\w-]+|\*)\s*(?:\[[^\[\]]*\]\s*)*")

Lets = list[tuple[str, Expression]]


class Assertion(NamedTuple):
    test: Expression
    fires_when: bool
    code: str
    severity: Severity
    message: list[str | Expression]
    remedy: str


class Rule(NamedTuple):
    context: Expression
    """Selects every node that the rule matches."""
    matches: Expression | None
    """Tests one element, where the context has a single step."""
    needs: tuple[str, ...]
    """Tags of which a file must have one for the context to match; empty if that is not known."""
    lets: Lets
    assertions: list[Assertion]


class RulePattern(NamedTuple):
    id: str
    lets: Lets
    rules: list[Rule]


class Schematron:
    def __init__(self, root: Element, name: str) -> None:
        self._name = name
        self._prefix = f"{{{etree.QName(root).namespace}}}"
        if local(root) != "schema" or etree.QName(root).namespace not in _NAMESPACES:
            raise UsageError(
                f"{name} is not Schematron: its root must be <schema> in {_NAMESPACES[0]}."
            )
        self._refuse_unrun(root)
        binding = root.get("queryBinding", "xslt").lower()
        if binding not in _BINDINGS:
            raise self._refusal(root, f'queryBinding="{binding}"')
        prefixes = {
            self._needed(ns, "prefix"): self._needed(ns, "uri") for ns in self._all(root, "ns")
        }
        self._parser = XPath31Parser(
            prefixes,
            compatibility_mode=binding in _BINDINGS[:3],
            default_collation=UNICODE_CODEPOINT_COLLATION,
            allow_environment=False,
            allow_external_resources=False,
        )
        known: set[str] = set()
        self.lets = self._lets(root, known)
        self.patterns = [self._pattern(each, set(known)) for each in self._all(root, "pattern")]

    def _all(self, parent: Element, *names: str) -> list[Element]:
        return list(parent.iterchildren([self._prefix + name for name in names]))

    def _place(self, node: Element) -> str:
        return f"{self._name}:{node.sourceline}"

    def _refusal(self, node: Element, feature: str) -> UsageError:
        return UsageError(
            f"{self._place(node)}: {feature} is Schematron that is not run. "
            "Use ns, let, pattern, rule, assert, report, name and value-of."
        )

    def _refuse_unrun(self, node: Element) -> None:
        for name in _UNRUN:
            if node.get(name, "false") not in ("false", "#ALL"):
                raise self._refusal(node, f"@{name} on <{local(node)}>")
        for child in node.iterchildren("*"):
            if etree.QName(child).namespace == _XSLT:
                raise self._refusal(child, f"<xsl:{local(child)}>")
            if local(node) == "let":
                raise self._refusal(node, "<let> with content")
            if str(child.tag).startswith(self._prefix) or local(child) in ("include", *_CHILDREN):
                if local(child) not in _CHILDREN[local(node)] or not str(child.tag).startswith(
                    self._prefix
                ):
                    raise self._refusal(child, f"<{local(child)}> in <{local(node)}>")
                if local(child) not in _PROSE:
                    self._refuse_unrun(child)

    def _needed(self, node: Element, attribute: str) -> str:
        if not (value := node.get(attribute)):
            raise UsageError(f"{self._place(node)}: <{local(node)}> lacks @{attribute}. Add it.")
        return value

    def _expression(self, node: Element, source: str, known: set[str]) -> Expression:
        return Expression(source, self._parser, self._place(node), known)

    def _lets(self, parent: Element, known: set[str]) -> Lets:
        lets = []
        for let in self._all(parent, "let"):
            name = self._needed(let, "name")
            lets.append((name, self._expression(let, self._needed(let, "value"), known)))
            known.add(name)
        return lets

    def _pattern(self, node: Element, known: set[str]) -> RulePattern:
        lets = self._lets(node, known)
        return RulePattern(
            node.get("id", ""),
            lets,
            [self._rule(each, set(known)) for each in self._all(node, "rule")],
        )

    def _rule(self, node: Element, known: set[str]) -> Rule:
        branches = alternatives(self._needed(node, "context"))
        rooted = " | ".join(
            "(/)" if each == "/" else each if each[:1] == "/" else f"//{each}" for each in branches
        )
        context = self._expression(node, rooted, known)
        steps = [_LAST_STEP.fullmatch(each) for each in branches]
        plain = all(steps) and not any("::" in each or each.endswith(".") for each in branches)
        needs = tuple(f"{{*}}{step[1]}" for step in steps if step and plain)
        lets = self._lets(node, known)
        single = all(_ONE_STEP.fullmatch(each) for each in branches)
        test = (
            self._expression(node, " | ".join(f"self::{each}" for each in branches), known)
            if single
            else None
        )
        return Rule(
            context,
            test,
            needs,
            lets,
            [self._assertion(each, node, known) for each in self._all(node, "assert", "report")],
        )

    def _assertion(self, node: Element, rule: Element, known: set[str]) -> Assertion:
        test = self._needed(node, "test")
        role = (node.get("role") or node.get("severity") or rule.get("role", "")).lower()
        named = [each.get("id") for each in (node, *node.iterancestors())][:3]
        message = self._message(node, known)
        if not any(not isinstance(piece, str) or piece.strip() for piece in message):
            message = [f'The {local(node)} "{test}" fired.']
        return Assertion(
            self._expression(node, test, known),
            local(node) == "report",
            slug(next(filter(None, named), "edition-rule")),
            "info" if role in _INFORMING else "warning",
            message,
            node.get(_REMEDY, ""),
        )

    def _message(self, node: Element, known: set[str]) -> list[str | Expression]:
        pieces: list[str | Expression] = [node.text or ""]
        for child in node:
            if child.tag == f"{self._prefix}name":
                path = child.get("path", ".")
                source = f"({path}) ! (if (. instance of node()) then name(.) else .)"
                pieces.append(self._expression(child, source, known))
            elif child.tag == f"{self._prefix}value-of":
                pieces.append(self._expression(child, self._needed(child, "select"), known))
            elif isinstance(child.tag, str):
                pieces += self._message(child, known)
            pieces.append(child.tail or "")
        return pieces
