version: 1
symbol: plain-washer
kind: washer
description: A thin flat disc, seen on edge or cut.
forms:
  on edge:
    lengths:
      d: 1
      s: 0.1 from 0.03 to 0.24
    symmetry: mirror
    trust: 0.62
    strokes:
      disc: box (0, -d/2) (s, d/2)
    areas:
      disc: blank or solid box (0, -d/2) (s, d/2)
    where: [d < 0.13 * view]
  cut:
    lengths:
      h: 1
      s: 0.25 from 0.08 to 0.45
    symmetry: ring
    trust: 0.42
    strokes:
      section: box (0, 0) (s, h)
    areas:
      section: hatched or blank box (0, 0) (s, h)
    where: [h < 0.14 * view, s < 0.025 * view]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
  - {form: cut, turn: 180}
must_not_match: [plain-bush, ball]
