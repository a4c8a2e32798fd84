version: 1
symbol: supply
kind: supply
description: An arrowhead at the end of a wire.
forms:
  arrow:
    lengths: {u: 1, l: 0.45 from 0.3 to 0.6}
    strokes:
      head: arrow (0, 0) (0, l) 0.65
    pins: {"1": "(0, 0) down"}
  head:
    lengths: {u: 1, l: 0.3 from 0.18 to 0.5, w: 0.13 from 0.08 to 0.2}
    strokes:
      head: fillable line (-w, 0) (w, 0) (0, l) (-w, 0)
    pins: {"1": "(0, 0) down"}
must_match: [{form: head}]
must_not_match: [port]
