"""The authority file."""

from msgspec import Struct


class Entry(Struct, frozen=True, gc=False):
    """One person, body, place, subject, title or cited work, under its accepted heading."""

    id: str
    kind: str
    """A `Name.kind`, or `publication` for an entry of the bibliography."""
    heading: str
    variants: tuple[str, ...] = ()
    """Rejected forms: each is a "véase" reference to this entry."""
    see_also: tuple[str, ...] = ()
    """The paths of related entries: "véase también"."""
    references: tuple[str, ...] = ()
    """Complex "véase" and "véase también" references, as prose."""
    scope_notes: tuple[str, ...] = ()
    biography: tuple[str, ...] = ()
    sources: tuple[str, ...] = ()
    uris: tuple[str, ...] = ()
    """VIAF, Wikidata, BNE, GND, GeoNames and the like, as http(s) URIs."""
    coordinates: tuple[float, float] | None = None
    """Latitude and longitude."""
    former_ids: tuple[str, ...] = ()
    """Identifiers whose URLs lead to this entry."""
    established: bool = False
    """An authority record or a register gives it; otherwise it is derived from its uses."""
    reference_only: bool = False
    """A reference or subdivision record: shown in the index, and never a heading."""
    invented: bool = False
