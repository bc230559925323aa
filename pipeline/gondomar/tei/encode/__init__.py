"""The model as TEI P5: one file for each document and one for each volume."""

from gondomar.tei.encode.files import encode_document, encode_volume, is_compact, serialise

__all__ = ["encode_document", "encode_volume", "is_compact", "serialise"]
