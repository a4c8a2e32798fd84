version: 1
symbol: o-ring
kind: seal
description: A small round section on each side of an axis, or one squeezed flat in its groove.
forms:
  round:
    lengths:
      w: 1
    symmetry: ring
    trust: 0.68
    strokes:
      section: circle (0, 0) w/2
    areas:
      section: solid or crossed or hatched circle (0, 0) w/2
    where: [w < 0.04 * view]
  squeezed:
    lengths:
      h: 1
      w: 1.3 from 0.55 to 2.3
    symmetry: ring
    trust: 0.45
    strokes:
      seat: line (0.15*w, 0) (0.85*w, 0) repeat 2 every (0, h)
      groove: optional box (0, 0) (w, h)
    areas:
      section: solid or crossed box (0, 0) (w, h)
    where: [h < 0.04 * view]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
  - {form: squeezed, turn: 180}
must_not_match: [plain-bush, ball]
