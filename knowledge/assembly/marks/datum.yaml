version: 1
symbol: datum
kind: datum
mark: true
description: A capital in a square frame, joined to a triangle that stands on the feature (ISO 5459).
lengths: {a: 1, s: 0.7 from 0.1 to 2.5, t: 0.45 from 0.3 to 0.75, b: 1 from 0.75 to 1.25}
size: 2 from 1.2 to 4
tip: (0, -s - t)
strokes:
  frame: box (-b/2, 0) (b/2, a)
  letter: text "?" (0, a/2) 0.55*a
  stem: line (0, 0) (0, -s)
  triangle: fillable line (0, -s) (0.58*t, -s - t) (-0.58*t, -s - t) (0, -s)
  feature: optional through line (-t, -s - t) (t, -s - t)
must_match: [{}, {turn: 90, mirrored: true, scale: 1.4}]
