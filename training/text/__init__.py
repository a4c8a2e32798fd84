"""Lettering in many hands and scripts, and the network that learns to read it."""
