version: 1
symbol: check-valve
kind: check-valve
description: A ball on its seat.
lengths: {u: 1, r: 0.2 from 0.16 to 0.26}
strokes:
  seat: line (1.9*r, -1.9*r) (0, 0) (1.9*r, 1.9*r)
  ball: circle (1.6*r, 0) r
pins: {inlet: "(0, 0) left", outlet: "(2.6*r, 0) right"}
must_match: [{}, {turn: 90, scale: 1.4}]
