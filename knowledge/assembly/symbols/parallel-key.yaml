version: 1
symbol: parallel-key
kind: key
description: A round-ended bar from above, or a plain bar sunk between shaft and hub.
forms:
  from above:
    lengths:
      b: 1
      l: 3 from 0.3 to 11
    symmetry: mirror
    trust: 0.8
    strokes:
      side: line (0, b/2) (l, b/2)
      end: arc (0, 0) b/2 from 90 to 270
      other_end: arc (l, 0) b/2 from -90 to 90
    areas:
      top: blank line (-b/2, 0) (-0.35*b, 0.35*b) (0, b/2) (l, b/2) (l + 0.35*b, 0.35*b) (l + b/2, 0) (l + 0.35*b, -0.35*b) (l, -b/2) (0, -b/2) (-0.35*b, -0.35*b) (-b/2, 0)
    where: [b < 0.08 * view, b > 0.012 * view]
  from the side:
    lengths:
      h: 1
      l: 4 from 1.8 to 12
    trust: 0.3
    strokes:
      bar: box (0, 0) (l, h)
      shaft: line (-1.2*h, 0.6*h) (0, 0.6*h)
      hub: optional line (0, h) (0, 2.2*h) (l, 2.2*h) (l, h)
    areas:
      bar: blank box (0, 0) (l, h)
      hub: hatched box (0, 1.3*h) (l, 2.2*h)
    where: [h < 0.04 * view]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
  - {form: from the side, turn: 180}
must_not_match: [parallel-pin, ball]
