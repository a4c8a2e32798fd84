"""Draws circuits from the symbol files, for the locator and the describer."""
