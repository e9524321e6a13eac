"""One module per file format: bytes to arrays, with a note of how they were read."""
