"""Scans to documents and volumes."""
