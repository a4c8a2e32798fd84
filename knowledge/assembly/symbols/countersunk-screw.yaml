version: 1
symbol: countersunk-screw
kind: screw
description: A head that widens as a right-angled cone.
lengths:
  d: 1
  l: 2.5 from 0.6 to 10
  k: 0.5 from 0.35 to 0.65
symmetry: mirror
trust: 0.65
strokes:
  flank: line (l, d/2) (0, d/2) (-k, d/2 + k) (-k, 0)
  neck: optional line (0, -d/2) (0, d/2)
  end: optional line (l, -d/2) (l, d/2)
  root: optional thin line (l/3, 0.39*d) (l, 0.39*d)
areas:
  shank: blank box (0, -d/2) (l, d/2)
  head: blank line (0, d/2) (-k, d/2 + k) (-k, -d/2 - k) (0, -d/2) (0, d/2)
where: [d < 0.1 * view]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
must_not_match: [hex-bolt, stud]
