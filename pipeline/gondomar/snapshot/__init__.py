"""Releases: making a snapshot, verifying one, and comparing two."""
