"""Holds files against their grammars and the editorial rules."""

from pathlib import Path

from gondomar.edition import Edition
from gondomar.model.diagnostic import Diagnostic, Location
from gondomar.tei.elements import Element


class Validator:
    def __init__(self, corpus: Path, edition: Edition) -> None:
        self._corpus = corpus

    def transcription(self, root: Element, file: str) -> list[Diagnostic]:
        return []

    def register(self, root: Element, file: str) -> list[Diagnostic]:
        return []

    def record(self, root: Element, location: Location) -> list[Diagnostic]:
        return []

    def master(self, root: Element, location: Location) -> list[Diagnostic]:
        return []
