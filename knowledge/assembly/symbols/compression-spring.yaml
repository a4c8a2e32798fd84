version: 1
symbol: compression-spring
kind: spring
description: Rows of cut wire on both sides of an axis, the coils between them, or a zigzag.
forms:
  cut:
    lengths:
      w: 1
      p: 1.9 from 1.05 to 5
    trust: 0.8
    strokes:
      wire: circle (-p, 0) w/2 repeat 3 to 9 every (p, 0)
    areas:
      wire: hatched or solid or blank or crossed circle (-p, 0) w/2 repeat 3 to 9 every (p, 0)
    where: [w < 0.06 * view]
  coils:
    lengths:
      w: 1
      l: 7 from 3 to 16
      p: 2 from 1.3 to 5
    trust: 0.5
    strokes:
      coil: box (-p, 0) (w - p, l) repeat 3 every (p, 0)
      next: line (2*p, 0) (2*p, l)
    areas:
      coil: blank box (-p, 0) (w - p, l) repeat 3 every (p, 0)
    where: [w < 0.03 * view]
  zigzag:
    lengths:
      h: 1
      p: 0.55 from 0.2 to 1
    trust: 0.5
    strokes:
      wire: line (-p, 0) (-p/2, h) (0, 0) repeat 4 every (p, 0)
      guide: optional line (-p, 0) (3*p, 0)
    areas:
      turn: blank line (-p, 0) (-p/2, h) (0, 0) (-p, 0) repeat 4 every (p, 0)
    where: [h < 0.15 * view]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
  - {form: coils, turn: 180}
  - {form: zigzag, turn: 180}
must_not_match: [ball, o-ring]
