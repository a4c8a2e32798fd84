version: 1
symbol: and
kind: and
description: A flat back and a round nose, or a box marked &.
forms:
  shaped:
    lengths: {u: 1, l: 1.3 from 0.95 to 1.75, h: 0.56 from 0.45 to 0.75, n: 0.58 from 0.42 to 0.9}
    strokes:
      back: line (l - n, h) (0, h) (0, -h) (l - n, -h)
      nose: curve (l - n, h) (l - 0.62*n, 0.92*h) (l - 0.29*n, 0.71*h) (l, 0) (l - 0.29*n, -0.71*h) (l - 0.62*n, -0.92*h) (l - n, -h)
    pins: {in: "2 to 4 along (0, h) (0, -h) left", out: "(l, 0) right"}
  box:
    lengths: {u: 1, l: 0.95 from 0.75 to 1.25, h: 0.62 from 0.5 to 0.8}
    strokes:
      body: box (0, -h) (l, h)
      sign: text "&" (l/2, 0.3*h) 0.34
    pins: {in: "2 to 4 along (0, h) (0, -h) left", out: "(l, 0) right"}
must_not_match: [nand, or]
