"""Parts to their hosts, and an identifier for each."""
