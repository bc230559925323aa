"""One reader for each thing that a profile can say a field is."""
