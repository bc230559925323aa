"""What a check of the XML, the links or the tiles finds."""

from collections.abc import Iterator
from typing import NamedTuple

from gondomar.model import Diagnostic
from gondomar.snapshot.format import Flaw


class Finding(NamedTuple):
    diagnostic: Diagnostic
    subject: str = ""
    """Tells it from the file's other findings of the same code, whatever the wording."""

    @property
    def flaw(self) -> Flaw:
        return Flaw(self.diagnostic.code, self.diagnostic.file or "", self.subject)


Findings = Iterator[Finding]
