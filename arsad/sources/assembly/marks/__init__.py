"""Symbols that are not parts: welds, surface texture, datums, cutting planes and the like."""
