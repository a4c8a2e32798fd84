"""The title block: where it is, and what is written in it."""
