version: 1
symbol: hex-nut
kind: nut
description: A hexagon seen across its corners, with the end of its bolt showing.
lengths:
  d: 1
  m: 0.85 from 0.45 to 1.15
  e: 1.8 from 1.5 to 2.2
  u: 0.4 from 0.12 to 1.2
symmetry: mirror
trust: 0.85
strokes:
  body: line (0, 0) (0, e/2) (m, e/2) (m, 0)
  facet: line (0, e/4) (m, e/4)
  bolt: line (m, d/2) (m + u, d/2) (m + u, 0)
areas:
  middle: blank box (0, -e/4) (m, e/4)
  side: blank box (0, e/4) (m, e/2)
where: [d < 0.16 * view]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
must_not_match: [hex-bolt, plain-washer]
