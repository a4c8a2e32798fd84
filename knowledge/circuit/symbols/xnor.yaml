version: 1
symbol: xnor
kind: xnor
description: An XOR gate with a bubble at its output.
forms:
  shaped:
    lengths: {u: 1, l: 1.35 from 0.9 to 1.8, h: 0.56 from 0.45 to 0.75, c: 0.22 from 0.12 to 0.45, g: 0.17 from 0.1 to 0.27, r: 0.09 from 0.035 to 0.2}
    strokes:
      back: curve (0, h) (c, 0) (0, -h)
      top: curve (0, h) (0.38*l, 0.95*h) (0.74*l, 0.62*h) (l, 0)
      bottom: curve (0, -h) (0.38*l, -0.95*h) (0.74*l, -0.62*h) (l, 0)
      shield: curve (-g, h) (c - g, 0) (-g, -h)
      bubble: circle (l + r, 0) r
    pins: {in: "2 to 4 along (0, h) (0, -h) left", out: "(l + 2*r, 0) right"}
  round-nosed:
    like: shaped
    strokes:
      top: curve (0, h) (0.45*l, 0.97*h) (0.85*l, 0.6*h) (l, 0)
      bottom: curve (0, -h) (0.45*l, -0.97*h) (0.85*l, -0.6*h) (l, 0)
  box:
    lengths: {u: 1, l: 0.95 from 0.75 to 1.25, h: 0.62 from 0.5 to 0.8, r: 0.09 from 0.035 to 0.2}
    strokes:
      body: box (0, -h) (l, h)
      sign: text "=1" (l/2, 0.3*h) 0.34
      bubble: circle (l + r, 0) r
    pins: {in: "2 to 4 along (0, h) (0, -h) left", out: "(l + 2*r, 0) right"}
must_not_match: [xor, nor]
