version: 1
symbol: shut-off-valve
kind: shut-off-valve
description: Two triangles, tip to tip.
lengths: {l: 1, h: 0.6 from 0.45 to 0.9}
strokes:
  body: line (0, -h/2) (0, h/2) (l, -h/2) (l, h/2) (0, -h/2)
pins: {"1": "(0, 0) left", "2": "(l, 0) right"}
must_match: [{}, {turn: 90, scale: 1.4}]
