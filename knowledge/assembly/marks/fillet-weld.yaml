version: 1
symbol: fillet-weld
kind: weld
mark: true
description: A right-angled triangle on the reference line (ISO 2553).
forms:
  one-side:
    lengths: {h: 1, b: 1 from 0.7 to 1.4}
    size: 1.3 from 0.4 to 3.5
    strokes:
      triangle: line (0, 0) (0, h) (b, 0)
      reference: through line (-0.7*h, 0) (b + 0.7*h, 0)
      other-side: optional through line (-0.7*h, -0.25*h) (b + 0.7*h, -0.25*h)
  both-sides:
    like: one-side
    strokes: {other: "line (0, 0) (0, -h) (b, 0)"}
  lifted:
    like: one-side
    strokes:
      triangle: line (0, 0.22*h) (0, 1.22*h) (b, 0.22*h) (0, 0.22*h)
must_match: [{}, {turn: 90, mirrored: true, scale: 1.4}]
