"""Pages, indexes and search."""
