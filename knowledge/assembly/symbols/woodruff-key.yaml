version: 1
symbol: woodruff-key
kind: key
description: A segment of a disc, sunk into a shaft.
lengths:
  r: 1
trust: 0.4
strokes:
  top: line (-0.98*r, -0.2*r) (0.98*r, -0.2*r)
  round: arc (0, 0) r from 191.5 to 348.5
areas:
  side: blank arc (0, 0) r from 191.5 to 348.5
where: [r < 0.06 * view, r > 0.022 * view]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
must_not_match: [ball, parallel-key]
