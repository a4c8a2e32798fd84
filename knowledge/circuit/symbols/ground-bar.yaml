version: 1
symbol: ground-bar
kind: ground
description: One bar, often heavy, across the lower end of a wire.
forms:
  bar:
    lengths: {u: 1, w: 0.28 from 0.16 to 0.45}
    strokes:
      bar: bold line (-w, 0) (w, 0)
    pins: {"1": "(0, 0) up"}
  block:
    like: bar
    lengths: {t: 0.09 from 0.05 to 0.16}
    strokes:
      bar: filled box (-w, 0) (w, -t)
must_match: [{form: block}]
must_not_match: [ground]
