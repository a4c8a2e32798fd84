version: 1
symbol: crystal
kind: crystal
description: A box between two plates.
forms:
  plates:
    lengths: {u: 1, g: 0.5 from 0.35 to 0.75, h: 0.3 from 0.22 to 0.42, s: 0.4 from 0.28 to 0.52, c: 0.12 from 0.08 to 0.15}
    strokes:
      plates: bold line (0, -h) (0, h) repeat 2 every (g, 0)
      slab: fillable box (c, -s) (g - c, s)
    pins: {"1": "(0, 0) left", "2": "(g, 0) right"}
must_not_match: [capacitor]
