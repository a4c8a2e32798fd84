version: 1
symbol: shaft
kind: shaft
description: A long cylinder on a centre line, as a rule uncut and stepped.
forms:
  stepped:
    lengths:
      d: 1
      l: 1.8 from 0.3 to 14
      e: 0.82 from 0.6 to 1.4
      m: 1 from 0.5 to 2
    symmetry: mirror
    trust: 0.45
    strokes:
      step: line (0, d/2) (l, d/2)
      shoulder: line (l, -d/2) (l, d/2)
      next: line (l, e/2) (l + m, e/2)
      ends: optional line (0, -d/2) (0, d/2)
      far_end: optional line (l + m, -e/2) (l + m, e/2)
    areas:
      step: blank box (0, -d/2) (l, d/2)
    where: [d > 0.045 * view, d < 0.35 * view]
  plain:
    lengths:
      d: 1
      l: 6 from 2.5 to 40
    symmetry: mirror
    trust: 0.5
    strokes:
      flank: line (0, d/2) (l, d/2)
      ends: optional box (0, -d/2) (l, d/2)
    areas:
      body: blank or hatched box (0, -d/2) (l, d/2)
    where: [l > 0.22 * view, d < 0.25 * view]
  cut across:
    lengths:
      d: 1
    trust: 0.52
    strokes:
      rim: circle (0, 0) d/2
    areas:
      face: hatched circle (0, 0) d/2
    where: [d > 0.05 * view, d < 0.2 * view]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
  - {form: plain, turn: 180}
  - {form: cut across, turn: 180}
must_not_match: [o-ring, ball]
