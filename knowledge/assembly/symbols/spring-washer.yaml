version: 1
symbol: spring-washer
kind: washer
description: A thin disc on edge, with a slanting split.
lengths:
  d: 1
  s: 0.17 from 0.08 to 0.3
trust: 0.55
strokes:
  half: line (0, 0.03*d) (0, d/2) (s, d/2) (s, 0.03*d + 0.35*s) (0, 0.03*d)
  other: line (0, -0.06*d) (0, -d/2) (s, -d/2) (s, -0.06*d + 0.35*s) (0, -0.06*d)
areas:
  half: blank or solid line (0, 0.03*d) (0, d/2) (s, d/2) (s, 0.03*d + 0.35*s) (0, 0.03*d)
  other: blank or solid line (0, -0.06*d) (0, -d/2) (s, -d/2) (s, -0.06*d + 0.35*s) (0, -0.06*d)
where: [d < 0.14 * view]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
must_not_match: [plain-washer, ball]
