version: 1
symbol: slotted-round-nut
kind: nut
description: A cut ring on a thread, with a blank slot in its rim.
lengths:
  m: 1
  h: 0.8 from 0.4 to 1.8
  t: 0.3 from 0.15 to 0.55
symmetry: ring
trust: 0.4
strokes:
  body: box (0, 0) (m, h)
  slot: line (0, h) (0, h + t) (m, h + t) (m, h)
  thread: optional thin line (-0.3*m, -0.15*m) (m, -0.15*m)
areas:
  body: hatched box (0, 0) (m, h)
  slot: blank box (0, h) (m, h + t)
where: [m < 0.09 * view, radius > 0.8 * h]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
must_not_match: [plain-bush, o-ring]
