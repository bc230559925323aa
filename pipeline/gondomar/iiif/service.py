"""The description of a scan's static image service: IIIF Image API 3, level 0."""

import msgspec

from gondomar.model import Scan
from gondomar.model.scan import TILE


def info_json(scan: Scan, base_url: str) -> bytes:
    width, height = scan.small_size
    return msgspec.json.encode(
        {
            "@context": "http://iiif.io/api/image/3/context.json",
            "id": scan.service_at(base_url),
            "type": "ImageService3",
            "protocol": "http://iiif.io/api/image",
            "profile": "level0",
            "width": scan.width,
            "height": scan.height,
            # OpenSeadragon takes a list as long as the pyramid for the pyramid's own levels.
            # This one entry is that long only when it really is the top level.
            "sizes": [{"width": width, "height": height}],
            "tiles": [{"width": TILE, "height": TILE, "scaleFactors": scan.scale_factors}],
        }
    )
