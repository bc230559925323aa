"""Transcriptions to their catalogue records."""
