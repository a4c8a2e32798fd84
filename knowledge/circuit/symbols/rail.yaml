version: 1
symbol: rail
kind: supply
description: One bar across the upper end of a wire.
forms:
  bar:
    lengths: {u: 1, w: 0.28 from 0.16 to 0.45}
    strokes:
      bar: bold line (-w, 0) (w, 0)
    pins: {"1": "(0, 0) down"}
  block:
    like: bar
    lengths: {t: 0.09 from 0.05 to 0.16}
    strokes:
      bar: filled box (-w, 0) (w, t)
must_match: [{form: block}]
must_not_match: [ground]
