"""MARC bytes to pymarc records, and those to the model by profile."""
