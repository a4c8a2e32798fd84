version: 1
symbol: npn
kind: npn
description: A bar with two slanting legs; the emitter's arrow points away from the bar.
forms:
  bare:
    lengths: {u: 1, b: 0.36 from 0.22 to 0.6, s: 0.14 from 0 to 0.24, w: 0.48 from 0.28 to 0.75, r: 0.3 from 0.14 to 0.62}
    strokes:
      bar: bold line (0, -b) (0, b)
      collector: line (0, s) (w, s + r)
      emitter: arrow (0, -s) (w, -s - r) 0.42
    pins:
      base: (0, 0) left through
      collector: (w, s + r) up
      emitter: (w, -s - r) down
  midway-arrow:
    like: bare
    strokes:
      emitter: arrow (0, -s) (0.72*w, -s - 0.72*r) 0.55
      leg: line (0, -s) (w, -s - r)
  boxed-bar:
    like: bare
    strokes:
      bar: fillable box (-0.13, -b) (0, b)
    pins: {base: "(-0.13, 0) left"}
  circled:
    like: bare
    lengths: {b: 0.33 from 0.25 to 0.4, w: 0.45 from 0.35 to 0.55, r: 0.28 from 0.2 to 0.38, e: 0.62 from 0.54 to 0.75}
    strokes:
      envelope: circle (0.4*w, 0) e
    pins: {base: "(0, 0) left"}
  circled-midway:
    like: circled
    strokes:
      emitter: arrow (0, -s) (0.75*w, -s - 0.75*r) 0.55
      leg: line (0, -s) (w, -s - r)
  wide-envelope:
    like: circled-midway
    lengths: {b: 0.3 from 0.24 to 0.36, s: 0.08 from 0.02 to 0.14, w: 0.55 from 0.48 to 0.62, r: 0.36 from 0.3 to 0.42, e: 0.56 from 0.52 to 0.6}
    strokes:
      envelope: circle (e - 0.16, 0) e
  wide-legs:
    like: bare
    lengths: {b: 0.55 from 0.45 to 0.7, s: 0.3 from 0.22 to 0.42}
  meeting-legs:
    like: boxed-bar
    lengths: {s: 0.01 from 0 to 0.04, r: 0.42 from 0.3 to 0.55, w: 0.4 from 0.28 to 0.55}
  small-arrow:
    like: bare
    strokes:
      emitter: arrow (0, -s) (w, -s - r) 0.26
must_not_match: [pnp, nmos]
