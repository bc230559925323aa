"""The characters that XML cannot hold, even escaped."""

import re

NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def xml_text(text: str) -> str:
    """The text with U+FFFD for each of them."""
    return NOT_XML.sub("\ufffd", text)
