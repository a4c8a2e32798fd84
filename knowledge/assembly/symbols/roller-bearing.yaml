version: 1
symbol: roller-bearing
kind: bearing
description: A blank roller between two cut rings.
lengths:
  b: 1
  t: 0.3 from 0.12 to 0.5
  g: 0.5 from 0.2 to 0.75
  w: 0.6 from 0.45 to 0.85
symmetry: ring
trust: 0.55
strokes:
  roller: box (-w/2, -g/2) (w/2, g/2)
  outer: box (-b/2, g/2) (b/2, g/2 + t)
  inner: box (-b/2, -g/2 - t) (b/2, -g/2)
areas:
  outer: hatched box (-b/2, g/2) (b/2, g/2 + t)
  inner: hatched box (-b/2, -g/2 - t) (b/2, -g/2)
  roller: blank box (-w/2, -g/2) (w/2, g/2)
where: [b < 0.16 * view]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
must_not_match: [ball-bearing, plain-bush]
