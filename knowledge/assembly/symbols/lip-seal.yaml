version: 1
symbol: lip-seal
kind: seal
description: A channel section with a lip on the shaft, or the box with an arrow or cross for it.
forms:
  cut:
    lengths:
      b: 1
      h: 1.15 from 0.7 to 1.9
      t: 0.24 from 0.12 to 0.35
    symmetry: ring
    trust: 0.6
    strokes:
      back: line (b, h) (0, h) (0, 0.3*h) (0.75*b, 0)
      inside: line (0.75*b, 0) (0.85*b, t) (t, 0.3*h + 0.7*t) (t, h - t) (b, h - t) (b, h)
    areas:
      rubber: crossed or solid or hatched line (b, h) (0, h) (0, 0.3*h) (0.75*b, 0) (0.85*b, t) (t, 0.3*h + 0.7*t) (t, h - t) (b, h - t) (b, h)
      hollow: optional blank line (t, h - t) (b, h - t) (0.85*b, t) (t, 0.3*h + 0.7*t) (t, h - t)
    where: [b < 0.09 * view]
  simplified:
    lengths:
      b: 1
      h: 1.15 from 0.7 to 1.7
    symmetry: ring
    trust: 0.55
    strokes:
      frame: box (0, 0) (b, h)
      arrow: line (0.8*b, 0.8*h) (0.25*b, 0.2*h)
    areas:
      whole: blank or hatched box (0, 0) (b, h)
    where: [b < 0.07 * view]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
must_not_match: [plain-bush, o-ring]
