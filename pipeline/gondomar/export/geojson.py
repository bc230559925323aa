"""Places and the routes of the letters between them, as GeoJSON (RFC 7946)."""

from collections import Counter

from gondomar.edition import Edition
from gondomar.export.common import Tally, flagged, json_file, licence, path_of_name, stated
from gondomar.model import Catalogue, Entry

PLACES = "data/places.geojson"
ROUTES = "data/routes.geojson"

Position = tuple[float, float]


def places(catalogue: Catalogue, edition: Edition, uses: Tally) -> bytes:
    features = [
        {
            "type": "Feature",
            "id": entry.id,
            "geometry": {"type": "Point", "coordinates": position},
            "properties": {
                "name": entry.heading,
                "url": edition.base_url + path,
                "uris": entry.uris,
                "sent": uses.sent[path],
                "received": uses.received[path],
                "descriptions": uses.descriptions[path],
                "invented_descriptions": uses.invented[path],
                "invented": entry.invented,
            },
        }
        for path, entry in catalogue.entries.items()
        if (position := _position(entry))
    ]
    return _collection(features, edition)


def routes(catalogue: Catalogue, edition: Edition) -> bytes:
    """A route's invented letters are a feature of their own, never added to its attested ones."""
    letters = Counter(
        (path_of_name(origin), path_of_name(destination), document.invented)
        for document in catalogue.documents.values()
        if (origin := document.origin) and (destination := document.destination)
    )
    features = []
    for (first, second, invented), count in sorted(letters.items()):
        ends = catalogue.entries.get(first), catalogue.entries.get(second)
        start, end = map(_position, ends)
        if ends[0] and ends[1] and start and end and start != end:
            features.append(
                {
                    "type": "Feature",
                    "geometry": {"type": "LineString", "coordinates": (start, end)},
                    "properties": {
                        "name": flagged(
                            f"{ends[0].heading} → {ends[1].heading}", invented, edition
                        ),
                        "origin": ends[0].id,
                        "destination": ends[1].id,
                        "letters": count,
                        "invented": invented,
                    },
                }
            )
    return _collection(features, edition)


def _position(entry: Entry | None) -> Position | None:
    """Longitude first."""
    if entry is None or entry.kind != "place" or entry.coordinates is None:
        return None
    return entry.coordinates[1], entry.coordinates[0]


def _collection(features: object, edition: Edition) -> bytes:
    about = stated(name=edition.name, license=licence(edition))
    return json_file({"type": "FeatureCollection", **about, "features": features})
