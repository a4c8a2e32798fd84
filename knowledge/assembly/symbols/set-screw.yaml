version: 1
symbol: set-screw
kind: screw
description: A short screw with no head, threaded all along.
lengths:
  d: 1
  l: 1.6 from 0.8 to 3.5
  c: 0.76 from 0.68 to 0.86
symmetry: mirror
trust: 0.5
strokes:
  body: line (0, 0) (0, d/2) (l, d/2)
  root: thin line (0, c/2) (l, c/2)
  end: optional line (l, -d/2) (l, d/2)
areas:
  body: blank box (0, -d/2) (l, d/2)
where: [d < 0.12 * view]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
must_not_match: [parallel-pin, ball]
