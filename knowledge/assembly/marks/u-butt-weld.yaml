version: 1
symbol: u-butt-weld
kind: weld
mark: true
description: A U on a short stem, on the reference line (ISO 2553).
lengths: {r: 1, s: 0.7 from 0.4 to 1.2, t: 0.5 from 0.2 to 1.1}
size: 0.6 from 0.3 to 1.6
strokes:
  stem: line (0, 0) (0, s)
  bowl: arc (0, s + r) r from 180 to 360
  left: line (-r, s + r) (-r, s + r + t)
  right: line (r, s + r) (r, s + r + t)
  reference: through line (-2.2*r, 0) (2.2*r, 0)
  other-side: optional through line (-2.2*r, -0.25*r) (2.2*r, -0.25*r)
must_match: [{}, {turn: 90, mirrored: true, scale: 1.4}]
