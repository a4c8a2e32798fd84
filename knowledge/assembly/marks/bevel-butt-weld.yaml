version: 1
symbol: bevel-butt-weld
kind: weld
mark: true
description: Half a V, with one stroke upright, on the reference line (ISO 2553).
lengths: {h: 1, w: 0.9 from 0.6 to 1.15}
size: 1.3 from 0.45 to 3.5
strokes:
  bevel: line (0, h) (0, 0) (w, h)
  reference: through line (-0.7*h, 0) (w + 0.5*h, 0)
  other-side: optional through line (-0.7*h, -0.25*h) (w + 0.5*h, -0.25*h)
must_match: [{}, {turn: 90, mirrored: true, scale: 1.4}]
