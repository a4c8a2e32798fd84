version: 1
symbol: resistor
kind: resistor
description: A zigzag, or a long empty box, with a lead at each end.
forms:
  zigzag:
    lengths: {u: 1, l: 1 from 0.65 to 1.8, h: 0.19 from 0.08 to 0.4}
    strokes:
      zigzag: line (0, 0) (l/4, h) (3*l/4, -h) (l, 0) cycles 2 to 6
    pins: {"1": "(0, 0) left", "2": "(l, 0) right"}
  odd-zigzag:
    like: zigzag
    strokes:
      start: line (0, 0) (0.08*l, h)
      zigzag: line (0.08*l, h) (l/2, -h) (0.92*l, h) cycles 1 to 5
      end: line (0.92*l, h) (l, 0)
  leaning-zigzag:
    like: zigzag
    strokes:
      zigzag: line (0, 0) (0.42*l, h) (0.55*l, -0.8*h) (l, 0) cycles 2 to 5
  peaks:
    like: zigzag
    strokes:
      zigzag: line (0, 0) (0.55*l, 1.7*h) (l, 0) cycles 3 to 5
  wavy:
    like: zigzag
    lengths: {h: 0.16 from 0.08 to 0.3}
    strokes:
      zigzag: line (0, 0) (0.2*l, 0.9*h) (0.32*l, 0.9*h) (0.68*l, -0.9*h) (0.8*l, -0.9*h) (l, 0) cycles 3 to 5
  box:
    lengths: {u: 1, l: 1 from 0.75 to 1.4, h: 0.18 from 0.11 to 0.28}
    strokes:
      body: box (0, -h) (l, h)
    pins: {"1": "(0, 0) left", "2": "(l, 0) right"}
  variable-zigzag:
    like: zigzag
    strokes:
      adjuster: arrow (0.15*l, -h - 0.2) (0.85*l, h + 0.25) 0.22
  variable-box:
    like: box
    strokes:
      adjuster: arrow (0.1*l, -h - 0.2) (0.9*l, h + 0.25) 0.22
  light-dependent:
    like: box
    lengths: {x: 0.3 from 0.1 to 0.7}
    strokes:
      ray: arrow (x - 0.25, h + 0.5) (x, h + 0.15) 0.4
      second_ray: arrow (x + 0.05, h + 0.5) (x + 0.3, h + 0.15) 0.4
  circled-light-dependent:
    like: zigzag
    lengths: {l: 0.8 from 0.65 to 0.9, h: 0.16 from 0.1 to 0.22}
    strokes:
      envelope: circle (l/2, 0) 0.52
      ray: arrow (-0.2, 0.85) (0.1, 0.52) 0.4
      second_ray: arrow (0.1, 0.95) (0.4, 0.62) 0.4
must_not_match: [inductor, fuse]
