version: 1
symbol: surface-texture
kind: surface-texture
mark: true
description: A tick of two unequal legs at 60 degrees, with a bar if material must be removed and a circle if none may be (ISO 21920-1).
lengths: {h: 1, l: 2 from 1.7 to 3.1}
size: 1.3 from 0.6 to 3
tip: (0, 0)
strokes:
  tick: line (-0.58*h, h) (0, 0) (0.58*l, l)
  removal: optional line (-0.58*h, h) (0.58*h, h)
  no-removal: optional circle (0, 0.67*h) 0.33*h
  shelf: optional through line (0.58*l, l) (0.58*l + h, l)
  surface: optional through line (-h, 0) (h, 0)
must_match: [{}, {turn: 90, mirrored: true, scale: 1.4}]
