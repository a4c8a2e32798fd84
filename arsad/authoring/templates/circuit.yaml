version: 1
symbol: NAME
kind: NAME                        # what results call it; several symbols may share one
description: A box with a slash, and a wire at each end.
lengths:                          # the first is the unit; the others stretch between their limits
  w: 1
  h: 0.6 from 0.4 to 0.9
strokes:                          # line, box, circle, arc, curve, arrow or text; y runs up
  body: box (0, -h/2) (w, h/2)
  slash: line (0, -h/2) (w, h/2)
pins:                             # a place, and the way in which its wire leaves
  "1": (0, 0) left
  "2": (w, 0) right
where: [h < w]
must_match: [{}, {turn: 90, mirrored: true, scale: 1.4}]
must_not_match: [resistor]
