"""A RELAX NG grammar as patterns. Only the elements that a file uses are ever built."""

from collections.abc import Callable, Iterator
from functools import cached_property, partial

from lxml import etree

from gondomar.model.diagnostic import UsageError
from gondomar.tei.elements import Element, local
from gondomar.validate import datatypes
from gondomar.validate.patterns import Algebra, Data, Kind, Named, Pattern
from gondomar.validate.schema_file import RNG, components

_XML = "http://www.w3.org/XML/1998/namespace"
_VOCABULARY = {
    *("grammar", "div", "start", "define", "ref", "parentRef", "element", "attribute", "group"),
    *("choice", "interleave", "optional", "oneOrMore", "zeroOrMore", "mixed", "list", "data"),
    *("param", "value", "text", "empty", "notAllowed", "except", "name", "anyName", "nsName"),
}
NameClass = tuple[tuple[str, ...], Callable[[str], bool] | None]
"""The names that are spelt out, and a test for any others."""


class Grammar(Algebra):
    def __init__(self, root: Element, name: str) -> None:
        super().__init__()
        self._root = root
        self._name = name
        self._scopes: dict[Element, dict[str | None, list[Element]]] = {}
        self._defined: dict[tuple[Element, str | None], Pattern | None] = {}
        self._named: dict[Element, Named] = {}
        for reference in root.iter(f"{RNG}ref", f"{RNG}parentRef"):
            self._definitions(
                self._scope_of(reference), reference.get("name", "").strip(), reference
            )
        self._check_vocabulary()
        self.start = self._pattern(root)

    def _check_vocabulary(self) -> None:
        """A slip is told at once, and not when some file first uses that part of the grammar."""
        for node in self._root.iter(f"{RNG}*"):
            if local(node) not in _VOCABULARY:
                raise self._fault(node, f"<{local(node)}> is not RELAX NG")
        for node in self._root.iter(f"{RNG}data"):
            self._tester(node)

    def _tester(self, node: Element) -> Callable[[str], bool]:
        try:
            return datatypes.tester(node)
        except etree.RelaxNGParseError:
            problem = f'the data type "{node.get("type")}" cannot be used so'
            raise self._fault(node, problem) from None

    def definition_of(self, tag: str) -> Named | None:
        """What an element of this name holds where it is allowed, if that is one thing."""
        nodes = self._elements.get(tag, ())
        return self._name_it(nodes[0], "element") if len(nodes) == 1 else None

    def knows(self, tag: str) -> bool:
        return tag in self._elements

    @cached_property
    def _elements(self) -> dict[str, list[Element]]:
        found: dict[str, list[Element]] = {}
        for node in self._root.iter(f"{RNG}element"):
            for name in self._name_it(node, "element").names:
                found.setdefault(name, []).append(node)
        return found

    def accepts(self, pattern: Pattern, text: str) -> bool:
        for leaf, rest in self.steps(pattern, "text", None).items():
            if rest.nullable and (not isinstance(leaf, Data) or leaf.accepts(text)):
                return True
        return pattern.nullable and not text.strip(" \t\r\n")

    def after_text(self, pattern: Pattern, text: str) -> Pattern:
        steps = self.steps(pattern, "text", None)
        rests = [r for leaf, r in steps.items() if not isinstance(leaf, Data) or leaf.accepts(text)]
        return rests[0] if len(rests) == 1 else self.choice(rests)

    def wordings(self, pattern: Pattern) -> list[str]:
        """The values that a pattern takes, in words."""
        leaves = self.steps(pattern, "text", None)
        said = (leaf.wording() if isinstance(leaf, Data) else ["text"] for leaf in leaves)
        return sorted({each for group in said for each in group})

    def _fault(self, node: Element, problem: str) -> UsageError:
        return UsageError(f"{self._name}:{node.sourceline}: {problem}. Correct the schema.")

    def _scope_of(self, reference: Element) -> Element:
        scopes = list(reference.iterancestors(f"{RNG}grammar"))[local(reference) == "parentRef" :]
        if not scopes:
            raise self._fault(reference, "a reference stands outside any <grammar>")
        return scopes[0]

    def _definitions(self, scope: Element, name: str | None, asker: Element) -> list[Element]:
        if scope not in self._scopes:
            self._scopes[scope] = {}
            for each in components(scope):
                key = each.get("name", "").strip() if local(each) == "define" else None
                self._scopes[scope].setdefault(key, []).append(each)
        if name not in self._scopes[scope]:
            raise self._fault(asker, f'"{name or "start"}" is not defined')
        return self._scopes[scope][name]

    def _resolve(self, scope: Element, name: str | None, asker: Element) -> Pattern:
        if (scope, name) not in self._defined:
            self._defined[scope, name] = None
            definitions = self._definitions(scope, name, asker)
            ways = [each.get("combine") for each in definitions]
            if ways.count(None) > 1:
                raise self._fault(definitions[-1], f'"{name or "start"}" is defined twice')
            parts = [self._sequence(_children(each)) for each in definitions]
            interleaved = "interleave" in ways
            self._defined[scope, name] = (
                self._joined("interleave", parts) if interleaved else self.choice(parts)
            )
        found = self._defined[scope, name]
        if found is None:
            raise self._fault(asker, f'"{name}" refers to itself outside any element')
        return found

    def _joined(self, kind: Kind, parts: list[Pattern]) -> Pattern:
        """Halved, so that a long sequence does not nest deeply."""
        if len(parts) < 2:
            return parts[0] if parts else self.empty
        half = len(parts) // 2
        return self.join(kind, self._joined(kind, parts[:half]), self._joined(kind, parts[half:]))

    def _sequence(self, nodes: list[Element]) -> Pattern:
        return self._joined("group", [self._pattern(node) for node in nodes])

    def _pattern(self, node: Element) -> Pattern:
        match local(node):
            case "ref" | "parentRef":
                return self._resolve(self._scope_of(node), node.get("name", "").strip(), node)
            case "grammar":
                return self._resolve(node, None, node)
            case "element":
                return self._name_it(node, "element")
            case "attribute":
                return self._name_it(node, "attribute")
            case "choice" | "except":
                return self.choice(map(self._pattern, _children(node)))
            case "interleave":
                return self._joined("interleave", [*map(self._pattern, _children(node))])
            case "group":
                return self._sequence(_children(node))
            case "optional":
                return self.optional(self._sequence(_children(node)))
            case "oneOrMore":
                return self.more(self._sequence(_children(node)))
            case "zeroOrMore":
                return self.optional(self.more(self._sequence(_children(node))))
            case "mixed":
                return self.join("interleave", self.text, self._sequence(_children(node)))
            case "list":
                return self._list(self._sequence(_children(node)))
            case "data" | "value":
                return self._data(node)
            case "text":
                return self.text
            case "empty":
                return self.empty
            case "notAllowed":
                return self.never
        raise self._fault(node, f"<{local(node)}> is not a RELAX NG pattern")

    def _name_it(self, node: Element, kind: Kind) -> Named:
        if node not in self._named:
            inside = _children(node)
            if name := node.get("name"):
                namespace = node.get("ns", "") if kind == "attribute" else _namespace(node)
                names: NameClass = ((_qualified(name, node, namespace),), None)
            elif inside:
                names = _name_class(inside.pop(0))
            else:
                raise self._fault(node, f"an <{kind}> has no name")
            build = partial(self._sequence, inside) if inside else lambda: self.text
            self._named[node] = Named(kind, *names, build)
        return self._named[node]

    def _list(self, content: Pattern) -> Data:
        def accepts(text: str) -> bool:
            rest = content
            for token in text.split():
                rest = self.after_text(rest, token)
            return rest.nullable

        return Data(lambda: self.wordings(content), accepts)

    def _data(self, node: Element) -> Data:
        typed = self._tester(node)
        barred = self.choice(map(self._pattern, node.iterchildren(f"{RNG}except")))
        return Data(
            lambda: [datatypes.wording(node)],
            typed
            if barred is self.never
            else lambda text: typed(text) and not self.accepts(barred, text),
        )


def _children(node: Element) -> list[Element]:
    return list(node.iterchildren(f"{RNG}*"))


def _namespace(node: Element) -> str:
    holders: Iterator[Element] = iter([node, *node.iterancestors()])
    return next((each.attrib["ns"] for each in holders if "ns" in each.attrib), "")


def _qualified(name: str, node: Element, namespace: str) -> str:
    prefix, colon, rest = name.strip().rpartition(":")
    if colon:
        namespace = _XML if prefix == "xml" else node.nsmap.get(prefix, "")
    return f"{{{namespace}}}{rest}" if namespace else rest


def _name_class(node: Element) -> NameClass:
    kind = local(node)
    if kind == "name":
        return (_qualified(node.text or "", node, _namespace(node)),), None
    inner = [_name_class(child) for child in _children(node)]
    names = tuple(name for listed, _ in inner for name in listed)
    tests = [test for _, test in inner if test]

    def among(name: str) -> bool:
        return name in names or any(test(name) for test in tests)

    if kind == "anyName":
        return (), lambda name: not among(name)
    if kind == "nsName":
        namespace = _namespace(node)
        return (), lambda name: name[1:].rpartition("}")[0] == namespace and not among(name)
    return names, among if tests else None
