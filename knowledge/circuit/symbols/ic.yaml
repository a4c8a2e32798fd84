version: 1
symbol: ic
kind: ic
description: A box with pins on two or more of its sides.
forms:
  box:
    lengths: {u: 1, w: 2 from 1.2 to 3.6, h: 2.2 from 0.9 to 4.2}
    strokes:
      body: box (0, 0) (w, h)
    pins:
      l: 1 to 12 along (0, h) (0, 0) left
      b: 0 to 8 along (0, 0) (w, 0) down
      r: 1 to 12 along (w, 0) (w, h) right
      t: 0 to 8 along (w, h) (0, h) up
must_not_match: [resistor]
