"""Draws assembly sheets, seeded, with exact truth: for training, for choosing limits, and for tests."""
