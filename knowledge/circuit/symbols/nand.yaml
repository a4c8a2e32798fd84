version: 1
symbol: nand
kind: nand
description: An AND gate with a bubble at its output.
forms:
  shaped:
    lengths: {u: 1, l: 1.3 from 0.95 to 1.75, h: 0.56 from 0.45 to 0.75, n: 0.58 from 0.42 to 0.9, r: 0.09 from 0.035 to 0.2}
    strokes:
      back: line (l - n, h) (0, h) (0, -h) (l - n, -h)
      nose: curve (l - n, h) (l - 0.62*n, 0.92*h) (l - 0.29*n, 0.71*h) (l, 0) (l - 0.29*n, -0.71*h) (l - 0.62*n, -0.92*h) (l - n, -h)
      bubble: circle (l + r, 0) r
    pins: {in: "2 to 4 along (0, h) (0, -h) left", out: "(l + 2*r, 0) right"}
  box:
    lengths: {u: 1, l: 0.95 from 0.75 to 1.25, h: 0.62 from 0.5 to 0.8, r: 0.09 from 0.035 to 0.2}
    strokes:
      body: box (0, -h) (l, h)
      sign: text "&" (l/2, 0.3*h) 0.34
      bubble: circle (l + r, 0) r
    pins: {in: "2 to 4 along (0, h) (0, -h) left", out: "(l + 2*r, 0) right"}
must_not_match: [and, nor]
