"""Telling traits of parts, which need no whole outline."""
