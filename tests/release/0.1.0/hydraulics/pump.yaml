version: 1
symbol: pump
kind: pump
description: A circle with a solid triangle that points the way of the flow.
lengths: {d: 1, t: 0.3 from 0.22 to 0.4}
strokes:
  casing: circle (d/2, 0) d/2
  flow: filled line (d, 0) (d - t, 0.6*t) (d - t, -0.6*t) (d, 0)
pins: {inlet: "(0, 0) left", outlet: "(d, 0) right"}
must_match: [{}, {turn: 90, scale: 1.4}]
