"""Bought parts and wheels, many of them drawn from the files in `knowledge/`."""
