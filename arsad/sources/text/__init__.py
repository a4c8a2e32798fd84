"""Text: telling it from graphics, and reading it."""
