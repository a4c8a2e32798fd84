version: 1
symbol: cooler
kind: cooler
description: Learned from power-unit.png.
lengths:
  a: 1
  h: 0.81 from 0.51 to 1.3
strokes:
  line: line (0.5*a, 0.97*h) (0.5*a, -0.97*h)
  line2: line (0.5*a, 0.57*h) (a, 0) (0.5*a, -0.57*h)
  line3: line (0.5*a, 0.57*h) (0, 0) (0.5*a, -0.57*h)
  line4: line (0.5*a, 0.97*h) (0.35*a, 0.8*h)
  line5: line (0.5*a, -0.97*h) (0.35*a, -0.8*h)
  line6: line (0.5*a, -0.97*h) (0.64*a, -0.8*h)
  line7: line (0.5*a, 0.97*h) (0.64*a, 0.8*h)
pins:
  '1': (0, 0) left
  '2': (a, 0) right
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
must_not_match: [filter, dependent-current-source]
examples:
  - {picture: examples/power-unit-f1a3dbb1.png, box: [641, 427, 710, 535]}
