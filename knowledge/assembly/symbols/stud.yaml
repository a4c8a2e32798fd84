version: 1
symbol: stud
kind: stud
description: A rod threaded at both ends, with a plain stretch between.
lengths:
  d: 1
  a: 1.3 from 0.9 to 2.5
  m: 1.5 from 0.5 to 5
  b: 2 from 1.2 to 3.5
symmetry: mirror
trust: 0.36
strokes:
  outline: line (-a, 0) (-a, d/2) (m + b, d/2) (m + b, 0)
  first: line (0, -d/2) (0, d/2)
  second: line (m, -d/2) (m, d/2)
  metal_end: thin line (-a, 0.38*d) (0, 0.38*d)
  nut_end: thin line (m, 0.38*d) (m + b, 0.38*d)
areas:
  middle: blank box (0, -d/2) (m, d/2)
  metal_end: blank box (-a, -d/2) (0, d/2)
  nut_end: blank box (m, -d/2) (m + b, d/2)
where: [d < 0.08 * view]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
must_not_match: [parallel-pin, ball]
