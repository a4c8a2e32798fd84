version: 1
symbol: lamp
kind: lamp
description: A circle with a cross or a filament in it.
forms:
  cross:
    lengths: {u: 1, r: 0.42 from 0.34 to 0.55}
    strokes:
      body: circle (0, 0) r
      rising: line (-0.7*r, -0.7*r) (0.7*r, 0.7*r)
      falling: line (-0.7*r, 0.7*r) (0.7*r, -0.7*r)
    pins: {"1": "(-r, 0) left", "2": "(r, 0) right"}
  filament:
    like: cross
    strokes:
      rising: curve (-r, 0) (-0.2*r, 0) (0.3*r, 0.3*r) (0, 0.6*r) (-0.3*r, 0.3*r) (0.2*r, 0) (r, 0)
      falling: none
must_not_match: [dc-source]
