"""Files whose root is not quite `TEI`, made into ones whose root is."""

from gondomar.model.diagnostic import Diagnostic
from gondomar.tei.elements import Element


def regularise(root: Element, file: str) -> tuple[Element, list[Diagnostic]]:
    return root, []
