version: 1
symbol: gasket
kind: seal
description: 'Soft material: a thin filled strip between flanges, or a cross-hatched packing.'
forms:
  packing:
    lengths:
      t: 1
      l: 1.6 from 0.4 to 7
    symmetry: ring
    trust: 0.55
    strokes:
      sides: line (0, 0) (l, 0)
      outline: optional line (l, 0) (0.88*l, t) (0.12*l, t) (0, 0)
    areas:
      section: crossed line (0, 0) (l, 0) (0.88*l, t) (0.12*l, t) (0, 0)
  flat:
    lengths:
      h: 1
      s: 0.12 from 0.02 to 0.3
    symmetry: ring
    trust: 0.6
    strokes:
      strip: box (0, 0) (s, h)
    areas:
      strip: solid box (0, 0) (s, h)
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
  - {form: flat, turn: 180}
must_not_match: [plain-bush, ball]
