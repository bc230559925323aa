"""From a library catalogue to a scholarly edition."""
