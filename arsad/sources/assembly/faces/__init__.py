"""The views, cut into the faces that their outlines enclose."""
