version: 1
symbol: third-angle-projection
kind: projection
mark: true
description: A cut cone and its two circles, with its narrow end towards them (ISO 5456-2).
lengths: {d: 1, e: 0.5 from 0.35 to 0.7, l: 1 from 0.7 to 1.7, g: 0.3 from 0.05 to 1}
size: 2 from 1 to 10
strokes:
  cone: line (-d/2 - g, e/2) (-d/2 - g - l, d/2) (-d/2 - g - l, -d/2) (-d/2 - g, -e/2) (-d/2 - g, e/2)
  outer: circle (0, 0) d/2
  inner: circle (0, 0) e/2
  axis: optional through line (-d/2 - g - l, 0) (d/2, 0)
  cross: optional through line (0, -d/2) (0, d/2)
must_not_match: [first-angle-projection]
must_match: [{}, {turn: 90, mirrored: true, scale: 1.4}]
