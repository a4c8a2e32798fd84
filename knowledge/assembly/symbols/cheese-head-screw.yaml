version: 1
symbol: cheese-head-screw
kind: screw
description: A low round head with a slot.
lengths:
  d: 1
  l: 3 from 0.6 to 10
  k: 0.65 from 0.45 to 0.9
  e: 1.65 from 1.35 to 2.1
  n: 0.28 from 0.15 to 0.45
symmetry: mirror
trust: 0.65
strokes:
  flank: line (0, d/2) (l, d/2)
  head: line (0, 0) (0, e/2) (-k, e/2) (-k, n/2)
  slot: line (-k, n/2) (-k/2, n/2) (-k/2, 0)
  end: optional line (l, -d/2) (l, d/2)
  root: optional thin line (l/3, 0.39*d) (l, 0.39*d)
areas:
  shank: blank box (0, -d/2) (l, d/2)
  head: blank box (-k, -e/2) (0, e/2)
where: [d < 0.1 * view]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
must_not_match: [socket-head-screw, stud]
