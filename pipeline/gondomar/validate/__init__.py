"""RELAX NG grammars and editorial rules."""
