version: 1
symbol: current-source
kind: current-source
description: A circle with an arrow or a cross bar in it, or two linked circles.
forms:
  arrow:
    lengths: {u: 1, r: 0.5 from 0.42 to 0.62, a: 0.3 from 0.18 to 0.44}
    strokes:
      body: circle (0, 0) r
      flow: arrow (-a, 0) (a, 0) 0.42
    pins: {"+": "(-r, 0) left", "-": "(r, 0) right"}
  alternating:
    like: arrow
    lengths: {w: 0.26 from 0.18 to 0.38, k: 0.07 from 0.03 to 0.11}
    strokes:
      flow: arrow (-0.05, 0) (a + 0.05, 0) 0.45
      wave: curve (-0.23, -w) (-0.23 - k, -w/2) (-0.23, 0) (-0.23 + k, w/2) (-0.23, w)
  alternating-ahead:
    like: alternating
    strokes:
      flow: arrow (-a - 0.05, 0) (0.08, 0) 0.45
      wave: curve (0.25, -w) (0.25 + k, -w/2) (0.25, 0) (0.25 - k, w/2) (0.25, w)
  bar:
    like: arrow
    strokes:
      flow: line (0, -r) (0, r)
  linked:
    lengths: {u: 1, r: 0.34 from 0.28 to 0.42, d: 0.2 from 0.13 to 0.26}
    strokes:
      rings: circle (-d, 0) r repeat 2 every (2*d, 0)
      flow: optional arrow (-d, 0) (d + r/2, 0) 0.4
    pins: {"+": "(-d - r, 0) left", "-": "(d + r, 0) right"}
  alternating-beside:
    like: arrow
    strokes:
      flow: arrow (-a, -0.15) (a, -0.15) 0.4
      wave: curve (-0.25, 0.17) (-0.12, 0.28) (0, 0.2) (0.12, 0.12) (0.25, 0.23)
must_not_match: [dc-source, ac-source]
