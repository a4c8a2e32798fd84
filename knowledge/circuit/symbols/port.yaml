version: 1
symbol: port
kind: port
description: A small ring or a flag at the end of a wire.
forms:
  ring:
    lengths: {u: 1, r: 0.11 from 0.07 to 0.18}
    strokes:
      body: circle (0, 0) r
    pins: {"1": "(r, 0) right"}
  socket:
    lengths: {u: 1, r: 0.24 from 0.16 to 0.32}
    strokes:
      body: circle (0, 0) r
      centre: fillable circle (0, 0) r/2
    pins: {"1": "(r, 0) right"}
  flag:
    lengths: {u: 1, l: 0.5 from 0.2 to 1.2, h: 0.17 from 0.11 to 0.26}
    strokes:
      body: fillable line (0, 0) (-h, h) (-h - l, h) (-h - l, -h) (-h, -h) (0, 0)
    pins: {"1": "(0, 0) right"}
  outward-flag:
    like: flag
    pins: {"1": "(-h - l, 0) left"}
  pad:
    lengths: {u: 1, r: 0.16 from 0.1 to 0.3}
    strokes:
      body: box (-r, -r) (r, r)
      mark: optional fillable circle (0, 0) 0.6*r
    pins: {"1": "(r, 0) right"}
  two-way-flag:
    like: flag
    strokes:
      body: fillable line (0, 0) (-h, h) (-h - l, h) (-2*h - l, 0) (-h - l, -h) (-h, -h) (0, 0)
  diamond:
    lengths: {u: 1, w: 0.2 from 0.13 to 0.26, h: 0.26 from 0.2 to 0.4}
    strokes:
      body: line (0, 0) (w, h/2) (0, h) (-w, h/2) (0, 0)
    pins: {"1": "(0, 0) down"}
must_not_match: [supply]
