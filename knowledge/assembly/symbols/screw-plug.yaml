version: 1
symbol: screw-plug
kind: screw
description: A hexagon and a wider collar on a short, stout thread.
lengths:
  d: 1
  l: 0.7 from 0.35 to 1.3
  c: 0.2 from 0.1 to 0.35
  f: 1.4 from 1.15 to 1.8
  k: 0.5 from 0.3 to 0.8
  e: 1.05 from 0.7 to 1.5
symmetry: mirror
trust: 0.65
strokes:
  thread: line (0, d/2) (l, d/2) (l, 0)
  collar: line (0, 0) (0, f/2) (-c, f/2) (-c, 0)
  head: line (-c, e/2) (-c - k, e/2) (-c - k, 0)
  facet: line (-c, e/4) (-c - k, e/4)
  root: optional thin line (0, 0.42*d) (l, 0.42*d)
areas:
  thread: blank box (0, -d/2) (l, d/2)
  collar: blank box (-c, -f/2) (0, f/2)
  middle: blank box (-c - k, -e/4) (-c, e/4)
  side: blank box (-c - k, e/4) (-c, e/2)
where: [d < 0.14 * view]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
must_not_match: [stud, hex-nut]
