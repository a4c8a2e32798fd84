version: 1
symbol: rivet
kind: pin
description: A plain shank with a round head at each end.
lengths:
  d: 1
  l: 1.8 from 0.6 to 5
symmetry: mirror
trust: 0.75
strokes:
  shank: line (0, d/2) (l, d/2)
  seat: line (0, -0.85*d) (0, 0.85*d)
  other_seat: line (l, -0.85*d) (l, 0.85*d)
  head: arc (0.31*d, 0) 0.905*d from 110 to 250
  other_head: arc (l - 0.31*d, 0) 0.905*d from -70 to 70
areas:
  shank: blank box (0, -d/2) (l, d/2)
  head: blank arc (0.31*d, 0) 0.905*d from 110 to 250
  other_head: blank arc (l - 0.31*d, 0) 0.905*d from -70 to 70
where: [d < 0.1 * view]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
must_not_match: [parallel-pin, hex-bolt]
