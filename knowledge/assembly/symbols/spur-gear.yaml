version: 1
symbol: spur-gear
kind: gear
description: A cut wheel with a blank tooth on its rim, through which the pitch line runs.
lengths:
  b: 1
  h: 0.2 from 0.04 to 0.7
  w: 0.7 from 0.15 to 3
symmetry: ring
trust: 0.7
strokes:
  tooth: box (0, 0) (b, h)
  pitch_line: thin line (0, 0.55*h) (b, 0.55*h)
  side: line (0, 0) (0, -0.1*b)
  other_side: line (b, 0) (b, -0.1*b)
  body: optional line (0, 0) (0, -w) (b, -w) (b, 0)
areas:
  tooth: blank box (0, 0) (b, h)
  body: hatched box (0, -w) (b, 0)
where: [b > 0.04 * view, radius > 2 * h]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
must_not_match: [plain-bush, ball-bearing]
