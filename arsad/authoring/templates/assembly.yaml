version: 1
symbol: NAME
kind: NAME                        # what results call it; several symbols may share one
description: An uncut pin with a collar in its middle.
lengths:                          # the first is the unit; the others stretch between their limits
  d: 1
  l: 2 from 1 to 4
  c: 0.6 from 0.3 to 1
symmetry: mirror                  # draw the half above the axis
strokes:                          # line, box, circle, arc or text; y runs up
  left: line (0, d/2) (-l, d/2) (-l, 0)
  collar: line (0, 0) (0, d) (c, d) (c, 0)
  right: line (c, d/2) (c + l, d/2) (c + l, 0)
areas:                            # the faces that a leader may point at
  left: blank box (-l, -d/2) (0, d/2)
  collar: blank box (0, -d) (c, d)
  right: blank box (c, -d/2) (c + l, d/2)
where: [d < 0.2 * view]
must_match: [{}, {turn: 90, mirrored: true, scale: 1.4}]
must_not_match: [parallel-pin]
