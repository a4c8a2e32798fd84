version: 1
symbol: plug-weld
kind: weld
mark: true
description: A flat box on the reference line (ISO 2553).
lengths: {h: 1, b: 1.8 from 1.4 to 2.4}
size: 1 from 0.5 to 2.5
strokes:
  box: line (0, 0) (0, h) (b, h) (b, 0)
  reference: through line (-h, 0) (b + h, 0)
  other-side: optional through line (-h, -0.25*h) (b + h, -0.25*h)
must_match: [{}, {turn: 90, mirrored: true, scale: 1.4}]
