version: 1
symbol: fuse
kind: fuse
description: A box with the wire running through it, or an S between two terminals.
forms:
  box:
    lengths: {u: 1, l: 1 from 0.8 to 1.4, h: 0.19 from 0.14 to 0.3}
    strokes:
      body: box (0, -h) (l, h)
      wire: line (0, 0) (l, 0)
    pins: {"1": "(0, 0) left", "2": "(l, 0) right"}
  link:
    like: box
    strokes:
      body: curve (0, 0) (l/4, h) (l/2, 0) (3*l/4, -h) (l, 0)
      wire: fillable circle (0, 0) 0.07 repeat 2 every (l, 0)
must_not_match: [resistor]
