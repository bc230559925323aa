"""Authority records as read, before they are joined into entries."""

from msgspec import Struct

from gondomar.model.diagnostic import Location


class Authority(Struct, frozen=True, gc=False):
    """One MARC authority record, or one item of a TEI register."""

    kind: str
    heading: str
    location: Location = Location()
