version: 1
symbol: taper-pin
kind: pin
description: A plain pin that narrows towards one end.
lengths:
  d: 1
  l: 5 from 2.5 to 12
  t: 0.68 from 0.55 to 0.8
symmetry: mirror
trust: 0.42
strokes:
  body: line (0, 0) (0, d/2) (l, t/2) (l, 0)
areas:
  body: blank line (0, -d/2) (0, d/2) (l, t/2) (l, -t/2) (0, -d/2)
where: [d < 0.06 * view, length(body) > 3 * d]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
must_not_match: [parallel-pin, ball]
