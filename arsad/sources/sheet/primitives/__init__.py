"""Lines, arcs and circles, generated from the skeleton and tested against the ink."""
