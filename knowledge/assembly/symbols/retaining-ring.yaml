version: 1
symbol: retaining-ring
kind: retaining-ring
description: A thin cut ring that sits partly in a groove.
lengths:
  h: 1
  s: 0.35 from 0.15 to 0.7
  g: 0.4 from 0.2 to 0.75
symmetry: ring
trust: 0.4
strokes:
  section: box (0, 0) (s, h)
  surface: line (-0.8*h, g) (0, g)
  beyond: line (s, g) (s + 0.6*h, g)
areas:
  section: solid or hatched or blank box (0, 0) (s, h)
where: [h < 0.05 * view, radius > 1.2 * h]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
must_not_match: [plain-bush, ball]
