"""Making, refining, checking and testing knowledge files."""
