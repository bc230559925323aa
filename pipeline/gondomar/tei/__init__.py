"""TEI files to the model, and the model to TEI."""
