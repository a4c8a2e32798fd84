version: 1
symbol: ball
kind: ball
description: A blank circle on its own.
lengths:
  d: 1
trust: 0.3
strokes:
  rim: circle (0, 0) d/2
areas:
  face: blank circle (0, 0) d/2
where: [d < 0.2 * view]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
must_not_match: [parallel-pin, plain-washer]
