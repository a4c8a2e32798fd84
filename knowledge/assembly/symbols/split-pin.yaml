version: 1
symbol: split-pin
kind: pin
description: A wire bent to an eye, with its two legs side by side.
lengths:
  d: 1
  l: 5 from 2.5 to 12
symmetry: mirror
trust: 0.7
strokes:
  leg: line (0, d/2) (l, d/2) (l, 0)
  split: line (-0.4*d, 0) (l, 0)
  eye: arc (-0.87*d, 0) d from 30 to 180
  hole: circle (-0.87*d, 0) d/2
areas:
  hole: blank circle (-0.87*d, 0) d/2
  legs: blank line (l, d/2) (0, d/2) (-0.87*d, d) (-1.87*d, 0) (-0.87*d, -d) (0, -d/2) (l, -d/2) (l, d/2)
where: [d < 0.04 * view]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
must_not_match: [parallel-pin, ball]
