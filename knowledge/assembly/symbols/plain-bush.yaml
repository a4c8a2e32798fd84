version: 1
symbol: plain-bush
kind: bush
description: A cut sleeve, longer than its wall is thick, with or without a flange.
forms:
  plain:
    lengths:
      t: 1
      l: 4 from 0.9 to 25
    symmetry: ring
    trust: 0.5
    strokes:
      wall: box (0, 0) (l, t)
    areas:
      wall: hatched or crossed box (0, 0) (l, t)
    where: [t < 0.05 * view, l < 0.4 * view, radius > t]
  flanged:
    lengths:
      h: 1
      l: 3 from 1.2 to 10
      t: 0.5 from 0.25 to 0.75
      f: 0.6 from 0.25 to 1.4
    symmetry: ring
    trust: 0.42
    strokes:
      wall: line (0, 0) (l, 0) (l, t) (f, t) (f, h) (0, h) (0, 0)
    areas:
      wall: hatched or crossed line (0, 0) (l, 0) (l, t) (f, t) (f, h) (0, h) (0, 0)
    where: [t < 0.04 * view, radius > 1.2 * t]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
  - {form: flanged, turn: 180}
must_not_match: [plain-washer, ball]
