version: 1
symbol: bevel-gear
kind: gear
description: A cut wheel whose blank tooth slants towards the axis.
lengths:
  b: 1
  h: 0.22 from 0.12 to 0.5
trust: 0.55
strokes:
  tooth: line (0, 0) (b, 0) (b, h) (0, 0.68*h) (0, 0)
  pitch_line: thin line (0, 0.38*h) (b, 0.56*h)
  back: line (b, 0) (b, -0.8*h)
  body: optional line (b, 0) (b, -0.6*b) (0, -0.6*b) (0, 0)
areas:
  tooth: blank line (0, 0) (b, 0) (b, h) (0, 0.68*h) (0, 0)
  body: hatched box (0, -0.6*b) (b, 0)
where: [b > 0.04 * view]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
must_not_match: [spur-gear, plain-bush]
