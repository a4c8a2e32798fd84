version: 1
symbol: inductor
kind: inductor
description: A row of humps or loops, perhaps beside a core; or a filled box.
forms:
  humps:
    lengths: {u: 1, l: 1.2 from 0.75 to 2.2, h: 0.22 from 0.11 to 0.48}
    strokes:
      coil: curve (0, 0) (0.13*l, 0.7*h) (l/2, h) (0.87*l, 0.7*h) (l, 0) cycles 3 to 5
    pins: {"1": "(0, 0) left", "2": "(l, 0) right"}
  loops:
    like: humps
    lengths: {h: 0.22 from 0.13 to 0.32, k: 0.16 from 0.03 to 0.26}
    strokes:
      start: curve (0, 0) (0.04*l, 0.75*h) (0.13*l, h)
      coil: curve (0.13*l, h) (0.6*l, 0.35*h) (0.68*l, -k/2) (l/2, -k) (0.32*l, -k/2) (0.4*l, 0.35*h) (0.87*l, h) cycles 2 to 5
      end: curve (0.87*l, h) (0.96*l, 0.75*h) (l, 0)
  wide-loops:
    like: loops
    lengths: {k: 0.2 from 0.13 to 0.3}
    strokes:
      coil: curve (0.13*l, h) (0.65*l, 0.5*h) (0.8*l, -k/2) (l/2, -k) (0.2*l, -k/2) (0.35*l, 0.5*h) (0.87*l, h) cycles 3 to 5
  small-loops:
    like: humps
    lengths: {l: 1.5 from 1 to 2.4, h: 0.22 from 0.13 to 0.36}
    strokes:
      coil: curve (0, 0) (0.4*l, 0.15*h) (0.68*l, 0.65*h) (l/2, h) (0.32*l, 0.65*h) (0.6*l, 0.15*h) (l, 0) cycles 3 to 6
  arches:
    like: humps
    lengths: {h: 0.24 from 0.15 to 0.35, k: 0.1 from 0 to 0.2}
    strokes:
      start: curve (0, 0) (0.03*l, 0.8*h) (0.12*l, h)
      fall: curve (0.12*l, h) (0.42*l, 0.6*h) (l/2, -k) (0.5*l, -k) (0.6*l, 0.6*h) (0.88*l, h) cycles 2 to 4
      end: curve (0.88*l, h) (0.97*l, 0.8*h) (l, 0)
      coil: none
  cored:
    like: humps
    strokes:
      core: line (0, h + 0.12) (l, h + 0.12) repeat 1 to 2 every (0, 0.11)
  block:
    lengths: {u: 1, l: 1 from 0.8 to 1.4, h: 0.17 from 0.12 to 0.24}
    strokes:
      body: filled box (0, -h) (l, h)
    pins: {"1": "(0, 0) left", "2": "(l, 0) right"}
  knotted:
    like: humps
    lengths: {l: 1.5 from 1 to 2.4, h: 0.16 from 0.1 to 0.26, k: 0.1 from 0.05 to 0.18}
    strokes:
      coil: curve (0, h) (0.45*l, 0.6*h) (0.62*l, -0.5*k) (l/2, -k) (0.38*l, -0.5*k) (0.55*l, 0.6*h) (l, h) cycles 3 to 5
      start: curve (-0.08, 0) (-0.06, 0.7*h) (0, h)
      end: curve (l, h) (l + 0.06, 0.7*h) (l + 0.08, 0)
    pins: {"1": "(-0.08, 0) left", "2": "(l + 0.08, 0) right"}
must_not_match: [resistor]
