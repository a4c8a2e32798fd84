version: 1
symbol: tapered-roller-bearing
kind: bearing
description: A tilted roller between two cut, wedge-shaped rings.
lengths:
  b: 1
  g: 0.42 from 0.25 to 0.65
  t: 0.16 from 0.06 to 0.3
  u: 0.22 from 0.08 to 0.4
symmetry: ring
trust: 0.85
strokes:
  roller: line (-0.3*b, -g/2 - 0.07*b) (0.34*b, -g/2 + 0.05*b) (0.24*b, g/2 + 0.08*b) (-0.38*b, g/2 - 0.09*b) (-0.3*b, -g/2 - 0.07*b)
  cup: line (-b/2, g/2 - 0.12*b) (-b/2, g/2 + 0.1*b + t) (0.34*b, g/2 + 0.1*b + t) (0.34*b, g/2 + 0.1*b)
  cone: line (-0.44*b, -g/2 - 0.07*b) (-0.44*b, -g/2 - 0.07*b - u) (b/2, -g/2 - 0.07*b - u) (b/2, -g/2 + 0.1*b)
  lips: optional line (-b/2, g/2 - 0.12*b) (0.34*b, g/2 + 0.1*b)
  rib: optional line (-0.44*b, -g/2 - 0.07*b) (-0.3*b, -g/2 - 0.07*b) (b/2, -g/2 + 0.1*b)
areas:
  cup: hatched line (-b/2, g/2 - 0.12*b) (-b/2, g/2 + 0.1*b + t) (0.34*b, g/2 + 0.1*b + t) (0.34*b, g/2 + 0.1*b) (-b/2, g/2 - 0.12*b)
  cone: hatched line (-0.44*b, -g/2 - 0.07*b) (-0.44*b, -g/2 - 0.07*b - u) (b/2, -g/2 - 0.07*b - u) (b/2, -g/2 + 0.1*b) (-0.44*b, -g/2 - 0.07*b)
  roller: blank line (-0.3*b, -g/2 - 0.07*b) (0.34*b, -g/2 + 0.05*b) (0.24*b, g/2 + 0.08*b) (-0.38*b, g/2 - 0.09*b) (-0.3*b, -g/2 - 0.07*b)
where: [b < 0.2 * view]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
must_not_match: [ball-bearing, plain-bush]
