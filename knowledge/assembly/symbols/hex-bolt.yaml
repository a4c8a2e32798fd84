version: 1
symbol: hex-bolt
kind: screw
description: A hexagon head seen across its corners, on an uncut shank.
lengths:
  d: 1
  l: 3.5 from 0.6 to 12
  k: 0.66 from 0.45 to 0.95
  e: 1.8 from 1.4 to 2.3
symmetry: mirror
trust: 0.8
strokes:
  flank: line (0, d/2) (l, d/2)
  head: line (0, 0) (0, e/2) (-k, e/2) (-k, 0)
  facet: line (0, e/4) (-k, e/4)
  end: optional line (l, -d/2) (l, d/2)
  root: optional thin line (l/2, 0.39*d) (l, 0.39*d)
areas:
  shank: blank box (0, -d/2) (l, d/2)
  middle: blank box (-k, -e/4) (0, e/4)
  side: blank box (-k, e/4) (0, e/2)
where: [d < 0.13 * view]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
must_not_match: [socket-head-screw, stud]
