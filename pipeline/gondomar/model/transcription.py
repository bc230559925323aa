"""What linking needs to know of a TEI file."""

from msgspec import Struct

from gondomar.model.description import Document


class Transcription(Struct, frozen=True, gc=False):
    """A TEI file without its text, so that a change of wording leaves this as it was."""

    file: str
    document: Document
    """What its own header says, with `transcription` and `text_names` filled in."""
    identifiers: tuple[str, ...] = ()
    """Ways to find its record besides the file's stem: root `xml:id`, `msIdentifier` values."""
    includes: tuple[str, ...] = ()
    """The files that it draws in by XInclude, relative to the corpus."""
    has_text: bool = True
