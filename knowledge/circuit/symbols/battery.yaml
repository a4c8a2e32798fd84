version: 1
symbol: battery
kind: battery
description: One or more cells, each a long plate (the positive one) and a short plate.
forms:
  cell:
    lengths: {u: 1, g: 0.2 from 0.12 to 0.7, h: 0.2 from 0.12 to 0.26, e: 0.24 from 0.14 to 0.42}
    strokes:
      long: line (0, -h - e) (0, h + e)
      short: bold line (g, -h) (g, h)
    pins: {"+": "(0, 0) left", "-": "(g, 0) right"}
  two-cells:
    like: cell
    lengths: {g: 0.17 from 0.1 to 0.3, e: 0.2 from 0.1 to 0.35}
    strokes:
      long: line (0, -h - e) (0, h + e) repeat 2 every (2*g, 0)
      short: bold line (g, -h) (g, h) repeat 2 every (2*g, 0)
    pins: {"-": "(3*g, 0) right"}
  three-cells:
    like: two-cells
    lengths: {g: 0.15 from 0.1 to 0.22}
    strokes:
      long: line (0, -h - e) (0, h + e) repeat 3 every (2*g, 0)
      short: bold line (g, -h) (g, h) repeat 3 every (2*g, 0)
    pins: {"-": "(5*g, 0) right"}
must_not_match: [capacitor, ground]
