version: 1
symbol: ball-bearing
kind: bearing
description: A ball between two cut rings, or the box with a cross that stands for them.
forms:
  cut:
    lengths:
      b: 1
      t: 0.36 from 0.15 to 0.6
      g: 0.38 from 0.15 to 0.8
      w: 0.6 from 0.38 to 0.85
    symmetry: ring
    trust: 0.9
    strokes:
      ball: circle (0, 0) w/2
      outer: line (-b/2, g/2) (-b/2, g/2 + t) (b/2, g/2 + t) (b/2, g/2)
      inner: line (-b/2, -g/2) (-b/2, -g/2 - t) (b/2, -g/2 - t) (b/2, -g/2)
      shoulder: optional line (-b/2, g/2) (-0.39*w, g/2)
      other_shoulder: optional line (b/2, g/2) (0.39*w, g/2)
      inner_shoulder: optional line (-b/2, -g/2) (-0.39*w, -g/2)
      other_inner_shoulder: optional line (b/2, -g/2) (0.39*w, -g/2)
    areas:
      outer: hatched or blank or solid box (-b/2, g/2) (b/2, g/2 + t)
      inner: hatched or blank or solid box (-b/2, -g/2 - t) (b/2, -g/2)
      ball: blank or hatched circle (0, 0) w/2
    where: [b < 0.2 * view, w > 0.9 * g]
  two rows:
    lengths:
      b: 1
      t: 0.24 from 0.1 to 0.45
      g: 0.3 from 0.15 to 0.55
      w: 0.4 from 0.28 to 0.52
    symmetry: ring
    trust: 0.9
    strokes:
      balls: circle (-0.23*b, 0) w/2 repeat 2 every (0.46*b, 0)
      outer: line (-b/2, g/2) (-b/2, g/2 + t) (b/2, g/2 + t) (b/2, g/2)
      inner: line (-b/2, -g/2) (-b/2, -g/2 - t) (b/2, -g/2 - t) (b/2, -g/2)
      shoulders: optional line (-b/2, g/2) (-0.36*b, g/2) repeat 2 every (0, -g)
      middles: optional line (-0.1*b, g/2) (0.1*b, g/2) repeat 2 every (0, -g)
      other_shoulders: optional line (0.36*b, g/2) (b/2, g/2) repeat 2 every (0, -g)
    areas:
      outer: hatched box (-b/2, g/2) (b/2, g/2 + t)
      inner: hatched box (-b/2, -g/2 - t) (b/2, -g/2)
      balls: blank circle (-0.23*b, 0) w/2 repeat 2 every (0.46*b, 0)
    where: [b < 0.25 * view]
  simplified:
    lengths:
      b: 1
      h: 1.1 from 0.7 to 1.7
    symmetry: ring
    trust: 0.6
    strokes:
      frame: box (0, 0) (b, h)
      rising: line (0, 0) (b, h)
      falling: line (0, h) (b, 0)
    areas:
      side: blank line (0, 0) (b/2, h/2) (0, h) (0, 0)
      foot: blank line (0, 0) (b/2, h/2) (b, 0) (0, 0)
      top: blank line (0, h) (b/2, h/2) (b, h) (0, h)
      whole: blank box (0, 0) (b, h)
    where: [b < 0.15 * view]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
  - {form: two rows, turn: 180}
  - {form: simplified, turn: 180}
must_not_match: [roller-bearing, plain-bush]
