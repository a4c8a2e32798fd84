version: 1
symbol: connector
kind: connector
description: A narrow box with a row of pins on one side, each with a stub or a screw.
forms:
  two-screws:
    lengths: {u: 1, p: 0.55 from 0.4 to 0.8, w: 0.55 from 0.45 to 0.8, r: 0.15 from 0.1 to 0.2}
    strokes:
      body: box (0, 0) (w, 2*p)
      screws: circle (w/2, p/2) r repeat 2 every (0, p)
      slots: optional line (w/2 - 0.7*r, p/2 - 0.7*r) (w/2 + 0.7*r, p/2 + 0.7*r) repeat 2 every (0, p)
    pins: {"1": "(0, 1.5*p) left", "2": "(0, p/2) left"}
  three-screws:
    like: two-screws
    strokes:
      body: box (0, 0) (w, 3*p)
      screws: circle (w/2, p/2) r repeat 3 every (0, p)
      slots: optional line (w/2 - 0.7*r, p/2 - 0.7*r) (w/2 + 0.7*r, p/2 + 0.7*r) repeat 3 every (0, p)
    pins: {"1": "(0, 2.5*p) left", "2": "(0, 1.5*p) left", "3": "(0, p/2) left"}
  two-stubs:
    like: two-screws
    strokes:
      screws: bold line (0, p/2) (w/2, p/2) repeat 2 every (0, p)
      slots: none
  three-stubs:
    like: three-screws
    strokes:
      screws: bold line (0, p/2) (w/2, p/2) repeat 3 every (0, p)
      slots: none
  four-stubs:
    like: three-stubs
    strokes:
      body: box (0, 0) (w, 4*p)
      screws: bold line (0, p/2) (w/2, p/2) repeat 4 every (0, p)
    pins: {"1": "(0, 3.5*p) left", "2": "(0, 2.5*p) left", "3": "(0, 1.5*p) left", "4": "(0, p/2) left"}
  header:
    lengths: {u: 1, w: 0.75 from 0.5 to 1.4, h: 2.2 from 1.1 to 4.2}
    strokes:
      body: box (0, 0) (w, h)
    pins:
      "no": 2 to 40 along (0, h) (0, 0) left
must_not_match: [resistor]
