"""Schema files, read with their inclusions and without reaching anywhere else."""

import os
from pathlib import Path

from gondomar.model.diagnostic import UsageError
from gondomar.tei.elements import Element, replace
from gondomar.tei.loader import Loader, Refused

RNG = "{http://relaxng.org/ns/structure/1.0}"
_MOST_INCLUSIONS = 500


class SchemaFile:
    """A schema may draw on the corpus, or on its own folder if `edition.toml` names one outside."""

    def __init__(self, corpus: Path, name: str) -> None:
        self.name = name
        if "://" in name:
            raise UsageError(f'"{name}" is an address. Save the file in the corpus and name that.')
        folder, path = Path(os.path.realpath(corpus)), Path(os.path.realpath(corpus / name))
        if not path.is_relative_to(folder):
            folder = path.parent
        self._loader = Loader(folder)
        self._file = path.relative_to(folder).as_posix()
        self._inclusions = 0

    def read(self) -> Element:
        return self._sound(self._loader.open(self._file))

    def read_grammar(self) -> Element:
        """A RELAX NG grammar as one tree, with no `include` or `externalRef` left."""
        if self.name.endswith(".rnc"):
            raise UsageError(f"{self.name} is in compact syntax. Convert it to .rng with Trang.")
        root = self.read()
        if not str(root.tag).startswith(RNG):
            raise UsageError(f"{self.name} is not a RELAX NG grammar.")
        self._flatten(root, (self._file,))
        return root

    def _sound(self, root: Element | None) -> Element:
        for problem in self._loader.diagnostics:
            if problem.severity == "error":
                file = self.name if problem.file == self._file else problem.file
                place = f"{file}:{problem.line}" if problem.line else file
                raise UsageError(f"{place}: {problem.message} Correct it, or edition.toml.")
        assert root is not None
        return root

    def _flatten(self, root: Element, trail: tuple[str, ...]) -> None:
        for link in list(root.iter(f"{RNG}include", f"{RNG}externalRef")):
            drawn = self._draw(link, trail)
            # Unlike the namespace, the library of data types is not inherited from another file.
            drawn.set("datatypeLibrary", drawn.get("datatypeLibrary", ""))
            del link.attrib["href"]
            if link.tag == f"{RNG}include":
                _override(drawn, link)
                link.tag = drawn.tag = f"{RNG}div"
            else:
                link.tag = f"{RNG}group"
            link.insert(0, drawn)

    def _draw(self, link: Element, trail: tuple[str, ...]) -> Element:
        address = link.get("href", "")
        self._inclusions += 1
        try:
            name, data = self._loader.fetch(address, trail[-1])
            if name in trail or len(trail) > 20 or self._inclusions > _MOST_INCLUSIONS:
                raise Refused("includes itself, or too many others")
        except Refused as refusal:
            raise UsageError(f'{self.name} draws in "{address}", which {refusal}.') from None
        drawn = self._sound(self._loader.parse(data, name))
        self._flatten(drawn, (*trail, name))
        return drawn


def components(grammar: Element) -> list[Element]:
    """The `start` and `define` elements of a grammar, through any `div`."""
    found = []
    for child in grammar.iterchildren(f"{RNG}start", f"{RNG}define", f"{RNG}div"):
        found += components(child) if child.tag == f"{RNG}div" else [child]
    return found


def _override(included: Element, link: Element) -> None:
    names = {each.get("name") for each in components(link)}
    for each in components(included) if names else ():
        if each.get("name") in names:
            replace(each, [])
