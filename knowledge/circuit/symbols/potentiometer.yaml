version: 1
symbol: potentiometer
kind: potentiometer
description: A resistor with an arrow at its middle, the wiper, which has a wire of its own.
forms:
  zigzag:
    lengths: {u: 1, l: 1 from 0.7 to 1.6, h: 0.19 from 0.1 to 0.3, w: 0.35 from 0.22 to 0.5, x: 0.5 from 0.35 to 0.65}
    strokes:
      body: line (0, 0) (l/4, h) (3*l/4, -h) (l, 0) cycles 2 to 5
      wiper: arrow (x + l/2 - 0.5, h + w) (x + l/2 - 0.5, h) 0.65
    pins: {"1": "(0, 0) left", "2": "(x + l/2 - 0.5, h + w) up", "3": "(l, 0) right"}
  box:
    like: zigzag
    strokes:
      body: box (0, -h) (l, h)
must_not_match: [resistor]
