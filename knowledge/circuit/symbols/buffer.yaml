version: 1
symbol: buffer
kind: buffer
description: A triangle with one input.
forms:
  triangle:
    lengths: {u: 1, l: 1 from 0.7 to 1.5, h: 0.55 from 0.4 to 0.8}
    strokes:
      body: line (0, -h) (0, h) (l, 0) (0, -h)
    pins: {in1: "(0, 0) left", out: "(l, 0) right", enable: "optional (l/2, -h/2) down"}
  trapezium:
    like: triangle
    lengths: {l: 1.4 from 1 to 1.9, h: 0.6 from 0.5 to 0.8}
    strokes:
      body: line (0, -h) (0, h) (l, h/2) (l, -h/2) (0, -h)
    pins: {enable: none}
must_not_match: [inverter, opamp, diode, led]
