"""Static IIIF: tiles, manifests and collections."""
