"""Finding words, and reading them."""
