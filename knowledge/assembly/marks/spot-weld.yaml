version: 1
symbol: spot-weld
kind: weld
mark: true
description: A circle across the middle of the reference line, or resting on it (ISO 2553).
forms:
  across:
    lengths: {r: 1}
    size: 0.7 from 0.45 to 1.6
    strokes:
      spot: circle (0, 0) r
      reference: through line (-3*r, 0) (3*r, 0)
      other-side: optional through line (-3*r, -0.25*r) (3*r, -0.25*r)
  resting:
    like: across
    strokes: {spot: "circle (0, r) r"}
must_match: [{}, {turn: 90, mirrored: true, scale: 1.4}]
