"""MASTER, the manuscript description format that came before TEI P5's own."""

from functools import lru_cache
from pathlib import Path

from gondomar import xslt


def to_master(node: xslt.Node, theme: Path | None) -> str:
    """The MASTER record of a TEI file that we publish. `theme/xslt/master.xsl` overrides ours."""
    override = theme / "xslt" / "master.xsl" if theme else None
    if override is None or not override.is_file():
        return _stylesheet(None, b"").transform(node)
    return _stylesheet(override, override.read_bytes()).transform(node)


@lru_cache(maxsize=4)
def _stylesheet(override: Path | None, content: bytes) -> xslt.Stylesheet:
    """`content` is part of the key, so that a live preview follows edits to the override."""
    return xslt.Stylesheet("master", overrides=[override] if override else [])
