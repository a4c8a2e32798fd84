version: 1
symbol: square-butt-weld
kind: weld
mark: true
description: Two upright strokes on the reference line (ISO 2553).
lengths: {h: 1, g: 0.55 from 0.3 to 0.9}
size: 1.3 from 0.45 to 3.5
strokes:
  left: line (0, 0) (0, h)
  right: line (g, 0) (g, h)
  flush: optional line (-0.2*h, h) (g + 0.2*h, h)
  reference: through line (-0.7*h, 0) (g + 0.7*h, 0)
  other-side: optional through line (-0.7*h, -0.25*h) (g + 0.7*h, -0.25*h)
must_match: [{}, {turn: 90, mirrored: true, scale: 1.4}]
