"""The folders that ship with the product: inside the wheel, or at the root of a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parents[1]

SCHEMAS = _ROOT / "schemas"
XSLT = _ROOT / "xslt"
SITE = _ROOT / "site"
SAMPLE = _ROOT / "corpus"
