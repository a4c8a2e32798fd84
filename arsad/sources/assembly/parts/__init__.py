"""Which faces each part has, and what kind of part it is."""
