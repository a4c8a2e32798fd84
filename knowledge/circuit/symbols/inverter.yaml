version: 1
symbol: inverter
kind: inverter
description: A triangle with a bubble at its point.
forms:
  triangle:
    lengths: {u: 1, l: 0.85 from 0.55 to 1.25, h: 0.48 from 0.3 to 0.7, r: 0.09 from 0.035 to 0.2}
    strokes:
      body: line (0, -h) (0, h) (l, 0) (0, -h)
      bubble: circle (l + r, 0) r
    pins: {in1: "(0, 0) left", out: "(l + 2*r, 0) right"}
  box:
    like: triangle
    lengths: {h: 0.55 from 0.45 to 0.7}
    strokes:
      body: box (0, -h) (l, h)
      sign: text "1" (l/2, 0.3*h) 0.35
  large-bubble:
    like: triangle
    lengths: {l: 0.55 from 0.4 to 0.8, h: 0.27 from 0.2 to 0.4, r: 0.16 from 0.12 to 0.22}
must_not_match: [buffer, diode]
