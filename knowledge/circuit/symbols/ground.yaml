version: 1
symbol: ground
kind: ground
description: Shrinking bars, a triangle, a rake or one heavy bar at the end of a wire.
forms:
  earth:
    lengths: {u: 1, w: 0.34 from 0.2 to 0.55, g: 0.15 from 0.07 to 0.34, m: 0.04 from 0 to 0.12, e: 0.08 from 0.02 to 0.18}
    strokes:
      top: bold line (-w, 0) (w, 0)
      middle: bold line (-w/2 - m, -g) (w/2 + m, -g)
      bottom: bold line (-e, -2*g) (e, -2*g)
    pins: {"1": "(0, 0) up"}
  four-bars:
    like: earth
    lengths: {g: 0.13 from 0.08 to 0.26}
    strokes:
      middle: line (-0.72*w, -g) (0.72*w, -g)
      third: line (-0.45*w, -2*g) (0.45*w, -2*g)
      bottom: line (-0.17*w, -3*g) (0.17*w, -3*g)
  open-bars:
    like: earth
    lengths: {w: 0.32 from 0.2 to 0.55, g: 0.24 from 0.15 to 0.36}
  two-bars:
    like: earth
    lengths: {g: 0.15 from 0.09 to 0.24, m: 0.02 from 0 to 0.05}
    strokes: {bottom: none}
  triangle:
    lengths: {u: 1, w: 0.3 from 0.18 to 0.42, h: 0.35 from 0.2 to 0.6}
    strokes:
      body: line (-w, 0) (w, 0) (0, -h) (-w, 0)
    pins: {"1": "(0, 0) up"}
  solid-triangle:
    like: triangle
    lengths: {w: 0.3 from 0.24 to 0.42, h: 0.3 from 0.2 to 0.4}
    strokes:
      body: filled line (-w, 0) (w, 0) (0, -h) (-w, 0)
  chassis:
    lengths: {u: 1, w: 0.3 from 0.22 to 0.42, h: 0.24 from 0.15 to 0.35, s: 0.14 from 0.08 to 0.22}
    strokes:
      top: line (-w, 0) (w, 0)
      teeth: line (-w, 0) (-w - s, -h) repeat 3 every (w, 0)
    pins: {"1": "(0, 0) up"}
  hatched:
    like: chassis
    strokes:
      teeth: line (-w, 0) (-w - s, -0.7*h) repeat 5 every (w/2, 0)
  blotted:
    like: earth
    lengths: {g: 0.08 from 0.06 to 0.11}
    strokes:
      top: filled box (-w, 0) (w, -g)
      middle: filled box (-0.7*w, -g) (0.7*w, -2*g)
      bottom: filled box (-0.35*w, -2*g) (0.35*w, -3*g)
must_not_match: [battery, capacitor]
