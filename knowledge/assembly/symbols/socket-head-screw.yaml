version: 1
symbol: socket-head-screw
kind: screw
description: A plain round head about as high as the shank is wide.
lengths:
  d: 1
  l: 3 from 0.6 to 12
  k: 1 from 0.55 to 1.15
  e: 1.55 from 1.35 to 1.9
symmetry: mirror
trust: 0.55
strokes:
  flank: line (0, d/2) (l, d/2)
  head: line (0, 0) (0, e/2) (-k, e/2) (-k, 0)
  end: optional line (l, -d/2) (l, d/2)
  root: optional thin line (l/2, 0.39*d) (l, 0.39*d)
areas:
  shank: blank box (0, -d/2) (l, d/2)
  head: blank box (-k, -e/2) (0, e/2)
where: [d < 0.1 * view]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
must_not_match: [hex-nut, parallel-pin]
