version: 1
symbol: parallel-pin
kind: pin
description: A small plain cylinder, uncut along its length or cut across.
forms:
  lengthwise:
    lengths:
      d: 1
      l: 3.5 from 1.7 to 8
    symmetry: mirror
    trust: 0.45
    strokes:
      body: box (0, -d/2) (l, d/2)
    areas:
      body: blank box (0, -d/2) (l, d/2)
    where: [d < 0.06 * view]
  cut across:
    lengths:
      d: 1
    trust: 0.42
    strokes:
      rim: circle (0, 0) d/2
    areas:
      face: hatched circle (0, 0) d/2
    where: [d < 0.05 * view, d > 0.02 * view]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
  - {form: cut across, turn: 180}
must_not_match: [ball, plain-washer]
