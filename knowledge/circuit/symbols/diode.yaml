version: 1
symbol: diode
kind: diode
description: A triangle that points from the anode at a bar.
forms:
  triangle:
    lengths: {u: 1, l: 0.55 from 0.35 to 0.8, h: 0.3 from 0.22 to 0.42, b: 0.05 from 0 to 0.14}
    strokes:
      body: fillable line (0, -h) (0, h) (l, 0) (0, -h)
      bar: bold line (l, 0.05 - h - b) (l, h + b - 0.05)
    pins: {anode: "(0, 0) left", cathode: "(l, 0) right"}
  wire-through:
    like: triangle
    strokes:
      body: line (0, -h) (0, h) (l, 0) (0, -h)
      wire: line (0, 0) (l, 0)
  circled:
    like: triangle
    lengths: {l: 0.45 from 0.35 to 0.55, h: 0.25 from 0.2 to 0.3}
    strokes:
      envelope: circle (l/2, 0) 0.52
must_not_match: [zener, led, buffer]
