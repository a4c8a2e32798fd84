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
      l: 1 to 32 along (0, h) (0, 0) left
      b: 0 to 16 along (0, 0) (w, 0) down
      r: 1 to 32 along (w, 0) (w, h) right
      t: 0 to 16 along (w, h) (0, h) up
  regulator:
    lengths: {u: 1, w: 2.4 from 1.4 to 3.4, h: 1.2 from 0.8 to 1.9, y: 0.35 from 0.25 to 0.7}
    strokes:
      body: box (0, 0) (w, h)
    pins: {"1": "(0, h - y) left", "2": "(w/2, 0) down", "3": "(w, h - y) right"}
must_not_match: [resistor]
