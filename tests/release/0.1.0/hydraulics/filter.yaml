version: 1
symbol: filter
kind: filter
description: A diamond with a dashed line across the flow.
lengths: {d: 1}
strokes:
  body: line (0, 0) (d/2, d/2) (d, 0) (d/2, -d/2) (0, 0)
  mesh: line (d/2, -0.4) (d/2, -0.22) repeat 3 every (0, 0.31)
pins: {"1": "(0, 0) left", "2": "(d, 0) right"}
must_match: [{}, {turn: 90, scale: 1.4}]
