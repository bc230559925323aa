"""An editor's work on the authority file: suggest, merge, export, locate."""
