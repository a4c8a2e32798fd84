version: 1
symbol: thrust-bearing
kind: bearing
description: A ball between two cut discs that stand side by side along the axis.
lengths:
  h: 1
  t: 0.4 from 0.2 to 0.65
  g: 0.42 from 0.2 to 0.8
  w: 0.65 from 0.4 to 0.9
symmetry: ring
trust: 0.88
strokes:
  ball: circle (0, 0) w/2
  disc: line (0.39*w - 0.07*h, 0.39*w) (g/2, h/2) (g/2 + t, h/2) (g/2 + t, -h/2) (g/2, -h/2) (0.39*w - 0.07*h, -0.39*w)
  other: line (0.07*h - 0.39*w, 0.39*w) (-g/2, h/2) (-g/2 - t, h/2) (-g/2 - t, -h/2) (-g/2, -h/2) (0.07*h - 0.39*w, -0.39*w)
areas:
  disc: hatched box (g/2, -h/2) (g/2 + t, h/2)
  other: hatched box (-g/2 - t, -h/2) (-g/2, h/2)
  ball: blank circle (0, 0) w/2
where: [h < 0.16 * view, w > 0.9 * g]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
must_not_match: [roller-bearing, plain-washer]
